package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.term.Hole;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.text.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the rules for some gaps of one file, and the variables that they need, as one fix. */
final class RuleWriter {
    private static final String RULE = "rule ";
    private static final String ARROW = " -> ";

    /** A rule's text, with the place of its {@code ?}. */
    private record Stub(String text, int hole) {}

    private final CheckedFile file;
    private final Map<Integer, StringBuilder> insertions = new TreeMap<>();
    private final TreeMap<Integer, Integer> firstHoles = new TreeMap<>();

    RuleWriter(CheckedFile file) {
        this.file = file;
    }

    Fix write(String title, List<Gap> gaps) {
        gaps.stream().collect(Collectors.groupingBy(Gap::spec)).forEach(this::write);
        int first = firstHoles.firstKey();
        int caret = first + firstHoles.firstEntry().getValue();
        List<Insertion> all = new ArrayList<>();
        for (Map.Entry<Integer, StringBuilder> insertion : insertions.entrySet()) {
            all.add(new Insertion(insertion.getKey(), insertion.getValue().toString()));
            caret += insertion.getKey() < first ? insertion.getValue().length() : 0;
        }
        return new Fix(title, all, caret);
    }

    private void write(int index, List<Gap> gaps) {
        LocatedSpec spec = file.report().specs().get(index).spec();
        Section section = file.read().outline().sections().get(index);
        Layout layout = new Layout(file.read().outline().tokens(), section);
        VariableNames names =
                new VariableNames(spec.specification(), file.read().outline(), section);
        List<List<MissingCase>> cases = gaps.stream()
                .map(gap ->
                        gap.operation().missing().stream().map(names::rename).toList())
                .toList();
        for (String declaration : names.newDeclarations(spec.printer())) {
            Layout.Slot slot = layout.forVariables();
            textAt(slot).append(slot.separator()).append(declaration);
        }
        Map<Symbol, Integer> lastRules = new HashMap<>();
        for (Rule rule : spec.specification().own().rules()) {
            lastRules.put(rule.head(), spec.places().of(rule).offset());
        }
        Printer printer = spec.printer().declaring(names.all());
        for (List<MissingCase> ofOneOperation : cases) {
            Integer lastRule = lastRules.get(ofOneOperation.get(0).left().symbol());
            Layout.Slot slot = lastRule == null ? layout.forFirstRule() : layout.after(lastRule);
            StringBuilder text = textAt(slot);
            text.append(firstHoles.containsKey(slot.offset()) ? "" : slot.opening());
            for (MissingCase missing : ofOneOperation) {
                Stub stub = stub(missing, printer);
                text.append(slot.separator());
                firstHoles.putIfAbsent(slot.offset(), text.length() + stub.hole);
                text.append(stub.text);
            }
        }
    }

    private StringBuilder textAt(Layout.Slot slot) {
        return insertions.computeIfAbsent(slot.offset(), offset -> new StringBuilder());
    }

    private static Stub stub(MissingCase missing, Printer printer) {
        Rule rule = new Rule(missing.left(), new Hole(missing.left().sort()), missing.guard(), false);
        return new Stub(
                RULE + printer.rule(rule),
                RULE.length() + printer.term(missing.left()).length() + ARROW.length());
    }
}
