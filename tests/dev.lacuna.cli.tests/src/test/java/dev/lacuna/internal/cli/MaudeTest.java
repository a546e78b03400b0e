package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What Maude files mean. None of these tests needs Maude or its prelude. */
class MaudeTest extends InFolder {
    /** Each operation as {@code name covered convertible witness}. */
    private static List<String> verdicts(Path file) {
        return Run.objects(Run.json(file), "specs").stream()
                .flatMap(spec -> Run.objects(spec, "operations").stream())
                .map(operation -> String.join(
                                " ",
                                field(operation, "name"),
                                field(operation, "covered"),
                                field(operation, "convertible"),
                                field(operation, "witness"))
                        .strip())
                .toList();
    }

    private static String field(JsonObject object, String name) {
        return object.has(name) ? object.get(name).getAsString() : "";
    }

    private Path numbers(String body) throws IOException {
        return write("m.maude", "fmod M is pr INT . pr QID . vars N M : Nat .\n" + body + "endfm\n");
    }

    @Test
    void infersConstructorsAndSaysSo() throws IOException {
        assertEquals(
                List.of(
                        "1 inferred: no operator is marked `ctor`, so these are taken as the constructors: `z`, `s_`",
                        "2 incomplete: `half` is not completely defined: no rule rewrites half(s z)"),
                Run.problems(write("P.FM", """
                        (fmod P is sort N . op z : -> N . op s_ : N -> N . ***( a comment
                          over (two) lines ) op half : N -> N . var X : N . --- and another
                          eq [base] : half(z) = z . eq half(s s X) = s half(X) .
                        endfm)
                        (red half(z) .)
                        """)));
    }

    @Test
    void decidesComparisonsNumbersAndLiterals() throws IOException {
        assertEquals(
                List.of(
                        "two yes yes",
                        "three yes yes",
                        "gap no no gap(0, 0)",
                        "sign no no sign(-1)",
                        "q no no q('b)",
                        "test yes yes",
                        "big unknown unknown"),
                verdicts(numbers("""
                        ops two three gap : Nat Nat -> Nat .
                        ceq two(N, M) = 0 if N <= M . ceq two(M, N) = 1 if M > N .
                        ceq three(N, M) = 0 if N < M . ceq three(N, M) = 1 if N == M . ceq three(N, M) = 2 if M < N .
                        ceq gap(N, M) = 0 if N < M . ceq gap(N, M) = 1 if N > M .
                        op sign : Int -> Int . eq sign(0) = 0 . eq sign(s N) = 1 .
                        op q : Qid -> Nat . eq q('a) = 0 .
                        op test : Nat -> Nat . ceq test(N) = 0 if N : Zero . ceq test(N) = M if s M := N .
                        op big : Nat -> Nat . eq big(100000) = 0 .
                        """)));
    }

    @Test
    void keepsConditionalsLazyAndStuckCallsAsMaudeHasThem() throws IOException {
        assertEquals(
                List.of(
                        "half no no half(1)",
                        "lazy yes yes",
                        "branch yes no branch(1)",
                        "equal yes yes",
                        "let yes no let(1)",
                        "both yes no both(1)",
                        "second unknown unknown"),
                verdicts(numbers("""
                        sort Pair . op <_,_> : Nat Nat -> Pair [ctor] . vars A B : Nat .
                        ops half lazy branch : Nat -> Nat . eq half(0) = 0 . eq half(s s N) = s half(N) .
                        eq lazy(N) = if N == 0 then half(0) else N fi .
                        eq branch(N) = if half(N) > 0 then 1 else 2 fi .
                        op equal : Nat -> Bool . eq equal(N) = half(N) == 0 .
                        op let : Nat -> Nat . ceq let(N) = A if A := half(N) .
                        op both : Nat -> Pair . eq both(N) = < half(N), N > .
                        op second : Nat -> Nat . ceq second(N) = B if < A, B > := both(N) .
                        """)));
    }

