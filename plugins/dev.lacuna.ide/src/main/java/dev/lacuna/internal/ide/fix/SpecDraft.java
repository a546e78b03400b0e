package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The declarations that fixes add to one spec or change in it, each once. */
final class SpecDraft {
    private record Stub(MissingCase missing, boolean otherwise) {}

    private final ReadFile file;
    private final LinkedSpec spec;
    private final VariableNames names;
    private final Map<TokenKind, Map<String, Snippet>> declarations = new TreeMap<>();
    private final Map<Statement, Redeclaration> redeclarations = new LinkedHashMap<>();
    private final Set<Stub> rules = new LinkedHashSet<>();

    SpecDraft(ReadFile file, LinkedSpec spec) {
        this.file = file;
        this.spec = spec;
        this.names = new VariableNames(spec.specification(), file.outline(), spec.section());
    }

    VariableNames names() {
        return names;
    }

    /** Adds a declaration, unless the name has got one with this keyword already. */
    void declare(TokenKind keyword, String name, Snippet afterKeyword) {
        declarations.computeIfAbsent(keyword, key -> new LinkedHashMap<>()).putIfAbsent(name, afterKeyword);
    }

    void redeclare(Span name, Redeclaration.As as) {
        int token = file.tokens().from(name.offset());
        redeclarations
                .computeIfAbsent(
                        spec.section().declarationOf(token).orElseThrow(),
                        declaration -> new Redeclaration(file.outline(), declaration))
                .change(token, as);
    }

    /** Adds a rule whose right side is a hole. */
    void addRule(MissingCase missing, boolean otherwise) {
        rules.add(new Stub(names.rename(missing), otherwise));
    }

    void write(Draft draft) {
        Layout layout = new Layout(file.tokens(), spec.section());
        redeclarations.values().forEach(redeclaration -> redeclaration.write(draft, layout));
        names.newDeclarations(spec.located().printer())
                .forEach(variables -> declare(TokenKind.VAR, variables, Snippet.of(variables)));
        declarations.forEach((keyword, added) -> {
            Layout.Slot slot = layout.forDeclaration(keyword);
            added.values()
                    .forEach(text -> draft.insert(
                            slot.offset(),
                            Snippet.of(slot.separator() + keyword.spellings().get(0) + " ")
                                    .then(text)));
        });
        Map<Symbol, Integer> lastRules = new HashMap<>();
        spec.specification()
                .own()
                .rules()
                .forEach(rule -> lastRules.put(
                        rule.head(), spec.located().places().of(rule).offset()));
        Printer printer = spec.located().printer().declaring(names.all());
        Layout.Slot forFirstRule = layout.forFirstRule();
        Map<Symbol, Layout.Slot> slots = new HashMap<>();
        Set<Integer> opened = new HashSet<>();
        for (Stub stub : rules) {
            Layout.Slot slot = slots.computeIfAbsent(
                    stub.missing.left().symbol(),
                    head -> Optional.ofNullable(lastRules.get(head))
                            .map(layout::after)
                            .orElse(forFirstRule));
            String lead = (opened.add(slot.offset()) ? slot.opening() : "") + slot.separator() + "rule ";
            draft.insert(slot.offset(), Snippet.of(lead).then(RuleStub.of(stub.missing, stub.otherwise, printer)));
        }
    }
}
