package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What correct terms and formulas mean. */
class TermsTest {
    private static final String OPERATORS = """
            sort S
            ctor a, b, c, true : S
            op ||, &&, ==, <, ::, ++, +, -, *, /, %, ^ : S, S -> S
            op - : S -> S
            var x, y : S
            """;

    private static final String PARITY = """
            sort Even, Odd, Nat
            subsort Even, Odd < Nat
            ctor 0 : Even
            ctor s : Even -> Odd
            ctor s : Odd -> Even
            op down : Odd -> Even
            op any : Nat -> Nat
            """;

    private static final String TWO_LISTS = """
            sort A, B
            ctor nil : A
            ctor nil : B
            ctor wrap : A -> A
            ctor wrap : B -> B
            op size : A -> A
            op size : B -> A
            op only : B -> B
            """;

    private static SpecReport spec(String body) {
        return Texts.sound("spec T " + body + " end");
    }

    private static Query query(String body) {
        return spec(body).spec().specification().own().queries().get(0);
    }

    private static Term term(String declarations, String term) {
        return assertInstanceOf(Query.Eval.class, query(declarations + " eval " + term))
                .term();
    }

    private static Formula formula(String declarations, String formula) {
        return assertInstanceOf(Query.Solve.class, query(declarations + " solve " + formula))
                .formula();
    }

    private static Rule rule(String body) {
        return spec(body).spec().specification().own().rules().get(0);
    }

    private static String errors(String body) {
        return Texts.errors(Texts.check("spec T " + body + " end"));
    }

    private static String sortsOfVariables(Term term) {
        return Terms.occurrences(term).stream()
                .map(variable -> variable.sort().name())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    a - b - c;        -(-(a, b), c)
                    a :: b ++ c;      ::(a, ++(b, c))
                    a + b * c;        +(a, *(b, c))
                    a / b % c;        %(/(a, b), c)
                    -a ^ b ^ c;       -(^(a, ^(b, c)))
                    a ^ -b * c;       *(^(a, -(b)), c)
                    -a * b;           *(-(a), b)
                    a--b;             -(a, -(b))
                    a<-b;             <(a, -(b))
                    a || b && c == a; ||(a, &&(b, ==(c, a)))
                    (a + b) * c;      *(+(a, b), c)
                    z:S::z;           ::(z:S, z:S)
                    `+`(a, b);        +(a, b)
                    """)
    void operatorsBindAsDocumented(String text, String tree) {
        assertEquals(tree, term(OPERATORS, text).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    a => b => c;                  a => (b => c)
                    a <=> b => c;                 a <=> (b => c)
                    a \\/ b /\\ ~c;               a \\/ (b /\\ (~c))
                    ~a = b /\\ c;                 (~(a = b)) /\\ c
                    a /\\ forall x . b \\/ c;     a /\\ (forall x . (b \\/ c))
                    a != b;                       ~(a = b)
                    a < b;                        (a < b) = true
                    ∀ x . ∃ y . ¬x ≠ y ∧ a ⇒ b ∨ c ⇔ a; forall x : S . exists y : S . ~x != y /\\ a => b \\/ c <=> a
                    """)
    void connectivesBindAsDocumented(String text, String explicit) {
        assertEquals(
                formula(OPERATORS, explicit).toString(),
                formula(OPERATORS, text).toString());
    }

    @Test
    void truthNeedsNoImport() {
        assertEquals(new Formula.Implies(Formula.FALSE, Formula.TRUE), formula("", "false => true"));
    }