    @Test
    void givesUpOnlyOnWhatHasAnotherMeaningInMaude() throws IOException {
        List<String> problems = Run.problems(numbers("""
                sorts Even List . subsort Even < List . op nil : -> List [ctor] . mb nil : Even .
                op f : Even -> Nat .
                op g : Nat -> Nat [strat (0)] .
                op h : Nat -> Nat . eq h(X:[Nat]) = 0 .
                op k : Nat -> Nat . eq k(0) = 0 . eq k(s N) = 0 [nonexec] .
                """));
        assertEquals(
                List.of(
                        "3 undecided: cannot tell whether `f` is covered: a membership axiom gives terms the sort `Even`",
                        "4 undecided: cannot tell whether `g` is covered: `g` has an evaluation strategy of its own",
                        "5 undecided: cannot tell whether `h` is covered: the variable `X` has a kind, so it matches error terms too",
                        "6 incomplete: `k` is not completely defined: no rule rewrites k(1)"),
                problems);
    }

    @Test
    void givesUpOnConditionsNestedInConditions() throws IOException {
        String nested = "if ".repeat(40) + "N == 0" + " then true else false fi".repeat(40);
        assertEquals(
                List.of("f unknown unknown"), verdicts(numbers("op f : Nat -> Bool . eq f(N) = " + nested + " .\n")));
    }

    @Test
    void instantiatesAndRenamesParameterisedModules() throws IOException {
        assertEquals(
                List.of(
                        "first no no first(nil)",
                        "small no no small(nil)",
                        "f no no f(4)",
                        "g no no g(cons(0, none), (nil).List{Bool})"),
                verdicts(write("p.maude", """
                        fth TEST is inc TRIV . pr BOOL . op ok : Elt -> Bool . endfth
                        view TEST from TRIV to TEST is endv
                        view Small from TEST to NAT is sort Elt to Nat . var E : Elt . op ok(E) to term E < 4 . endv
                        fmod LIST{X :: TRIV} is sort List{X} .
                          op nil : -> List{X} [ctor] . op cons : X$Elt List{X} -> List{X} [ctor] .
                          op first : List{X} ~> X$Elt . eq first(cons(E:X$Elt, L:List{X})) = E:X$Elt .
                        endfm
                        fmod CHECK{Y :: TEST} is pr LIST{TEST}{Y} .
                          op small : List{TEST}{Y} -> Bool . eq small(cons(E:Y$Elt, L:List{TEST}{Y})) = ok(E:Y$Elt) .
                        endfm
                        fmod USE is pr CHECK{Small} * (sort List{TEST}{Small} to Nats, op nil to none) + LIST{Bool} .
                          op nil : -> Nat . eq nil = 0 .
                          op f : Nat -> Nat . ceq f(N:Nat) = 0 if small(cons(N:Nat, none)) .
                          op g : Nats List{Bool} -> Nat . eq g(none, L:List{Bool}) = 0 .
                        endfm
                        """)).stream()
                        .filter(line -> !line.startsWith("nil"))
                        .toList());
    }

    @Test
    void readsAxiomsAndSkipsRulesAndCommands() throws IOException {
        assertEquals(List.of("size no no size(a a)", "has yes yes"), verdicts(write("l.maude", """
                mod L is pr NAT . sorts E L . subsort E < L . op a : -> E [ctor] . op nil : -> L [ctor] .
                  op __ : L L -> L [ctor assoc id: nil] . var X : E . vars A B : L .
                  op size : L -> Nat . eq size(nil) = 0 . eq size(X) = 1 .
                  op has : E L -> Bool . eq has(X, A X B) = true . eq has(X, A) = false [owise] .
                  rl [drop] : a => nil .
                endm
                search a a =>* A .
                """)));
    }

