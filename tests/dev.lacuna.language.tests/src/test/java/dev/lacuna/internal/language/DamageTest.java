package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An error spoils what it may concern, and no more. */
class DamageTest {
    private static Specification with(String declaration) {
        return Texts.specification(Texts.check("""
                spec A
                  sort Nat, Bit
                  ctor 0 : Nat
                  ctor s : Nat -> Nat
                  ctor o : Bit
                  op half, other : Nat -> Nat
                  op + : Nat, Nat -> Nat
                  var x : Nat
                  %s
                  rule other(x) -> x
                end
                """.formatted(declaration.replace("⏎", "\n"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    rule half(s(x)) -> o;                   half
                    rule half(s(x))) -> x;                  half
                    rule s(x) + 0 -> s(;                    +
                    rule half(s(x)) = x;                    half
                    rule hlaf(0) -> 0;                      half
                    rule halfs(0)) -> 0;                    half
                    rule x -> 0;                            Nat
                    rule half(0) -> 0 ⏎ rul 0 + x -> x;     + 0 half
                    rule half(0) -> 0 0 + x -> x;           + 0 half
                    rule half(0) -> x ⏎ (x) + 0 -> x;       + 0 half
                    ctor i : Bti;                           Bit
                    ctor c : Nat Nat -> Bit;                Bit
                    ctor c : Natt -> Bit;                   Bit
                    ctor c;                                 Nat Bit
                    ctr i : Bit;                            Bit
                    subsort Bit Nat;                        Nat Bit
                    op half : Bit Bit;                      half
                    op k : Nat -> Nat -> Nat;               ''
                    var y Nat;                              ''
                    """)
    void damagesWhatTheErrorMayConcern(String declaration, String expected) {
        Specification spec = with(declaration);
        Damage damage = spec.damage();
        String damaged = Stream.concat(
                        Stream.of("+", "0", "s", "o", "half", "other").filter(damage.names()::contains),
                        Stream.of("Nat", "Bit").filter(sort -> damage.sorts().contains(new Sort(sort))))
                .collect(Collectors.joining(" "));
        assertEquals(expected, damaged);
        assertTrue(damage.any());
        assertEquals("other", spec.own().rules().get(0).head().name(), "the next declaration is kept");
    }

    @Test
    void anOperationOnAnUnknownSortKeepsItsEntry() {
        Specification spec = with("op m : Natt -> Nat");
        assertTrue(spec.own().profiles().stream().map(Profile::name).anyMatch("m"::equals));
        assertTrue(spec.damage().sorts().contains(new Sort("Natt")));
    }

    @Test
    void aBrokenQuerySpoilsNothing() {
        Specification spec = with("eval half( solve x = o");
        assertFalse(spec.damage().any());
        assertEquals(
                List.of(new Query.Broken(Query.Kind.EVAL), new Query.Broken(Query.Kind.SOLVE)),
                spec.own().queries());
    }

    @Test
    void declarationsAfterTheEndDamageTheSpecBefore() {
        Damage damage = Texts.specification(Texts.check("spec A sort S ctor a : S end ctor b : S"))
                .damage();
        assertTrue(damage.sorts().contains(new Sort("S")));
    }
}
