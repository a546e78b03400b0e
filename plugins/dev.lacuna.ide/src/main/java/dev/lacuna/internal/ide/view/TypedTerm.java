package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;

/**
 * A term as a user typed it or a report printed it, read in a spec.
 *
 * @param term none if the text is no term of the spec
 * @param error what is wrong with it, if that can be said
 */
record TypedTerm(Optional<Term> term, Optional<String> error) {
    /** Resolves names and sorts by reading the text as a query of the spec. */
    static TypedTerm read(LacunaProject project, ReadFile file, LinkedSpec around, String text, Budget budget) {
        Section section = around.section();
        int at = file.tokens().end(section.name().orElse(section.keyword()));
        String query = " eval " + text + "\n";
        ReadFile read =
                project.read(file.path(), new Change(List.of(Edit.insert(at, query))).applyTo(file.text()), budget);
        LinkedSpec spec = read.specs().get(file.specs().indexOf(around));
        Optional<String> error = read.problems().stream()
                .filter(problem ->
                        problem.span().offset() > at && problem.span().offset() < at + query.length())
                .map(Problem::message)
                .findFirst();
        Optional<Query> parsed = spec.specification().own().queries().stream()
                .findFirst()
                .filter(first ->
                        read.tokens().from(spec.located().places().of(first).end())
                                == read.tokens().from(at + query.length()));
        if (error.isEmpty()
                && profiles(spec).equals(profiles(around))
                && parsed.isPresent()
                && parsed.get() instanceof Query.Eval eval) {
            Signature signature = around.specification().signature();
            return new TypedTerm(Optional.of(DeepStack.call(() -> signature.adopt(eval.term()))), error);
        }
        return new TypedTerm(Optional.empty(), error);
    }

    private static List<List<Profile>> profiles(LinkedSpec spec) {
        return spec.specification().signature().symbols().stream()
                .map(Symbol::profiles)
                .toList();
    }
}
