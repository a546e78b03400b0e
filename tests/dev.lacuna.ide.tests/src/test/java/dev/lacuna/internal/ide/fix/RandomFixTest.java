package dev.lacuna.internal.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** On random specs, what is printed reads back as the same term, and the fix closes every gap. */
class RandomFixTest {
    private static final int ROUNDS = Integer.getInteger("lacuna.specs", 200);

    private final LacunaProject project = new LacunaProject();

    private static Budget budget() {
        return Budget.ofSteps(5_000_000);
    }

    @Test
    void printedCasesParseAgainAndTheFixCoversThem() {
        int gaps = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            String text = RandomSpec.text(new Random(seed), false);
            CheckedFile file = sound(text);
            for (OperationReport operation : spec(file).operations()) {
                operation.covered().counterexample().ifPresent(witness -> assertCall(text, witness.text(), operation));
                for (int i = 0; i < operation.missing().size(); i++) {
                    Term read = read(text, "rule " + operation.missingText().get(i) + " -> ?");
                    assertEquals(shape(operation.missing().get(i).left()), shape(read), text);
                    gaps++;
                }
            }
            FixAll fixed = FixAll.of(project, "a.lac", text, RandomFixTest::budget);
            assertEquals(List.of(), errors(fixed.file()), fixed.text());
            assertEquals(unreachable(file), unreachable(fixed.file()), fixed.text());
            for (OperationReport operation : spec(fixed.file()).operations()) {
                assertEquals("yes", operation.covered().word(), fixed.text());
            }
        }
        assertTrue(gaps > ROUNDS, "the specs have too few gaps to test anything");
    }

    @Test
    void casesWithGuardsParseAgainAndTheFixCoversThem() {
        int guarded = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            String text = RandomSpec.text(new Random(seed), true);
            CheckedFile file = sound(text);
            for (OperationReport operation : spec(file).operations()) {
                for (int i = 0; i < operation.missing().size(); i++) {
                    MissingCase missing = operation.missing().get(i);
                    Printer printer = spec(file).spec().printer();
                    String left = printer.term(missing.left());
                    Term read = read(
                            text,
                            "rule " + left + " -> ?"
                                    + operation.missingText().get(i).substring(left.length()));
                    assertEquals(shape(missing.left()), shape(read), text);
                    guarded += missing.guard().equals(Formula.TRUE) ? 0 : 1;
                }
            }
            FixAll fixed = FixAll.of(project, "a.lac", text, RandomFixTest::budget);
            assertEquals(List.of(), errors(fixed.file()), fixed.text());
            assertEquals(unreachable(file), unreachable(fixed.file()), fixed.text());
            for (OperationReport operation : spec(fixed.file()).operations()) {
                assertEquals("yes", operation.covered().word(), operation.covered() + " in " + fixed.text());
            }
        }
        assertTrue(guarded > ROUNDS / 10, "the specs have too few guarded gaps to test anything");
    }

    private void assertCall(String text, String witness, OperationReport operation) {
        Application call = assertInstanceOf(Application.class, read(text, "eval " + witness));
        assertTrue(call.isGround() && call.symbol().profiles().contains(operation.profile()), witness + " in " + text);
    }

    /** The left side or the term of a declaration that is added to the spec. */
    private Term read(String text, String declaration) {
        var own = spec(sound(text.substring(0, text.lastIndexOf("end")) + declaration + " end"))
                .spec()
                .specification()
                .own();
        return own.queries().isEmpty()
                ? own.rules().get(own.rules().size() - 1).left()
                : assertInstanceOf(Query.Eval.class, own.queries().get(0)).term();
    }

    /** The term without the names of its variables, and comparable across signatures. */
    private static List<Object> shape(Term term) {
        return Terms.subterms(term).stream()
                .<Object>map(
                        part -> part instanceof Application call ? call.symbol().profiles() : part.sort())
                .toList();
    }

    private CheckedFile sound(String text) {
        CheckedFile file = project.check("a.lac", text, budget());
        assertEquals(List.of(), errors(file), text);
        return file;
    }

    private static SpecReport spec(CheckedFile file) {
        return file.report().specs().get(0);
    }

    private static List<Problem> errors(CheckedFile file) {
        return file.report().problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
    }

    private static long unreachable(CheckedFile file) {
        return file.report().problems().stream()
                .filter(problem -> problem.code() == Code.UNREACHABLE_RULE)
                .count();
    }
}
