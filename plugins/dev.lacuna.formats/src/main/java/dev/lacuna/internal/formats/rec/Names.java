package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.formats.rec.Syntax.Tree;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Resolves the names in terms, and checks their sorts. */
final class Names {
    private final Signature signature;
    private final Map<String, Variable> variables;
    private final Map<String, Hole> holes;
    private final BiConsumer<Token, String> undeclared;
    private final Consumer<Problem> problems;

    Names(
            Signature signature,
            Map<String, Variable> variables,
            Map<String, Hole> holes,
            BiConsumer<Token, String> undeclared,
            Consumer<Problem> problems) {
        this.signature = signature;
        this.variables = variables;
        this.holes = holes;
        this.undeclared = undeclared;
        this.problems = problems;
    }

    /** The term, or nothing if an error in it has been reported. */
    Optional<Term> term(Tree tree, Optional<Sort> expected) {
        if (tree.arguments().isEmpty() && isVariableAndConstant(tree.name().text())) {
            problems.accept(tree.name()
                    .problem(
                            Code.DUPLICATE,
                            "`" + tree.name().text() + "` is declared as a variable and as a constant"));
            return Optional.empty();
        }
        Optional<Term> term = Optional.<Term>ofNullable(
                        variables.get(tree.name().text()))
                .or(() -> Optional.ofNullable(holes.get(tree.name().text())))
                .filter(leaf -> tree.arguments().isEmpty())
                .or(() -> application(tree, expected));
        if (term.isPresent() && expected.isPresent() && !term.get().sort().equals(expected.get())) {
            return sortError(tree, "has the sort " + term.get().sort() + ", where " + expected.get() + " is expected");
        }
        return term;
    }

    private boolean isVariableAndConstant(String name) {
        return variables.containsKey(name)
                && signature.symbolsNamed(name).stream().anyMatch(symbol -> symbol.arity() == 0);
    }

    private Optional<Term> application(Tree tree, Optional<Sort> expected) {
        List<Symbol> named = signature.symbolsNamed(tree.name().text());
        int arity = tree.arguments().size();
        List<Symbol> candidates =
                named.stream().filter(symbol -> symbol.arity() == arity).toList();
        if (named.isEmpty()) {
            undeclared.accept(tree.name(), "name");
            return Optional.empty();
        } else if (candidates.isEmpty()) {
            int wanted = named.get(0).arity();
            return sortError(
                    tree, "takes " + wanted + (wanted == 1 ? " argument" : " arguments") + ", here it has " + arity);
        } else if (candidates.size() > 1 && expected.isPresent()) {
            candidates = candidates.stream()
                    .filter(symbol -> profile(symbol).result().equals(expected.get()))
                    .toList();
        }
        List<Term> arguments = new ArrayList<>();
        for (Tree argument : tree.arguments()) {
            int index = arguments.size();
            List<Sort> allowed = candidates.stream()
                    .map(symbol -> profile(symbol).arguments().get(index))
                    .distinct()
                    .toList();
            Optional<Term> resolved =
                    term(argument, allowed.size() == 1 ? Optional.of(allowed.get(0)) : Optional.empty());
            if (resolved.isEmpty()) {
                return resolved;
            }
            arguments.add(resolved.get());
            candidates = candidates.stream()
                    .filter(symbol -> profile(symbol)
                            .arguments()
                            .get(index)
                            .equals(resolved.get().sort()))
                    .toList();
        }
        return candidates.size() == 1
                ? Optional.of(candidates.get(0).apply(arguments))
                : sortError(
                        tree,
                        candidates.isEmpty()
                                ? "has no declaration that fits here"
                                : "has several declarations that fit here");
    }

    private static Profile profile(Symbol symbol) {
        return symbol.profiles().get(0);
    }

    private Optional<Term> sortError(Tree tree, String predicate) {
        problems.accept(tree.name().problem(Code.SORT_ERROR, "`" + tree.name().text() + "` " + predicate));
        return Optional.empty();
    }
}
