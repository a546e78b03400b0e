package dev.lacuna.internal.ide.foreign;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.ide.highlight.Role;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Terms;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Readers give the places of declarations only. So the uses of names are found by spelling: a word outside comments
 * and keywords is looked up in the spec whose name comes last before it. No verdict and no edit depends on this.
 */
public final class Words {
    private static final Pattern WORD = Pattern.compile("\\|[^|\\r\\n]++\\||[^\\s\\p{Z}()\\[\\]{},]++");
    private static final Pattern PART = Pattern.compile("[\\p{L}\\p{M}\\p{N}_']++");

    private record Meaning(Role role, List<Profile> profiles) {}

    private final String text;
    private final BitSet coloured = new BitSet();
    private final TreeMap<Integer, Word> words = new TreeMap<>();

    public Words(String text, List<Colour> colours, List<LocatedSpec> specs) {
        this.text = text;
        colours.forEach(
                colour -> coloured.set(colour.span().offset(), colour.span().end()));
        List<LocatedSpec> inOrder =
                specs.stream().sorted(Comparator.comparingInt(Words::start)).toList();
        for (int i = 0; i < inOrder.size(); i++) {
            scan(
                    inOrder.get(i),
                    i == 0 ? 0 : start(inOrder.get(i)),
                    i + 1 < inOrder.size() ? start(inOrder.get(i + 1)) : text.length());
        }
    }

    private static int start(LocatedSpec spec) {
        return spec.places().name().offset();
    }

    /** The word that covers the character at the offset, or else the one that ends there. */
    public Optional<Word> at(int offset) {
        return Optional.ofNullable(words.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(word -> word.span().touches(offset));
    }

    public List<SemanticColour> colours() {
        return words.values().stream()
                .map(word -> new SemanticColour(word.span(), word.role(), word.declaration()))
                .toList();
    }

    private void scan(LocatedSpec spec, int start, int end) {
        Map<String, Meaning> meanings = meanings(spec.specification());
        Matcher word = WORD.matcher(text).region(start, end);
        while (word.find()) {
            if (!add(word, spec, meanings)) {
                Matcher part = PART.matcher(text).region(word.start(), word.end());
                while (part.find()) {
                    add(part, spec, meanings);
                }
            }
        }
    }

    private boolean add(Matcher found, LocatedSpec spec, Map<String, Meaning> meanings) {
        Span span = Span.between(found.start(), found.end());
        String name = Normalizer.normalize(found.group(), Normalizer.Form.NFC);
        Meaning meaning = meanings.getOrDefault(name, meanings.get(name.replaceAll("^\\|(.+)\\|$", "$1")));
        if (meaning == null || !coloured.get(span.offset(), span.end()).isEmpty()) {
            return false;
        }
        Places places = spec.places();
        List<Profile> declared = meaning.profiles.stream()
                .filter(profile -> places.of(profile).equals(span))
                .toList();
        if (span.equals(places.name()) && name.equals(spec.specification().name())) {
            words.put(span.offset(), new Word(span, Role.SPEC, true, spec, List.of()));
        } else if (!declared.isEmpty()) {
            words.put(span.offset(), new Word(span, roleOf(declared), true, spec, declared));
        } else {
            boolean declaresSort =
                    meaning.role == Role.SORT && places.of(new Sort(name)).equals(span);
            words.put(span.offset(), new Word(span, meaning.role, declaresSort, spec, meaning.profiles));
        }
        return true;
    }

    /** Where two things are spelled alike, the one that is put in later wins. */
    private static Map<String, Meaning> meanings(Specification spec) {
        Map<String, List<Profile>> byToken = new HashMap<>();
        Map<String, List<Profile>> byName = new HashMap<>();
        for (Symbol symbol : spec.signature().symbols()) {
            byName.computeIfAbsent(symbol.name(), name -> new ArrayList<>()).addAll(symbol.profiles());
            String[] tokens = symbol.name().split("_", -1);
            if (symbol.arity() > 0 && tokens.length == symbol.arity() + 1) {
                Arrays.stream(tokens)
                        .distinct()
                        .forEach(token -> byToken.computeIfAbsent(token, name -> new ArrayList<>())
                                .addAll(symbol.profiles()));
            }
        }
        Map<String, Meaning> meanings = new HashMap<>();
        spec.closure().forEach(part -> meanings.put(part.name(), new Meaning(Role.SPEC, List.of())));
        byToken.forEach((name, profiles) -> meanings.put(name, new Meaning(roleOf(profiles), profiles)));
        spec.signature().sorts().forEach(sort -> meanings.put(sort.name(), new Meaning(Role.SORT, List.of())));
        Stream.concat(
                        spec.own().variables().stream(),
                        spec.own().rules().stream().flatMap(rule -> Terms.variables(rule.left()).stream()))
                .forEach(variable -> meanings.put(variable.name(), new Meaning(Role.VARIABLE, List.of())));
        byName.forEach((name, profiles) -> meanings.put(name, new Meaning(roleOf(profiles), profiles)));
        return meanings;
    }

    private static Role roleOf(List<Profile> profiles) {
        return profiles.stream().anyMatch(Profile::isConstructor) ? Role.CONSTRUCTOR : Role.OPERATION;
    }
}
