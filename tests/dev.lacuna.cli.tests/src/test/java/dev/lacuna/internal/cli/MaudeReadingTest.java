package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.formats.maude.MaudeReader;
import dev.lacuna.internal.formats.maude.load.Installation;
import dev.lacuna.internal.formats.source.Reading;
import dev.lacuna.internal.model.Rule;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** How Maude files are found and parsed, and what the built-in modules compute. */
class MaudeReadingTest extends InFolder {
    private static final String TERMS = """
            fmod T is sort T . ops a b c : -> T [ctor] . op s : T -> T [ctor] . op -_ : T -> T [ctor] .
              op _+_ : T T -> T [ctor assoc prec 33] . op _*_ : T T -> T [ctor prec 31 gather (E e)] .
              op _;_ : T T -> T [ctor] . op [_|_] : T T -> T [ctor] . op f : -> T .
              eq f = %s .
            endfm
            """;

    private static Budget ample() {
        return Budget.of(Duration.ofMinutes(10));
    }

    private Reading read(String text) {
        return new MaudeReader(new Installation(List.of(folder.resolve("lib"))))
                .read(folder.resolve("main.maude"), text, ample());
    }

    private List<String> problems(String text) {
        return read(text).problems().stream()
                .map(problem -> problem.code().id() + ": " + problem.message())
                .toList();
    }

    private String tree(String term) {
        Reading reading = read(TERMS.formatted(term));
        assertEquals(List.of(), reading.problems());
        return reading.specs()
                .get(0)
                .specification()
                .own()
                .rules()
                .get(0)
                .right()
                .toString();
    }

    @Test
    void followsPrecedenceAndGathering() {
        assertEquals("_+_(a, _+_(_*_(_*_(b, -_(c)), a), b))", tree("a + b * - c * a + b"));
        assertEquals("[_|_](_;_(a, b), _+_(a, _+_(b, c)))", tree("`[_|_`]((a ; b).T, _+_(a, b, c))"));
        assertEquals(
                List.of("syntax: this has more than one reading; add parentheses"),
                problems(TERMS.formatted("a ; b ; c")));
        assertEquals(
                List.of("unresolved: `d` is no variable, and no part of a declared operator"),
                problems(TERMS.formatted("a + d")));
    }

    @Test
    void readsDeepAndLongTermsUpToTheLimit() {
        for (String term : List.of(
                "s(".repeat(9_000) + "a" + ")".repeat(9_000),
                "- (".repeat(9_000) + "a" + ")".repeat(9_000),
                "a + ".repeat(9_000) + "a",
                "a * ".repeat(9_000) + "a")) {
            assertEquals(List.of(), problems(TERMS.formatted(term)));
        }
        for (String term : List.of("- ".repeat(10_001) + "a", "a * ".repeat(10_001) + "a")) {
            assertEquals(List.of("limit: this term is nested more than 10,000 deep"), problems(TERMS.formatted(term)));
        }
        assertTrue(problems(TERMS.formatted("a ; ".repeat(2_000) + "a")).get(0).startsWith("limit: "));
    }

    @Test
    void followsLoadsAndExplainsThoseThatFail() throws IOException {
        write("lib/prelude.maude", "fmod GIVEN is sort G . endfm");
        write("lib/extra.maude", "fmod EXTRA is pr GIVEN . endfm");
        write("sub dir/a.maude", "load extra\nfmod A is pr EXTRA . endfm");
        write("loop.maude", "load loop.maude");
        Files.createDirectory(folder.resolve("folder"));
        assertEquals(List.of(), problems("load sub dir/a\nfmod B is pr A . op g : -> G [ctor] . endfm"));
        assertEquals(
                List.of(
                        "import-cycle: in loop.maude, line 1: `loop.maude` loads itself",
                        "unresolved: cannot find `gone` beside this file or in MAUDE_LIB",
                        "encoding: cannot load `folder`: this is not a regular file"),
                problems("load loop\nload gone\nin folder"));
    }

