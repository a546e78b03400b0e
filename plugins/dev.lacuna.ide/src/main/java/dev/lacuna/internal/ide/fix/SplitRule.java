package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.ide.sketch.Binding;
import dev.lacuna.internal.ide.sketch.Sketch;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.text.Unexpected;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Replaces a rule by one copy for each way to build a variable of its left side. It copies the rule's text, so that its
 * layout and comments are kept.
 */
final class SplitRule {
    private final ReadFile file;
    private final Tokens tokens;
    private final LinkedSpec spec;
    private final Statement statement;
    private final Variable variable;
    private final int token;

    private SplitRule(ReadFile file, LinkedSpec spec, Statement statement, Variable variable, int token) {
        this.file = file;
        this.tokens = file.tokens();
        this.spec = spec;
        this.statement = statement;
        this.variable = variable;
        this.token = token;
    }

    static Optional<Fix> at(ReadFile file, int offset) {
        Tokens tokens = file.tokens();
        int next = tokens.from(offset + 1);
        return file.specAt(offset)
                .flatMap(spec -> IntStream.of(next - 1, next - 2)
                        .filter(token -> token >= 0 && tokens.span(token).touches(offset))
                        .mapToObj(token -> DeepStack.call(() -> on(file, spec, token)))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .flatMap(SplitRule::offer));
    }

    private static Optional<SplitRule> on(ReadFile file, LinkedSpec spec, int token) {
        int offset = file.tokens().start(token);
        Optional<Definition.Subject> meaning = file.definitionOf(token).map(Definition::subject);
        return spec.specification().own().rules().stream()
                .filter(rule -> spec.located().places().of(rule).touches(offset))
                .filter(rule -> Formulas.isQuantifierFree(rule.guard())
                        || Formulas.subformulas(rule.guard()).stream()
                                .flatMap(part -> Formulas.bound(part).stream())
                                .noneMatch(bound ->
                                        bound.name().equals(file.tokens().name(token))))
                .flatMap(rule -> Terms.variables(rule.left()).stream())
                .filter(variable -> variable.equals(spec.section().anonymous(token, variable.sort()))
                        || meaning.equals(Optional.of(new Definition.OfVariable(variable))))
                .findFirst()
                .flatMap(variable -> spec.section()
                        .declarationOf(token)
                        .map(statement -> new SplitRule(file, spec, statement, variable, token)));
    }

    private Optional<Fix> offer() {
        List<Term> shapes = Shapes.of(variable.sort(), spec.specification());
        return shapes.stream().allMatch(Variable.class::isInstance)
                ? Optional.empty()
                : Optional.of(new Fix(
                        "Split the rule on " + Unexpected.quote(tokens, token),
                        Fix.Kind.SPLIT_RULE,
                        file,
                        tokens.span(token),
                        draft -> write(shapes, draft)));
    }

    private void write(List<Term> shapes, Draft draft) {
        SpecDraft inSpec = draft.in(spec);
        Set<String> inUse = new HashSet<>(file.outline().names(statement));
        // The variable's name is free again, unless the rule gives it a sort of its own.
        if (spec.specification().own().variables().contains(variable)) {
            inUse.remove(variable.name());
        }
        Sketch sketch = Sketch.of(tokens, statement);
        List<String> copies = new ArrayList<>();
        for (Term shape : shapes) {
            Term named = variable.isAnonymous() ? shape : inSpec.names().rename(shape, inUse);
            copies.add(copy(
                    sketch,
                    named,
                    spec.located().printer().declaring(inSpec.names().all()).term(named)));
        }
        int start = tokens.start(statement.first());
        String separator = tokens.startsLine(statement.first())
                ? TextLines.newline(file.text(), start) + TextLines.indentation(file.text(), start)
                : " ";
        draft.replace(tokens.span(statement.first(), statement.last()), Snippet.of(String.join(separator, copies)));
    }

    private String copy(Sketch sketch, Term shape, String written) {
        Binding binding = Binding.of(
                shape instanceof Application call
                        ? Fixity.of(call.symbol().name(), call.symbol().arity())
                        : Fixity.APPLICATION);
        StringBuilder text = new StringBuilder();
        int copied = tokens.start(statement.first());
        for (int use = statement.first(); use <= statement.last(); use++) {
            if (use != token
                    && (variable.isAnonymous() || !file.definitionOf(use).equals(file.definitionOf(token)))) {
                continue;
            }
            List<Sketch> path = sketch.pathTo(use);
            Sketch part = path.get(path.size() - 1);
            Sketch parent = path.get(path.size() - 2);
            boolean operator = parent.form() == Sketch.Form.INFIX || parent.form() == Sketch.Form.PREFIX;
            Fixity.Side side = use < parent.token() ? Fixity.Side.LEFT : Fixity.Side.RIGHT;
            boolean enclosed = operator
                    && part.parentheses() == 0
                    && Binding.of(parent, tokens).encloses(binding, side);
            text.append(file.text(), copied, tokens.start(use)).append(enclosed ? "(" + written + ")" : written);
            copied = tokens.end(part.last());
        }
        return text.append(file.text(), copied, tokens.end(statement.last())).toString();
    }
}
