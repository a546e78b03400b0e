package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.rewrite.Axioms;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.ide.fix.Fixes;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules and the missing cases of one operation, grouped by the constructors in their left sides. It decides nothing:
 * each rule and each of the report's missing cases is exactly one leaf.
 *
 * @param operation has the verdict, and says whether more cases are missing than it lists
 * @param hiddenRules how many rules were left out to bound the size
 */
public record CaseTree(OperationReport operation, CaseNode.Split root, int hiddenRules) {
    private static final int MOST_RULES = 500;

    /**
     * The tree for a caret: of the operation that it is on, or else the one whose rule or declaration it is in. An
     * operation that comes from an {@code import} has its tree in its own file.
     */
    public static Optional<CaseTree> at(CheckedFile file, int offset) {
        return operationAt(file, offset).map(operation -> of(file, operation));
    }

    /** The tree of an operation in the file's report. */
    public static CaseTree of(CheckedFile file, OperationReport operation) {
        LinkedSpec spec = file.read().specAt(operation.span().offset()).orElseThrow();
        return DeepStack.call(() -> {
            Signature signature = spec.specification().signature();
            FreshVariables fresh = new FreshVariables("case");
            Application call = signature
                    .symbol(operation.profile())
                    .apply(operation.profile().arguments().stream()
                            .map(fresh::next)
                            .toList());
            Axioms axioms = new RewriteSystem(spec.specification()).axioms();
            List<LocatedRule> rules = LocatedRule.named(operation.profile().name(), spec, file.read())
                    .filter(located -> axioms.variants(located.rule()).stream()
                            .anyMatch(variant -> mayTake(variant, call, signature)))
                    .toList();
            List<Grouping.Leaf> leaves = new ArrayList<>();
            rules.stream()
                    .limit(MOST_RULES)
                    .forEach(rule -> leaves.add(new Grouping.Leaf(rule.rule().left(), covered(rule, spec))));
            for (int i = 0; i < operation.missing().size(); i++) {
                MissingCase missing = operation.missing().get(i);
                boolean guarded = !missing.guard().equals(Formula.TRUE) || !Terms.isLinear(missing.left());
                leaves.add(new Grouping.Leaf(
                        missing.left(),
                        new CaseNode.Missing(
                                operation.missingText().get(i), guarded, Fixes.addCase(file, operation, i))));
            }
            CaseNode.Split listed = new Grouping(spec.located().printer(), fresh).root(call, leaves);
            List<CaseNode> children = Stream.concat(listed.children().stream(), unlisted(file, operation).stream())
                    .toList();
            return new CaseTree(
                    operation, new CaseNode.Split(listed.label(), children), Math.max(0, rules.size() - MOST_RULES));
        });
    }

    /** Regrouping can give the arguments other sorts, so a rule for an associative operation may take any of its calls. */
    private static boolean mayTake(Rule rule, Application call, Signature signature) {
        return (call.symbol().isAssociative() && rule.head().equals(call.symbol()))
                || Unifier.unify(call, rule.left(), signature.order(), Budget.unlimited())
                        .isPresent();
    }

    private static Optional<CaseNode> unlisted(CheckedFile file, OperationReport operation) {
        return operation
                .covered()
                .counterexample()
                .filter(witness ->
                        operation.moreMissing() || operation.missing().isEmpty())
                .map(witness -> new CaseNode.Unlisted(
                        operation.missing().isEmpty() ? witness.text() + ", and perhaps more" : "… and more",
                        Fixes.addOtherwise(file, operation)));
    }

    private static CaseNode covered(LocatedRule located, LinkedSpec spec) {
        Rule rule = located.rule();
        Set<Variable> variables = Terms.variables(rule.left());
        variables.addAll(Formulas.freeVariables(rule.guard()));
        String label =
                spec.located().printer().declaring(variables).missingCase(new MissingCase(rule.left(), rule.guard()));
        return new CaseNode.Covered(
                label + (rule.otherwise() ? " otherwise" : ""),
                rule.isGuarded() || rule.otherwise() || !Terms.isLinear(rule.left()),
                located);
    }

    /** The report on the operation that a caret is on, or else on the first that its declaration or left side is about. */
    static Optional<OperationReport> operationAt(CheckedFile file, int offset) {
        ReadFile read = file.read();
        return read.specAt(offset).flatMap(spec -> {
            Stream<Profile> heads = spec.specification().own().rules().stream()
                    .filter(rule -> spec.located().places().of(rule).touches(offset))
                    .flatMap(rule ->
                            rule
                                    .head()
                                    .applicable(rule.left().arguments().stream()
                                            .map(Term::sort)
                                            .toList())
                                    .stream());
            Stream<Definition> inDeclaration = spec
                    .section()
                    .declarationOf(read.tokens().from(offset + 1) - 1)
                    .stream()
                    .flatMap(declaration -> IntStream.rangeClosed(declaration.first(), declaration.last())
                            .boxed())
                    .flatMap(token -> read.definitionOf(token).stream());
            return Stream.of(
                            profiles(read.occurrenceAt(offset).stream().map(name -> name.definition())),
                            heads,
                            profiles(inDeclaration))
                    .flatMap(profiles -> profiles)
                    .flatMap(profile -> reportOn(profile, spec, file).stream())
                    .findFirst();
        });
    }

    private static Stream<Profile> profiles(Stream<Definition> definitions) {
        return definitions.flatMap(definition ->
                definition.subject() instanceof Definition.OfProfile of ? Stream.of(of.profile()) : Stream.empty());
    }

    /** What an extension leaves uncovered goes before the verdict of the spec that declares the operation. */
    private static Optional<OperationReport> reportOn(Profile profile, LinkedSpec spec, CheckedFile file) {
        List<Specification> visible = spec.specification().closure();
        return Stream.concat(
                        file.reportOn(spec).stream().flatMap(report -> report.inherited().stream()),
                        file.report().specs().stream()
                                .filter(report -> visible.contains(report.spec().specification()))
                                .flatMap(report -> report.operations().stream()))
                .filter(operation -> operation.profile().equals(profile))
                .findFirst();
    }
}
