package dev.lacuna.internal.language;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.language.xtext.ast.AstFactory;
import dev.lacuna.internal.language.xtext.ast.AstPackage;
import dev.lacuna.internal.language.xtext.ast.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;

/** The Xtext validator: an adapter that runs core's checker on a linked file. */
public final class LacunaValidator extends AbstractDeclarativeValidator {
    private record Task(List<LocatedSpec> specs, List<Problem> readingProblems, Budget budget) {}

    /** Validates a bare root: the specs hold all that the checker needs, which spares a walk over every term. */
    FileReport report(List<LocatedSpec> specs, List<Problem> readingProblems, Budget budget) {
        Map<Object, Object> context = new HashMap<>();
        context.put(Task.class, new Task(specs, readingProblems, budget));
        validate(AstFactory.eINSTANCE.createSourceFile(), new BasicDiagnostic(), context);
        return (FileReport) Objects.requireNonNull(context.get(FileReport.class));
    }

    @Check
    public void analyse(SourceFile file) {
        if (getContext().get(Task.class) instanceof Task task) {
            FileReport report = Checker.check(task.specs, task.readingProblems, task.budget);
            getContext().put(FileReport.class, report);
            report.problems().forEach(problem -> accept(file, problem));
        }
    }

    private void accept(SourceFile file, Problem problem) {
        int offset = problem.span().offset();
        int length = problem.span().length();
        String code = problem.code().id();
        switch (problem.severity()) {
            case ERROR -> acceptError(problem.message(), file, offset, length, code);
            case WARNING -> acceptWarning(problem.message(), file, offset, length, code);
            case INFORMATION -> acceptInfo(problem.message(), file, offset, length, code);
        }
    }

    /** Xtext would swallow some exceptions, and a cancellation must reach the caller as it is. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }

    /** The root is in no resource that could name its language, and no other language has this package. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(AstPackage.eINSTANCE);
    }
}
