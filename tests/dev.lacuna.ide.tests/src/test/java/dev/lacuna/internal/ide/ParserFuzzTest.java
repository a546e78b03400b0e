package dev.lacuna.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.formats.ari.AriWriter;
import dev.lacuna.internal.formats.lac.LacWriter;
import dev.lacuna.internal.formats.maude.print.MaudeWriter;
import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.ide.file.ForeignFile;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.language.LacunaProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to the tokens of a file in any format, it gets a report with places in its text, and no analysis fails. */
class ParserFuzzTest {
    private static final int ROUNDS = 100 * Integer.getInteger("lacuna.seeds", 1);
    private static final int OFFSETS = 3;
    private static final Map<String, String> SAMPLES = Map.of(
            "lac", Samples.BASE + Samples.RICH,
            "rec", """
            REC-SPEC Lists
            SORTS Nat List Bool
            CONS 0 : -> Nat  s : Nat -> Nat  nil : -> List  cons : Nat List -> List  true : -> Bool  false : -> Bool
            OPNS le : Nat Nat -> Bool  insert : Nat List -> List
            VARS X Y : Nat  L : List
            RULES
              le(0, Y) -> true
              le(s(X), s(Y)) -> le(X, Y) # A comment.
              insert(X, nil) -> cons(X, nil)
              insert(X, cons(Y, L)) -> cons(X, cons(Y, L)) if le(X, Y) = true and-if X <> Y
            EVAL insert(s(0), nil)
            END-SPEC
            """,
            "ari", """
            ; A comment.
            (format CTRS oriented)
            (fun |0| 0) (fun s 1) (fun le 2) (fun true 0) (fun max 2)
            (rule (le |0| y) true)
            (rule (le (s x) (s y)) (le x y))
            (rule (max x y) y (= (le x y) true))
            """,
            "trs", """
            (VAR x y)
            (THEORY (AC plus))
            (RULES
              plus(x, 0) -> x
              plus(x, s(y)) -> s(plus(x, y))
              half(s(s(x))) -> s(y) | half(x) == y
            )
            (COMMENT any (text))
            """,
            "maude", """
            fth ORDER is protecting BOOL . sort Elt . op _<_ : Elt Elt -> Bool . endfth
            view Up from ORDER to NAT is sort Elt to Nat . endv
            fmod BAG{X :: ORDER} is
              sort Bag{X} . subsort X$Elt < Bag{X} .
              op none : -> Bag{X} [ctor] .
              op _;_ : Bag{X} Bag{X} -> Bag{X} [ctor assoc comm id: none prec 40] .
              op least : Bag{X} -> X$Elt .
              vars A B : X$Elt . var R : Bag{X} .
              eq least(A) = A .
              ceq least(A ; B ; R) = least(A ; R) if A < B . *** A comment.
            endfm
            fmod USE is
              protecting BAG{Up} * (op least to min) .
              op f : Nat -> Nat .
              eq f(s N:Nat) = if N:Nat == 0 then 1 else min(N:Nat ; 2) fi .
              eq f(N:Nat) = 0 [owise] .
            endfm
            red f(2) .
            """);

    private static KnownFile check(Fuzzer.Input input) {
        Budget budget = Budget.ofSteps(30_000);
        return Format.of(input.path().toString())
                .<KnownFile>map(format -> ForeignFile.read(format, input.path(), input.text(), Budget.unlimited()))
                .orElseGet(() -> LacunaFile.read(new LacunaProject(), "a.lac", input.text(), budget))
                .check(budget);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lac", "rec", "ari", "trs", "maude"})
    void mutantsGetAReport(String ending) throws IOException, InterruptedException {
        Fuzzer.Input sample = new Fuzzer.Input(Path.of("sample." + ending), SAMPLES.get(ending));
        assertEquals(
                List.of(),
                check(sample).readProblems().stream()
                        .filter(problem -> problem.severity() == Severity.ERROR)
                        .toList());
        Fuzzer.run(sample, ROUNDS, (input, random) -> {
            KnownFile file = check(input);
            file.report().faults().forEach(fault -> {
                throw new AssertionError(fault);
            });
            for (Problem problem : file.report().problems()) {
                FuzzTest.assertWithin(problem.span(), input.text());
                assertEquals(1, problem.message().lines().count());
            }
            file.highlights().forEach(highlight -> FuzzTest.assertWithin(highlight.span(), input.text()));
            file.names().forEach(name -> FuzzTest.assertWithin(name.span(), input.text()));
            file.outline().forEach(item -> FuzzTest.assertWithin(item.span(), input.text()));
            file.fixesForAllGaps().forEach(fix -> FuzzTest.assertFits(fix.change(), input.text()));
            random.ints(OFFSETS, 0, input.text().length() + 1).forEach(offset -> {
                file.hover(offset, path -> Optional.empty())
                        .ifPresent(hover -> FuzzTest.assertWithin(hover.span(), input.text()));
                file.fixesAt(offset).forEach(fix -> FuzzTest.assertFits(fix.change(), input.text()));
            });
            convert(
                    file,
                    List.of(new LacWriter(), new AriWriter(), new MaudeWriter()).get(random.nextInt(3)));
        });
    }

    private static void convert(KnownFile file, Writer writer) {
        List<LocatedSpec> specs =
                file.report().specs().stream().map(SpecReport::spec).toList();
        if (!specs.isEmpty()
                && file.readProblems().stream().noneMatch(problem -> problem.severity() == Severity.ERROR)) {
            try {
                assertFalse(writer.write(specs, note -> {}).isEmpty());
            } catch (Writer.Inexpressible refusal) {
                assertFalse(refusal.getMessage().isEmpty());
            }
        }
    }
}
