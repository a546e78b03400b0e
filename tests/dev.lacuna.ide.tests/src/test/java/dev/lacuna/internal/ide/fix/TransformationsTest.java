package dev.lacuna.internal.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.transform.Freeing;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.model.SignatureFaults;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Making constructors free and negating a predicate: what they write, and on random specs that they keep the meaning. */
class TransformationsTest {
    private static final int SEEDS = 60 * Integer.getInteger("lacuna.seeds", 1);
    private static final String INTEGERS = """
            spec Integers
              sort Z
              ctor 0 : Z
              ctor s, p : Z -> Z // Neighbours.
              op sign : Z -> Z
              var x : Z
              ‸rule s(p(x)) -> x
              rule p(s(x)) -> x
              rule sign(s(_)) -> s(0)
            end
            """;
    private static final String TREES =
            "spec A import Bool sort T, U subsort U < T ctor a : U ctor b : T ctor f : T -> T ctor g : T, T -> T op p, q : T -> Bool op r : T, T -> Bool op h : T -> T var x, y, z : T var u : U\n";

    private static String fixed(String marked, Fix.Kind kind) {
        Caret caret = Caret.in(marked);
        return caret.after(Fixes.at(caret.project(), caret.check(), caret.offset()).stream()
                .filter(fix -> fix.kind() == kind)
                .findFirst()
                .orElseThrow()
                .change());
    }

    private static Revision freed(Caret caret) {
        ReadFile file = caret.read();
        return FreeConstructors.of(caret.project(), file, file.specs().get(0), Caret.budget());
    }

    @Test
    void theIntegersBecomeZeroPositiveAndNegative() {
        assertEquals("""
                spec Integers
                  sort Z
                  sort Z_0 // 0
                  sort Z_s // s(0), s(s(0)), s(s(s(0))), ...
                  sort Z_p // p(0), p(p(0)), p(p(p(0))), ...
                  subsort Z_0, Z_s, Z_p < Z
                  ctor 0 : Z_0
                  op s, p : Z -> Z // Neighbours.
                  ctor s : Z_0 -> Z_s
                  ctor s : Z_s -> Z_s
                  ctor p : Z_0 -> Z_p
                  ctor p : Z_p -> Z_p
                  op sign : Z -> Z
                  var x : Z
                  rule s(p(x)) -> x
                  rule p(s(x)) -> x
                  rule sign(s(_:Z)) -> s(0)
                end
                """, fixed(INTEGERS, Fix.Kind.FREE_CONSTRUCTORS));
    }

    @Test
    void anImporterGetsSortsAtItsWildcardsUnlessItAddsValues() {
        String importer = "spec B import Integers op f : Z -> Z rule f(p(_)) -> 0 end";
        assertEquals(
                importer.replace("_", "_:Z"),
                ((Revision.Changes) freed(Caret.in(INTEGERS, "b.lac", importer)))
                        .byPath()
                        .get("b.lac")
                        .applyTo(importer));
        assertEquals(
                new Revision.Refused(
                        "The constructors of `Integers` cannot be made free: `B` adds values to its sorts."),
                freed(Caret.in(INTEGERS, "b.lac", "spec B extend Integers ctor omega : Z end")));
    }

    @Test
    void valuesThatAreNoRegularLanguageAreLeftAlone() {
        assertTrue(((Revision.Refused) freed(Caret.in(TREES + "rule g(x, x) -> x end")))
                .reason()
                .contains("no regular language"));
    }

    @Test
    void fromEvenComesOddOrTheFalseCases() {
        String even =
                "spec A import Bool sort N ctor 0 : N ctor s : N -> N op ‸even : N -> Bool var x : N rule even(0) -> true rule even(s(s(x))) -> even(x) end";
        assertEquals(
                even.replace("‸", "")
                        .replace(" var", " op not_even : N -> Bool var")
                        .replace(
                                " end",
                                " rule not_even(0) -> false rule not_even(s(0)) -> true rule not_even(s(s(x))) -> not_even(x) end"),
                fixed(even, Fix.Kind.NEGATE_PREDICATE));
        assertEquals(
                even.replace("‸", "").replace(" end", " rule even(s(0)) -> false end"),
                fixed(even, Fix.Kind.ADD_FALSE_CASES));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String pattern(Random random, int depth, Iterator<String> variables) {
        return switch (depth == 0 ? random.nextInt(4) : 2 + random.nextInt(6)) {
            case 0, 1 -> variables.hasNext() ? variables.next() : "_";
            case 2 -> pick(random, List.of("a", "b"));
            case 3 -> depth == 0 ? pick(random, List.of("_", "_:U")) : "b";
            case 4, 5, 6 -> "f(" + pattern(random, depth - 1, variables) + ")";
            default ->
                "g(" + pattern(random, random.nextInt(depth), variables) + ", "
                        + pattern(random, random.nextInt(depth), variables) + ")";
        };
    }

    /** The variables that are proper parts of a pattern, and a constant, so that a recursion on them ends. */
    private static List<String> parts(String pattern) {
        return Stream.concat(
                        Stream.of("a"),
                        Stream.of("x", "y").filter(name -> pattern.contains(name) && !pattern.equals(name)))
                .toList();
    }

    private static Specification spec(String text) {
        ReadFile file = new LacunaProject().read("a.lac", text, Caret.budget());
        assertEquals(List.of(), file.problems(), text);
        return file.specs().get(0).specification();
    }

    private static Symbol symbol(Specification spec, String name) {
        return spec.signature().symbolsNamed(name).get(0);
    }

    /** The ground terms of a, b, f and g up to a depth, always in the same order. */
    private static List<Term> terms(Specification spec, int depth) {
        List<Term> terms = new ArrayList<>(
                List.of(symbol(spec, "a").apply(), symbol(spec, "b").apply()));
        List<Term> smaller = depth == 0 ? List.of() : terms(spec, depth - 1);
        smaller.forEach(part -> terms.add(symbol(spec, "f").apply(part)));
        smaller.stream()
                .limit(10)
                .forEach(left -> smaller.stream()
                        .limit(10)
                        .forEach(right -> terms.add(symbol(spec, "g").apply(left, right))));
        return terms;
    }

    @Test
    void freeConstructorsBuildJustTheValuesAndEveryTermKeepsItsNormalForm() {
        int made = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(TREES);
            for (int i = random.nextInt(3); i >= 0; i--) {
                Iterator<String> names = List.of("x", "y").iterator();
                String left = random.nextBoolean()
                        ? "f(" + pattern(random, 2, names) + ")"
                        : "g(" + pattern(random, 1, names) + ", " + pattern(random, 1, names) + ")";
                text.append("rule ")
                        .append(left)
                        .append(" -> ")
                        .append(pick(random, parts(left)))
                        .append("\nrule h(")
                        .append(pattern(random, 2, Collections.emptyIterator()))
                        .append(") -> b\n");
            }
            String original = text + "end";
            if (freed(Caret.in(original)) instanceof Revision.Changes changes) {
                made++;
                assertSameMeaning(original, changes.byPath().get(Caret.PATH).applyTo(original));
            }
        }
        assertTrue(made > SEEDS * 0.9, "made " + made);
    }

