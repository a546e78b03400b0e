package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnificationTest {
    private final Spec sorted = Spec.of(
            "sort A, B, C subsort A, C < B ctor a : A ctor b : B ctor f : B, B -> B ctor + : B, B -> B [comm] ctor * : B, B -> B [id: b] var x : B var u : A var c : C");

    private boolean clash(String first, String second) {
        boolean clash = Unification.clash(
                sorted.term(first), sorted.term(second), sorted.signature().order());
        assertEquals(
                clash,
                Unification.clash(
                        sorted.term(second),
                        sorted.term(first),
                        sorted.signature().order()));
        return clash;
    }

    @Test
    void symbolsAndSortsClash() {
        assertTrue(clash("f(x, a)", "f(a, b)") && clash("u", "b") && clash("u", "c") && clash("x + x", "a"));
        assertFalse(clash("f(x, a)", "f(b, u)") || clash("x", "u") || clash("x", "x"));
        assertFalse(Unification.clash(
                new Hole(Sort.NONE), sorted.term("a"), sorted.signature().order()));
    }

    @Test
    void axiomsCanHideAClash() {
        assertFalse(clash("a + b", "b + a") || clash("x * x", "a") || clash("x * x", "u"));
        assertTrue(Unification.mayHaveSort(
                sorted.term("x * x"), new Sort("A"), sorted.signature().order()));
    }

    @Test
    void aLiteralHasItsOwnSortOnly() {
        Spec spec = Spec.integers("sort A, B subsort A, Int < B");
        SortOrder order = spec.signature().order();
        assertTrue(Unification.clash(spec.term("1"), spec.term("u:A"), order)
                && Unification.clash(spec.term("1"), spec.term("2"), order));
        assertFalse(Unification.clash(spec.term("1"), spec.term("u:B"), order)
                || Unification.clash(spec.term("1"), spec.term("1"), order));
    }

    @Test
    void theVariableOfTheSmallerSortStays() {
        Context context = sorted.context();
        assertEquals(
                Optional.of(sorted.bind("x", "u")), Unification.unifier(sorted.term("x"), sorted.term("u"), context));
        assertEquals(
                Optional.of(sorted.bind("x", "u")), Unification.unifier(sorted.term("u"), sorted.term("x"), context));
        assertEquals(Optional.empty(), Unification.unifier(sorted.term("u"), sorted.term("b"), context));
    }

    static Term any(Spec spec, Random random, int depth) {
        int choice = random.nextInt(depth == 0 ? 3 : 7);
        return choice < 3
                ? spec.term(List.of("x", "y", "0").get(choice))
                : choice < 5
                        ? spec.symbol("s").apply(any(spec, random, depth - 1))
                        : spec.symbol("p").apply(any(spec, random, depth - 1), any(spec, random, depth - 1));
    }

    @Test
    void everyCommonInstanceIsOneOfTheUnifier() {
        Spec spec = Spec.naturals("ctor p : Nat, Nat -> Nat");
        List<String> values = List.of("0", "s(0)", "s(s(0))", "p(0, 0)");
        List<Map<Variable, Term>> points = values.stream()
                .flatMap(x -> values.stream().map(y -> spec.bind("x", x, "y", y)))
                .toList();
        Random random = new Random(1);
        for (int run = 0; run < 400 * Spec.SEEDS; run++) {
            Term first = any(spec, random, 2);
            Term second = any(spec, random, 2);
            Optional<Map<Variable, Term>> unifier = Unification.unifier(first, second, spec.context());
            unifier.ifPresent(found -> assertEquals(Terms.substitute(first, found), Terms.substitute(second, found)));
            assertFalse(unifier.isPresent()
                    && Unification.clash(first, second, spec.signature().order()));
            for (Map<Variable, Term> point : points) {
                if (Terms.substitute(first, point).equals(Terms.substitute(second, point))) {
                    unifier.orElseThrow()
                            .forEach((variable, term) ->
                                    assertEquals(point.get(variable), Terms.substitute(term, point)));
                }
            }
        }
    }
}
