package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** One mistake, one error. Each table has a text, with ⏎ for a line break, and below it the only error. */
class ErrorsTest {
    private static final String SPEC = """
            spec A
              import Bool
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
              op f, g : Nat -> Nat
              op + : Nat, Nat -> Nat
              var x, y : Nat
              %s
              rule g(s(x)) -> x
            end
            """;

    private static final String SYNTAX = """
            rule f(x) ->
                syntax «->» expected a term after `->`; write `?` to leave the right side for later
            rule f(x) ->  ⏎ sort B
                syntax «->» expected a term after `->`; write `?` to leave the right side for later
            rule f(x -> x
                syntax «(» this `(` is not closed
            rule f(x) = x
                syntax «=» a rule is written with `->`, not with `=`
            rule f(x) x
                syntax «x» expected `->` after `)`, as in `rule left -> right`; here there is `x`
            rule f(x) -> x y
                syntax «y» expected an operator or the next declaration after `x`, but there is `y`
            rule f(x y) -> x
                syntax «y» expected `,` or `)` after `x`, but there is `y`
            rule f() -> 0
                syntax «)» expected a term after `(`; a constant is written without parentheses
            rule f(x,) -> 0
                syntax «)» expected a term after `,`, but there is `)`
            rule f(x) -> x;
                syntax «;» `;` is not needed: a declaration ends where the next one starts
            rule f(x) -> x .
                syntax «.» `.` is not needed: a declaration ends where the next one starts
            rule f(x) -> x if
                syntax «if» expected a condition after `if`
            rule f(x) -> x if x = 0 otherwise
                syntax «otherwise» a rule has either `if` or `otherwise`, not both
            rule f(x) -> x if x = 0, y = 0
                syntax «,» conditions are joined with `/\\`, not with `,`
            rule f(x) -> x otherwize
                syntax «otherwize» unknown keyword `otherwize`; did you mean `otherwise`?
            rule f(x) -> x if x = 0 = y
                syntax «=» `=` and `=` do not chain; join two comparisons with `/\\`, or add parentheses
            rule f(x) -> x if x ≤ 0
                syntax «≤» the character `≤` has no meaning here; did you mean `<=`?
            rule f(0) -> 0 ⏎ rul f(s(x)) -> x
                syntax «rul» unknown keyword `rul`; did you mean `rule`?
            rule f(0) -> 0 ⏎ f(s(x)) -> x
                syntax «f» `f` starts no declaration; expected `sort`, `ctor`, `op`, `var`, `rule`, a query or `end`
            rule f(0) -> 0 ⏎ -- a note
                syntax «-» a comment starts with `//` and runs to the end of its line
            rule f(0) -> 0 ⏎ # a note
                syntax «#» a comment starts with `//` and runs to the end of its line
            rule x + -> x
                syntax «->» expected a term after `+`, but there is `->`
            rule (x + y -> x
                syntax «(» this `(` is not closed
            rule f(?) -> 0
                syntax «?» `?` can only stand in the right side of a rule
            rule f(`a) -> 0
                syntax «`» this backquote is not closed on its line
            rule
                syntax «rule» expected a term after `rule`
            op h Nat -> Nat ⏎ rule h(0) -> 0
                syntax «Nat» expected `:` after `h`, as in `op f : A, B -> S`; here there is `Nat`
            op h : Nat Nat -> Nat ⏎ rule h(0, 0) -> 0
                syntax «Nat» expected `,` or `->` after `Nat`, but there is `Nat`
            op h : Nat, Nat
                syntax «Nat» expected `,` or `->` after `Nat`
            op h : Nat -> Nat -> Nat
                syntax «->» a profile has one arrow; put commas between the sorts of the arguments
            op h : Nat * Nat -> Nat
                syntax «*» expected `,` or `->` after `Nat`, but there is `*`
            op h : -> Nat
                syntax «->» a constant's profile has no arrow: write only its sort after the `:`
            op h(Nat) : Nat
                syntax «(» expected `:` after `h`, as in `op f : A, B -> S`; here there is `(`
            op h : Nat ->
                syntax «->» expected a sort after `->`
            op h : Nat -> Nat [partail]
                syntax «partail» unknown attribute `partail`; did you mean `partial`?
            op h : Nat -> Nat [partial
                syntax «[» this `[` is not closed
            op = : Nat, Nat -> Bool
                syntax «=» expected a name or an operator after `op`, but there is `=`
            ctor end : Nat ⏎ rule f(0) -> 0
                syntax «end» `end` is a keyword; to use it as a name, put it between backquotes
            ctr c : Nat ⏎ rule f(c) -> 0
                syntax «ctr» unknown keyword `ctr`; did you mean `ctor`?
            ctor c
                syntax «c» expected `:` after `c`, as in `ctor c : A, B -> S`
            sort B C ⏎ ctor b : C
                syntax «C» expected `,` after `B`, but there is `C`
            sort
                syntax «sort» expected the name of a sort after `sort`
            sort op
                syntax «op» `op` is a keyword; to use it as a name, put it between backquotes
            var z Nat ⏎ rule f(z) -> z
                syntax «Nat» expected `,` or `:` after `z`, as in `var x, y : Nat`; here there is `Nat`
            subsort Nat
                syntax «Nat» expected `<` after `Nat`, as in `subsort Even < Nat`
            import
                syntax «import» expected the name of a spec after `import`
            check f(x)
                syntax «f» expected `valid` or `reducible` after `check`, but there is `f`
            check valid forall x : Nat x = x
                syntax «x» expected `.` after `Nat`, as in `forall x : Nat . x = x`; here there is `x`
            check valid [trees: x] true
                syntax «x» `trees` is either `finite` or `rational`
            solve [method] true
                syntax «]» expected an option after `method`, as in `[trees: rational]`; here there is `]`
            prove x = 0 \\/ x = y
                syntax «x = 0 \\/ x = y» `prove` takes one equation; for other formulas there is `check valid`
            end
                syntax «end» this `end` closes the spec, but more of its declarations follow
            """;