    @Test
    void aBinderWithoutASortSharesTheNextOne() {
        Formula formula = formula("sort A, B var x : B", "forall x, y : A, z : B . x = y");
        assertEquals("[x:A, y:A, z:B]", Formulas.bound(formula).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    Int;  007;                7
                    Int;  -2;                 -2
                    Real; 0.25;               1/4
                    Real; 6/4;                3/2
                    Real; root(y^2 / 4 - 1, 1); -2
                    Real; root(x^3 - 2*x, 3); root(x^2 - 2, 2)
                    Real; -1/3;               -1/3
                    Real; root(x^2  -  2, 2); root(x^2 - 2, 2)
                    """)
    void literalsAreNumerals(String sort, String text, String numeral) {
        Numeral literal = assertInstanceOf(Numeral.class, term("import " + sort, text));
        assertEquals(sort + " " + numeral, literal.sort() + " " + literal.text());
    }

    @Test
    void operationsOnLiteralsStayOperations() {
        assertEquals(2, term("import Int", "1/3").arguments().size());
        assertEquals(2, term("import Int var x : Int", "x -1").arguments().size());
        assertEquals(
                2, term("import Real", "-2^2").arguments().get(0).arguments().size());
    }

    @Test
    void aDeclaredNumeralGoesBeforeAnIntegerAndThatBeforeAReal() {
        String all = "import Int, Real sort N ctor 0 : N";
        assertEquals("N", term(all, "0").sort().name());
        assertEquals("Int", term(all, "0 + 1").sort().name());
        assertEquals("Real", term(all, "0 + 0.5").sort().name());
    }

    @Test
    void aQuantifiersDotIsNoDecimalPoint() {
        assertInstanceOf(Formula.ForAll.class, formula("import Real", "forall x:Real.0 = x"));
    }

    @Test
    void softKeywordsNameOperations() {
        SpecReport spec = spec("""
                sort S ctor valid, reducible : S op sort, check, solve, eval, prove : S -> S op if : S, S -> S
                op id, comm, method : S op eval : S op * : S, S -> S [id: eval assoc]
                rule sort(valid) -> if(valid, check(reducible)) if if(id, comm) = eval(method)
                check valid valid = solve(valid) check reducible reducible
                solve [method: solve] prove(valid) = valid eval eval(valid) sort U
                """);
        assertEquals(4, spec.queries().size());
        assertEquals(2, spec.spec().specification().own().sorts().size());
    }

    @Test
    void optionsReachTheQuery() {
        Query.Valid query =
                assertInstanceOf(Query.Valid.class, query("check valid [trees: rational, method: cad] true"));
        assertEquals(new Query.Options(true, Optional.of("cad")), query.options());
    }

    @Test
    void namesAreComposedAndAnySpaceSeparates() {
        Term term = term("sort\u00a0数 ctor gro\u0308ß, `a b` : 数 op rang' : 数, 数 -> 数", "rang'(`größ`,\u202f`a b`)");
        assertEquals("rang'(größ, a b)", term.toString());
    }

    @Test
    void opaqueValuesParse() {
        assertEquals(
                "f(Elem#2)", term("sort Elem op f : Elem -> Elem", "f(Elem#2)").toString());
    }

    @Test
    void theContextPicksAmongOverloads() {
        assertEquals(
                "B",
                rule(TWO_LISTS + "rule only(wrap(_)) -> wrap(nil)")
                        .right()
                        .sort()
                        .name());
        assertEquals(
                "B",
                rule(TWO_LISTS + "rule wrap(nil) -> only(nil)").left().sort().name());
        assertEquals(
                "B",
                term(TWO_LISTS, "size((wrap(nil)):B)").arguments().get(0).sort().name());
    }

    @Test
    void anAmbiguityIsAnError() {
        assertEquals(
                "sort-error «nil» `nil` could have sort `A` or `B`; say which, as in `(t):S`",
                errors(TWO_LISTS + "eval nil"));
        assertEquals(
                "sort-error «size(_)» several profiles of `size` fit `size(_)`;"
                        + " give an argument its sort, as in `_:S` or `(t):S`",
                errors(TWO_LISTS + "rule size(_) -> nil"));
    }

    @Test
    void overloadsAreNotSearchedOneByOne() {
        String nested = "wrap(".repeat(500) + "nil" + ")".repeat(500);
        assertEquals(502, term(TWO_LISTS, "only(" + nested + ")").depth());
    }

    @Test
    void aWildcardTakesTheLargestSortThatItsPositionAllows() {
        assertEquals("Nat", sortsOfVariables(rule(PARITY + "rule any(_) -> 0").left()));
        assertEquals(
                "Odd", sortsOfVariables(rule(PARITY + "rule down(s(s(_))) -> 0").left()));
        assertEquals(
                "sort-error «_» `_` could have sort `Even` or `Odd` here, and none includes the others;"
                        + " say which, as in `_:Even`",
                errors(PARITY + "rule any(s(_)) -> 0"));
    }

    @Test
    void underTheHeadAWildcardPrefersConstructors() {
        Rule rule = rule("sort P, Z subsort P < Z ctor 1 : P ctor - : P -> Z op - : Z -> Z rule -(-_) -> 1");
        assertEquals("P", sortsOfVariables(rule.left()));
    }

    @Test
    void aSupersortDoesNotFitASubsort() {
        assertEquals(
                "sort-error «n:Nat» the argument of `down` must have sort `Odd`, but `n:Nat` has sort `Nat`",
                errors(PARITY + "rule down(n:Nat) -> 0"));
        assertEquals(
                "sort-error «s(0)» the right side must have sort `Even`, but `s(0)` has sort `Odd`",
                errors(PARITY + "rule down(_) -> s(0)"));
    }

    @Test
    void aHoleMayStandForAnySubterm() {
        SpecReport spec = spec(PARITY + "rule any(0) -> down(s(?))");
        Term right = spec.spec().specification().own().rules().get(0).right();
        assertEquals(
                List.of("Even", "Odd", "Even"),
                Terms.subterms(right).stream().map(term -> term.sort().name()).toList());
        assertEquals(1, spec.spec().places().holes().size());
    }

    @Test
    void equationsOfTheGuardBindInAnyOrder() {
        Rule rule = rule("""
                sort N ctor s : N -> N op f : N -> N
                rule f(x:N) -> z if s(z:N) = f(y) /\\ f(x) = s(y:N)
                """);
        assertEquals(2, Formulas.conjuncts(rule.guard()).size());
    }

    @Test
    void numbersAreDividedOnlyByConstants() {
        Texts.sound(
                "spec A import Int var x : Int eval x / 2 + x % (2 * -3) end spec B import Real eval x:Real / 0.5 end");
        assertEquals(
                "sort-error «(x + 1)» `%` divides only by a constant, such as `2`, and `(x + 1)` is not one",
                Texts.errors(Texts.check("spec A import Int var x : Int eval 3 % (x + 1) end")));
        assertEquals(
                "sort-error «c» `/` divides only by a constant, such as `2`, and `c` is not one",
                Texts.errors(Texts.check("spec A import Real op c : Real eval 1 / c end")));
    }
}
