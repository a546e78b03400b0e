package dev.lacuna.internal.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.language.CheckedFile;
import java.util.List;
import org.junit.jupiter.api.Test;

/** In the expected texts, ‹ and › enclose a tab stop. */
class FixesTest {
    private static final String NAT = "spec A sort N ctor 0 : N ctor s : N -> N ";

    private static List<Fix> fixes(Caret caret) {
        return Fixes.at(caret.project(), caret.check(), caret.offset());
    }

    private static List<String> titles(String marked, String... others) {
        return fixes(Caret.in(marked, others)).stream().map(Fix::title).toList();
    }

    private static String fixed(String declarations, Fix.Kind kind) {
        Caret caret = Caret.in(NAT + declarations + " end");
        Fix fix = fixes(caret).stream()
                .filter(offered -> offered.kind() == kind)
                .findFirst()
                .orElseThrow();
        return caret.after(fix.change()).replace(NAT, "").replaceFirst(" end$", "");
    }

    private static String allFixed(String text, Fix.Kind... kinds) {
        Caret caret = Caret.in(text);
        CheckedFile file = caret.check();
        return caret.after(Fix.combine(file.report().problems().stream()
                .flatMap(problem -> Fixes.forProblem(caret.project(), file, problem.span()).stream())
                .filter(fix -> List.of(kinds).contains(fix.kind()))
                .toList()));
    }

    @Test
    void aGapHasFiveKindsOfFix() {
        String gap = "op ‸f : N -> N var x : N rule f(s(0)) -> 0";
        assertEquals(
                List.of(
                        "Add the 2 missing rules for `f`",
                        "Add a rule for `f(0)`",
                        "Add a rule for `f(s(s(_)))`",
                        "Add an `otherwise` rule for `f`",
                        "Mark `f` as `partial`",
                        "Make `f` a constructor"),
                titles(NAT + gap + " end"));
        String plain = gap.replace("‸", "");
        assertEquals(plain + " rule f(0) -> ‹?› rule f(s(s(x))) -> ‹?›", fixed(gap, Fix.Kind.ADD_MISSING_RULES));
        assertEquals(plain + " rule f(0) -> ‹?›", fixed(gap, Fix.Kind.ADD_ONE_RULE));
        assertEquals(plain + " rule f(x) -> ‹?› otherwise", fixed(gap, Fix.Kind.ADD_OTHERWISE_RULE));
        assertEquals(plain.replace("N var", "N [partial] var"), fixed(gap, Fix.Kind.MARK_PARTIAL));
        assertEquals(plain.replace("op f", "ctor f"), fixed(gap, Fix.Kind.MAKE_CONSTRUCTOR));
    }

    @Test
    void aNameLeavesADeclarationThatItShares() {
        assertEquals("op g, h : N -> N op f : N -> N [partial]", fixed("op ‸f, g, h : N -> N", Fix.Kind.MARK_PARTIAL));
        assertEquals("op f, g : N -> N ctor h : N -> N", fixed("op f, g, ‸h : N -> N", Fix.Kind.MAKE_CONSTRUCTOR));
        assertEquals(
                NAT + "op f, g : N -> N [partial] end", allFixed(NAT + "op f, g : N -> N end", Fix.Kind.MARK_PARTIAL));
    }

    @Test
    void aProtectedSortGetsNoConstructor() {
        assertEquals(
                List.of("Add the missing rule for `f`", "Mark `f` as `partial`", "Negate `f` as `not_f`"),
                titles("spec A import Bool op ‸f : Bool end"));
    }

    @Test
    void anUnknownNameGetsTheProfileOfItsUse() {
        assertEquals(
                "op f : N, N -> N rule f(0, s(0)) -> 0", fixed("rule ‸f(0, s(0)) -> 0", Fix.Kind.DECLARE_OPERATION));
        assertEquals("op + : N, N -> ‹N› eval 0 + 0", fixed("eval 0 ‸+ 0", Fix.Kind.DECLARE_OPERATION));
        assertEquals("var y : N eval s(y)", fixed("eval s(‸y)", Fix.Kind.DECLARE_VARIABLE));
        assertEquals(
                "var y : N solve exists y . s(y) = 0", fixed("solve exists ‸y . s(y) = 0", Fix.Kind.DECLARE_VARIABLE));
        assertEquals("ctor p : N -> N eval s(p(0))", fixed("eval s(‸p(0))", Fix.Kind.DECLARE_CONSTRUCTOR));
        assertEquals(
                List.of("Declare `op even : N -> Bool`"), titles(NAT + "import Bool rule s(x:N) -> x if ‸even(x) end"));
        assertEquals(
                "spec A\n  sort S\n  ctor a, b : S\n  var x : S\nend",
                allFixed("spec A\n  ctor a, b : S\n  var x : S\nend", Fix.Kind.DECLARE_SORT));
    }

    @Test
    void importsComeFromTheFileTheProjectAndTheLibraryButMakeNoCycle() {
        assertEquals(
                List.of("Import `Near`", "Import `Far`", "Import `Bool`", "Declare `sort Bool`"),
                titles(
                        "spec A var b : ‸Bool end spec Near sort Bool end",
                        "b.lac",
                        "spec Far sort Bool end",
                        "c.lac",
                        "spec User import A sort Bool end"));
        assertEquals(
                "spec A // Note.\n  import Real\n  eval 0.5\nend",
                allFixed("spec A // Note.\n  eval 0.5\nend", Fix.Kind.ADD_IMPORT));
    }

    @Test
    void unreachableRulesGoAndCommentsStay() {
        String start = NAT + "op f : N -> N\n  rule s(0) -> 0\n  rule f(0) -> 0\n";
        assertEquals(
                start + "  // Why.\nend",
                allFixed(start + "  rule f(s(0)) -> 0\r\n  rule f(s(s(0))) -> 0 // Why.\nend", Fix.Kind.REMOVE_RULE));
    }

    @Test
    void aRuleSplitsOnAVariable() {
        String lists = "sort L ctor nil : L ctor :: : N, L -> L op ++ : L, L -> L var l, m : L ";
        assertEquals(
                lists + "var n : N rule nil ++ m -> m ++ nil rule (n :: l) ++ m -> m ++ n :: l",
                fixed(lists + "rule l‸ ++ m -> m ++ l", Fix.Kind.SPLIT_RULE));
        assertEquals(
                "op f : N -> N rule f(0) -> 0 rule f(s(_)) -> 0",
                fixed("op f : N -> N rule f(‸_:N) -> 0", Fix.Kind.SPLIT_RULE));
        assertEquals(List.of(), titles("spec A sort E op f : E -> E\nrule f(‸x:E) -> x end"));
    }

    @Test
    void aWildcardCanBeSplitAfterAnEditAboveIt() {
        String text = "spec A sort N ctor z : N ctor s : N -> N op f, g : N -> N rule g(z) -> z rule f(‸_) -> z end";
        Caret before = Caret.in(text);
        before.read();
        Caret after = new Caret(before.project(), before.text().replace("g(z)", "g(s(z))"), before.offset() + 3);
        assertEquals(
                List.of(Fix.Kind.SPLIT_RULE),
                Fixes.at(after.project(), after.read().unchecked(), after.offset()).stream()
                        .map(Fix::kind)
                        .toList());
    }
}