    private static final String MEANING = """
            rule f(x) -> x if x
                sort-error «x» a condition is needed here, such as an equation or a term of sort `Bool`, but `x` has sort `Nat`
            rule f(x) -> x = 0
                sort-error «=» `=` makes a formula, but a term is needed here
            rule ff(0) -> 0
                unresolved «ff» unknown name `ff`; did you mean `f`?
            rule f(z) -> z
                unresolved «z» unknown name `z`; if it is a variable, declare it with `var`
            rule f(_) -> _
                bad-rule «rule f(_) -> _» `_` has no value on the right side; name the variable on both sides, or write `?` for now
            rule f(1) -> 0
                unresolved «1» unknown name `1`; declare it with `ctor`, or add `import Int`
            rule f(x) -> x * x
                unresolved «*» unknown operator `*`; declare it with `op` or `ctor`
            rule f(x) -> x(0)
                sort-error «x» `x` is a variable, and takes no arguments
            rule f(Nat) -> 0
                unresolved «Nat» unknown name `Nat`; that is a sort, and a variable of it is written `x:Nat`
            rule f(0:Nat) -> 0
                duplicate «0» `0` is a constant, so it cannot name a variable; `(t):S` gives a term a sort
            rule f(z:Nat) -> z:Bool
                sort-error «z» `z` already has sort `Nat` here
            rule f(x) -> y if g(y) = s(x)
                bad-rule «rule f(x) -> y if g(y) = s(x)» the right side uses `y`, which neither the left side nor an equation of the guard gives a value
            rule f(true) -> 0
                sort-error «true» the argument of `f` must have sort `Nat`, but `true` has sort `Bool`
            rule f -> 0
                sort-error «f» `f` takes 1 argument, here it has none
            op h : Nat, Bool -> Nat [comm]
                sort-error «comm» `comm` needs both arguments to have the same sort, or sorts that `subsort` connects
            op h : Nat, Nat -> Nat [assoc id: true]
                sort-error «true» the identity element must have sort `Nat`, but `true` has sort `Bool`
            op * : Nat -> Nat
                sort-error «*» the operator `*` must take 2 arguments, here it is declared with 1
            op f : Nat -> Nat
                duplicate «f» `f` is already declared with this profile
            ctor c : Nat -> Nta ⏎ rule f(c(0)) -> 0
                unresolved «Nta» unknown sort `Nta`; did you mean `Nat`?
            sort Nat
                duplicate «Nat» the sort `Nat` is already declared
            var z : Natt ⏎ rule f(z) -> z
                unresolved «Natt» unknown sort `Natt`; did you mean `Nat`?
            var x : Bool
                duplicate «x» the variable `x` is already declared, with sort `Nat`
            var true : Nat
                duplicate «true» `true` is a constant, so it cannot name a variable
            subsort Nat < Natt
                unresolved «Natt» unknown sort `Natt`; did you mean `Nat`?
            import Bol ⏎ rule f(q) -> 0
                unresolved «Bol» unknown spec `Bol`; did you mean `Bool`?
            check valid forall z . z = z
                unresolved «z» `z` has no sort; write `z : S` or declare it with `var`
            eval _
                sort-error «_» `_` could have any sort; say which, as in `_:S`
            eval Nat#1
                sort-error «Nat#1» `Nat` is not opaque: only a sort without constructors has numbered values
            """;

    private static final String FRAME = """
            sort A
                syntax «sort» `sort` stands outside a spec; declarations go between `spec Name` and `end`
            spec ⏎ sort A ⏎ end
                syntax «spec» a spec needs a name, as in `spec Naturals`
            spec A ⏎ sort A
                syntax «A» this spec has no `end`
            spec A ⏎ sort A ⏎ ed
                syntax «ed» unknown keyword `ed`; did you mean `end`?
            Spec A ⏎ sort A ⏎ end
                syntax «Spec» unknown keyword `Spec`; did you mean `spec`?
            spec A is ⏎ sort A ⏎ end
                syntax «is» `is` starts no declaration; expected `sort`, `ctor`, `op`, `var`, `rule`, a query or `end`
            spec A ⏎ sort A ⏎ end ⏎ end
                syntax «end» this `end` has no `spec` to close
            spec A ⏎ sort A ⏎ spec B ⏎ end
                syntax «A» this spec has no `end`
            spec A end spec A end
                duplicate «A» this file already has a spec `A`
            spec end
                syntax «spec» a spec needs a name, as in `spec Naturals`
            """;

    @TestFactory
    Stream<DynamicTest> syntaxOfDeclarations() {
        return table(SYNTAX, SPEC::formatted);
    }

    @TestFactory
    Stream<DynamicTest> namesAndSorts() {
        return table(MEANING, SPEC::formatted);
    }

    @TestFactory
    Stream<DynamicTest> frameOfSpecs() {
        return table(FRAME, text -> text);
    }

    private static Stream<DynamicTest> table(String table, UnaryOperator<String> file) {
        List<String> lines = table.lines().map(String::strip).toList();
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(row -> dynamicTest(lines.get(2 * row), () -> {
                    String text = file.apply(lines.get(2 * row).replace("⏎", "\n"));
                    assertEquals(lines.get(2 * row + 1), Texts.errors(Texts.check(text)));
                }));
    }
}
