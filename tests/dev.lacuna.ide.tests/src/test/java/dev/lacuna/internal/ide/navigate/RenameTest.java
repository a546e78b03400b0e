package dev.lacuna.internal.ide.navigate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.Samples;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Terms;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RenameTest {
    private static final String OPERATORS = "spec A sort N ctor a, b : N op +, *, f : N, N -> N op -, g : N -> N ";

    private static String renamed(String marked, String name, String... others) {
        Caret caret = Caret.in(marked, others);
        Revision outcome = Rename.of(caret.project(), caret.read(), caret.offset(), name, Caret.budget());
        if (outcome instanceof Revision.Refused refused) {
            return refused.reason();
        }
        return ((Revision.Changes) outcome)
                .byPath().entrySet().stream()
                        .map(file -> file.getValue()
                                .applyTo(caret.project().text(file.getKey()).orElse(caret.text())))
                        .collect(Collectors.joining("|"));
    }

    private static String term(String marked, String name) {
        return renamed(OPERATORS + "eval " + marked + " end", name).replaceFirst(".*eval (.*) end", "$1");
    }

    @Test
    void definitionsLeadIntoOtherFilesAndTheLibrary() {
        for (String use : List.of("‸s(0)", "‸not(true)")) {
            Caret caret = Caret.in("spec A import Naturals, Bool eval " + use + " end", "base.lac", Samples.BASE);
            Location found = Navigation.definition(caret.read(), caret.offset()).orElseThrow();
            String text = caret.project().text(found.path()).orElseThrow();
            assertTrue(text.startsWith(
                    use.replaceAll("‸|\\(.*", "") + " :", found.span().offset()));
        }
    }

    @Test
    void referencesCrossFilesAndSkipOverloads() {
        Caret caret = Caret.in(
                "spec A import B sort T op c : T eval (‸c):S eval (c):T end",
                "b.lac",
                "spec B sort S ctor c : S end",
                "c.lac",
                "spec C import B eval c end",
                "d.lac",
                "spec D sort S ctor c : S end");
        assertEquals(
                List.of("a.lac false", "b.lac true", "c.lac false"),
                Navigation.references(caret.project(), caret.read(), caret.offset(), Caret.budget()).stream()
                        .map(use -> use.location().path() + " " + use.declaration())
                        .toList());
        assertEquals(1, Navigation.occurrences(caret.read(), caret.offset()).size());
    }

    @Test
    void allProfilesOfASymbolAndHalfTypedUsesFollow() {
        assertEquals(
                "spec A import B sort L subsort L < S op `end` : L -> L rule `end`( end|spec B sort S op `end` : S -> S end",
                renamed(
                        "spec A import B sort L subsort L < S op ‸f : L -> L rule f( end",
                        "end",
                        "b.lac",
                        "spec B sort S op f : S -> S end"));
        assertEquals(
                "spec A import `my B` end|spec `my B` end",
                renamed("spec A import ‸B end", "`my B`", "b.lac", "spec B end"));
    }

    @Test
    void aQuantifierThatBorrowsItsSortFollowsTheVariable() {
        assertEquals(
                "spec A sort S var z : S solve forall z . z = z solve exists x : S . x = x end",
                renamed("spec A sort S var ‸x : S solve forall x . x = x solve exists x : S . x = x end", "z"));
    }

    @Test
    void termsKeepTheirShapeWhenOperatorsChange() {
        assertEquals("plus(plus(a, b * a), b) * a", term("(a ‸+ b * a + b) * a", "plus"));
        assertEquals("times(a + b, -a)", term("(a + b)‸*-a", "times"));
        assertEquals("(a ^ b) ^ (a * b)", term("a‸+b + a * b", "^"));
        assertEquals("-(((a + b) :: a) :: a :: b)", term("-‸f(f((a + b), a), f(a, b))", "::"));
        assertEquals("neg(a + b) * neg(neg(a))", term("‸-(a + b) * --a", "neg"));
        assertEquals("`+`(a)", term("‸g(a)", "+"));
    }

    @Test
    void clashesAndBadNamesAreRefused() {
        assertEquals("`a` cannot be renamed to `b`: `b` is already declared with this profile.", term("‸a", "b"));
        assertEquals("The new name is empty.", term("‸a", " "));
        assertEquals("A name cannot have a backquote, a line break or a control character in it.", term("‸a", "x`y"));
        assertEquals(
                "`x` cannot be renamed to `y`: it would be confused with another `y`.",
                renamed("spec A sort S var ‸x : S solve exists y : S . x = y end", "y"));
        assertEquals(
                "`not` is declared in the library, and cannot be renamed.",
                renamed("spec A import Bool eval ‸not(true) end", "no"));
        assertEquals("There is already a spec `Int`.", renamed("spec ‸A end", "Int"));
        assertEquals(
                "`c` cannot be renamed to `v` in b.lac: `v` is a constant, so it cannot name a variable.",
                renamed("spec A sort S ctor ‸c : S end", "v", "b.lac", "spec B import A var v : S end"));
    }

    @Test
    void renamingAnOperatorNeverChangesATerm() {
        List<String> names = List.of("plus", "^", "::", "<", "||", "/", "if", "a b");
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            String text = OPERATORS + "eval " + randomTerm(random, 4) + " end";
            int at = text.indexOf(List.of("+,", "*,", "f :", "-,").get(random.nextInt(4)));
            String after =
                    renamed(text.substring(0, at) + "‸" + text.substring(at), names.get(random.nextInt(names.size())));
            assertTrue(after.startsWith("spec"), text + after);
            assertEquals(shape(text), shape(after), text + after);
        }
    }

    private static String randomTerm(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(7)) {
            case 0 -> random.nextBoolean() ? "a" : "b";
            case 1 -> randomTerm(random, depth - 1) + "+" + randomTerm(random, depth - 1);
            case 2 -> randomTerm(random, depth - 1) + " * " + randomTerm(random, depth - 1);
            case 3 -> "f(" + randomTerm(random, depth - 1) + ", " + randomTerm(random, depth - 1) + ")";
            case 4 -> "-" + randomTerm(random, depth - 1);
            case 5 -> "(" + randomTerm(random, depth - 1) + "):N";
            default -> "(" + randomTerm(random, depth - 1) + ")";
        };
    }

    private static List<Integer> shape(String text) {
        Query query = Caret.in(text)
                .read()
                .specs()
                .get(0)
                .specification()
                .own()
                .queries()
                .get(0);
        return Terms.subterms(assertInstanceOf(Query.Eval.class, query, text).term()).stream()
                .map(part -> ((Application) part).symbol().index())
                .toList();
    }
}