    @Test
    void fixWritesStubsThatReadBackAsHoles() throws IOException {
        Path file = write("f.maude", """
                fmod F is pr STRING . vars N M : Nat .
                  op same : Nat Nat -> Bool .
                  eq same(N, N) = true . --- the diagonal
                  op code : String -> Nat .
                  eq code(C:Char) = 1 .
                endfm
                """.replace("\n", "\r\n"));
        String fixed = Run.of("fix", file).out();
        assertEquals("""
                fmod F is pr STRING . vars N M : Nat .
                  op same : Nat Nat -> Bool .
                  eq same(N, N) = true . --- the diagonal
                  ceq same(N, M) = ?:Bool if N =/= M [nonexec] .
                  op code : String -> Nat .
                  eq code(C:Char) = 1 .
                  ceq code(S:String) = ?:Nat if not (S:String :: Char) [nonexec] .
                endfm
                """, fixed.replace("\r\n", "\n"));
        assertEquals(
                List.of("4 hole", "7 hole"),
                Run.problems(write("f.maude", fixed)).stream()
                        .map(problem -> problem.substring(0, problem.indexOf(':')))
                        .filter(problem -> !problem.endsWith("undecided"))
                        .toList());
    }

    @Test
    void conversionKeepsTheVerdicts() throws IOException {
        Path source = write("s.lac", """
                spec S
                  sort Nat, Bag, Bool
                  subsort Nat < Bag
                  ctor 0 : Nat   ctor s : Nat -> Nat   ctor true, false : Bool   ctor none : Bag
                  ctor + : Bag, Bag -> Bag [assoc comm id: none]
                  op is_same : Nat, Nat -> Bool   op pick : Bag -> Nat   op pred : Nat -> Nat
                  var x, y : Nat   var b : Bag
                  rule is_same(x, x) -> true   rule is_same(x, y) -> false if x != y
                  rule pick(x + b) -> 0
                  rule pred(x) -> y if x = s(y)
                end
                """);
        Run converted = Run.of("convert", "--to", "maude", source);
        assertEquals(0, converted.status(), converted.err());
        assertEquals(
                verdicts(source).stream().map(line -> line.replace('_', '-')).toList(),
                verdicts(write("s.maude", converted.out())));
    }

    @Test
    void conversionSaysWhatMaudeCannotExpress() throws IOException {
        Run refused = Run.of("convert", "--to", "maude", write("s.lac", """
                spec S sort N ctor z : N ctor s : N -> N op f : N -> N
                  rule f(x:N) -> z if forall y : N . x != s(y)
                end
                """));
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("the guard of a rule for `f` has a universal quantifier"), refused.err());
    }

    @Test
    void claimsNoGapWhereMaudeSimplifiesAStuckCondition() throws IOException {
        assertEquals(List.of("p no no p(1)", "f unknown unknown", "g yes unknown"), verdicts(numbers("""
      op p : Nat -> Bool . eq p(0) = true .
      op f : Nat -> Nat . ceq f(N) = 0 if p(N) or not p(N) .
      op g : Nat -> Bool . eq g(N) = p(N) or not p(N) .
      """)));
    }

    @Test
    void readsGuardsUnderAssociativeListsAndEndsAFixWithOwise() throws IOException {
        Path file = numbers("""
      sort List . subsort Nat < List . var L : List .
      op nil : -> List [ctor] . op _;_ : List List -> List [ctor assoc id: nil] .
      op insert : Nat List -> List . eq insert(N, nil) = N .
      ceq insert(N, M ; L) = N ; M ; L if N <= M . ceq insert(N, M ; L) = M ; insert(N, L) if N > M .
      op twice : List -> Bool . eq twice(L ; L) = true .
      """);
        assertEquals(List.of("insert yes yes", "twice no no twice(0)"), verdicts(file));
        assertEquals(
                List.of("eq twice(L) = ?:Bool [owise nonexec] ."),
                Run.of("fix", file)
                        .out()
                        .lines()
                        .filter(line -> line.contains("?"))
                        .map(String::strip)
                        .toList());
    }
}