    @Test
    void saysWhereThePreludeIsLookedFor() {
        assertEquals(
                List.of("unresolved: there is no module `LIST` before this place; if it is in Maude's prelude,"
                        + " set MAUDE_LIB to the folder of prelude.maude"),
                problems("fmod A is pr LIST{Nat} . op f : List{Nat} -> Nat . endfm"));
    }

    @Test
    void builtInOperatorsComputeWhatMaudeDoes() {
        Map<String, Object> expected = new LinkedHashMap<>();
        for (int i = -5; i <= 5; i++) {
            for (int j = -4; j <= 4; j++) {
                Map<String, Object> results = new LinkedHashMap<>(Map.of(
                        "_+_",
                        i + j,
                        "_-_",
                        i - j,
                        "_*_",
                        i * j,
                        "min",
                        Math.min(i, j),
                        "max",
                        Math.max(i, j),
                        "_<_",
                        i < j,
                        "_<=_",
                        i <= j,
                        "_>_",
                        i > j,
                        "_>=_",
                        i >= j));
                if (j != 0) {
                    results.putAll(Map.of("_quo_", i / j, "_rem_", i % j));
                    expected.put(j + " divides " + i, i % j == 0);
                }
                if (j >= 0) {
                    results.put("_^_", BigInteger.valueOf(i).pow(j));
                    expected.put("sd(abs(" + i + "), " + j + ")", Math.abs(Math.abs(i) - j));
                }
                for (Map.Entry<String, Object> result : results.entrySet()) {
                    expected.put(result.getKey() + "(" + i + ", " + j + ")", result.getValue());
                }
            }
            expected.put("~ " + i, ~i);
        }
        LocatedSpec spec = read(expected.entrySet().stream()
                        .map(entry -> "eq " + (entry.getValue() instanceof Boolean ? "b" : "n") + " = " + entry.getKey()
                                + " .\n")
                        .collect(Collectors.joining(
                                "", "fmod A is pr INT . op n : -> Int . op b : -> Bool .\n", "endfm")))
                .specs()
                .get(0);
        Rewriter rewriter = new Theory(spec.specification()).rewriter(ample());
        List<Rule> rules = spec.specification().own().rules();
        assertEquals(
                expected.values().stream().map(String::valueOf).toList(),
                DeepStack.call(() -> rules.stream()
                        .map(rule -> spec.printer().term(rewriter.onlyNormalForm(rule.right())))
                        .toList()));
    }

    @Test
    void survivesDamagedText() {
        List<String> words = List.of("""
                fth T is pr BOOL . sort E . op p : E -> Bool . op e : -> E . endfth
                view V from T to NAT is sort E to Nat . var X : E . op p ( X ) to term X > 1 . op e to 0 . endv
                fmod L { X :: T } is pr QID . sort L . subsort X$E < L . op n : -> L [ ctor ] .
                op _;_ : L L -> L [ ctor assoc id: n prec 40 ] . op f : L ~> Nat . var A : X$E . var B : [ L ] .
                ceq f ( A ; C:L ) = if p ( A ) then 1 else N:Nat fi if N:Nat := f ( C:L ) /\\ A : X$E [ owise ] .
                mb e : L . endfm
                fmod U is pr L { V } * ( op f : L -> Nat to g , sort L to K ) . op h : K -> Qid . eq h ( 2 ) = 'a . endfm
                """.strip().split("\\s+"));
        assertEquals(
                List.of(),
                problems(String.join(" ", words)).stream()
                        .filter(problem -> !problem.startsWith("inferred"))
                        .toList());
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<String> damaged = new ArrayList<>(words);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(damaged.size());
                damaged.set(at, random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
            }
            String text = String.join(" ", damaged);
            read(text)
                    .check(Budget.ofSteps(5_000))
                    .problems()
                    .forEach(problem -> assertTrue(problem.span().end() <= text.length(), text));
        }
    }

    @Test
    void aLoneBracketIsNoKind() {
        assertEquals(
                List.of(),
                problems("fmod A is sort S op `[ .`] : S -> S . endfm").stream()
                        .filter(problem -> problem.startsWith("limit"))
                        .toList());
    }
}