    private static void assertSameMeaning(String original, String free) {
        Specification before = spec(original);
        Specification after = spec(free);
        assertEquals(List.of(), SignatureFaults.withoutLeastSort(after.signature()), free);
        assertTrue(after.own().rules().stream().noneMatch(Freeing::isBetweenConstructors), free);
        Rewriter old = new Theory(before).rewriter(Caret.budget());
        Rewriter derived = new Theory(after).rewriter(Caret.budget());
        List<Term> same = terms(after, 3);
        List<Term> terms = terms(before, 3);
        for (int i = 0; i < terms.size(); i++) {
            assertEquals(old.isValue(terms.get(i)), same.get(i).isConstructorTerm(), terms.get(i) + " in " + free);
            assertEquals(
                    old.normalForm(symbol(before, "h").apply(terms.get(i))).toString(),
                    derived.normalForm(symbol(after, "h").apply(same.get(i))).toString(),
                    free);
        }
    }

    private static String clause(Random random, String name) {
        Iterator<String> names = (random.nextInt(4) == 0 ? List.of("x", "x") : List.of("x", "y")).iterator();
        String first = pattern(random, 1 + random.nextInt(2), names);
        String head = name + "(" + first + (name.equals("r") ? ", " + pattern(random, 1, names) : "") + ")";
        List<String> smaller = parts(first).subList(1, parts(first).size());
        Supplier<String> call = () -> smaller.isEmpty()
                ? "true"
                : pick(random, List.of("p(%s)", "q(%s)", "r(%s, a)", "r(%s, %1$s)"))
                        .formatted(pick(random, smaller));
        return "rule " + head + " -> "
                + switch (random.nextInt(6)) {
                    case 0 -> "true";
                    case 1, 2 -> call.get();
                    case 3 -> call.get() + " && " + call.get();
                    case 4 -> "true if " + call.get() + " /\\ " + pick(random, parts(head)) + " != b";
                    default -> call.get() + " if " + call.get();
                }
                + "\n";
    }

    /** Whether some way of rewriting the term comes to {@code true}. */
    private static boolean reachesTrue(Term term, Rewriter rewriter) {
        return term.toString().equals("true")
                || rewriter.steps(term).stream().anyMatch(step -> reachesTrue(step.result(), rewriter));
    }

    @Test
    void theComplementIsTrueJustWhereThePredicateCannotBe() {
        Set<String> results = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            String original = Stream.of("p", "p", "p", "q", "q", "r", "r")
                    .map(name -> clause(random, name))
                    .collect(Collectors.joining("", TREES, "end"));
            Revision revision = NegatePredicate.of(Caret.in(original).read(), "p", Optional.empty(), Caret.budget());
            String text = ((Revision.Changes) revision).byPath().get(Caret.PATH).applyTo(original);
            Specification spec = spec(text);
            Theory theory = new Theory(spec);
            for (Term value : terms(spec, 2)) {
                // The rewriter refuses a guard that calls rules which disagree.
                Caret.budget()
                        .attempt(
                                100_000,
                                budget -> List.of(
                                        String.valueOf(
                                                !reachesTrue(symbol(spec, "p").apply(value), theory.rewriter(budget))),
                                        theory.rewriter(budget)
                                                .onlyNormalForm(
                                                        symbol(spec, "not_p").apply(value))
                                                .toString()))
                        .ifPresent(both -> {
                            assertEquals(both.get(0), both.get(1), value + " in " + text);
                            results.add(both.get(0));
                        });
            }
        }
        assertEquals(Set.of("true", "false"), results);
    }
}
