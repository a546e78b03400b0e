package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.model.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A rewrite system as it was written. A parser fills it in. A name that is no symbol is a variable. */
public final class Syntax {
    /**
     * A function symbol.
     *
     * @param sorts those of the arguments and last that of the result, or none if they are to be inferred
     * @param role if the file states it
     */
    public record Declaration(
            Tree name, int arity, List<Tree> sorts, Set<Profile.Attribute> axioms, Optional<Profile.Role> role) {}

    /** A premise of a conditional rule. */
    public record Condition(Tree left, Relation relation, Tree right) {}

    /**
     * A rule.
     *
     * @param guard the constraint of a logically constrained rule
     * @param variables those whose sorts are stated, each with its sort as an argument
     * @param relative whether endless rewriting may use it without counting as such
     */
    public record RuleText(
            Span span,
            Tree left,
            Tree right,
            List<Condition> conditions,
            Optional<Tree> guard,
            List<Tree> variables,
            boolean relative) {}

    /** An abbreviation for a term of arithmetic. Its parameters have their sorts as arguments. */
    public record Macro(List<Tree> parameters, Tree result, Tree body) {}

    public final Map<String, Tree> sorts = new LinkedHashMap<>();
    public final Map<String, Declaration> symbols = new LinkedHashMap<>();
    public final Map<String, Macro> macros = new HashMap<>();
    public final List<RuleText> rules = new ArrayList<>();
    public final List<Problem> problems = new ArrayList<>();
    /** The names in each rule that could not be read, its head first. */
    public final List<List<String>> lostRules = new ArrayList<>();

    /** The place that stands for the whole system. */
    public Span header = new Span(0, 0);
    /** Whether the file has the theory of the integers. */
    public boolean integers;
    /** Whether text was lost that may bear on any symbol. */
    public boolean incomplete;
    /** Whether the file is of a kind that has no meaning here. */
    public boolean refused;
    /** Whether the file asks only about rewriting that starts at certain terms. */
    public boolean startTerms;
    /** The name of a strategy that forbids some steps. */
    public Optional<String> strategy = Optional.empty();

    /** The axioms that {@code A}, {@code C} or {@code AC} stands for. */
    public static Optional<Set<Profile.Attribute>> axioms(String theory) {
        return switch (theory) {
            case "A" -> Optional.of(Set.of(Profile.Attribute.ASSOC));
            case "C" -> Optional.of(Set.of(Profile.Attribute.COMM));
            case "AC" -> Optional.of(Set.of(Profile.Attribute.ASSOC, Profile.Attribute.COMM));
            default -> Optional.empty();
        };
    }

    /** Gives the file one error instead of all others. */
    public void refuse(Code code, Span span, String message) {
        refused = true;
        problems.clear();
        problems.add(new Problem(code, span, message));
    }

    /** Whether every symbol has its sorts stated. */
    public boolean isSorted() {
        return integers
                || (!symbols.isEmpty()
                        && symbols.values().stream()
                                .noneMatch(symbol -> symbol.sorts().isEmpty()));
    }
}
