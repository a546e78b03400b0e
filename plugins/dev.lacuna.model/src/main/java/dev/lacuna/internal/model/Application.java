package dev.lacuna.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A symbol applied to arguments. What would otherwise take a walk over the term is computed once, on construction. */
public final class Application implements Term {
    private static final long HUGE = Long.MAX_VALUE / 2;

    private final Symbol symbol;
    private final List<Term> arguments;
    private final Sort sort;
    private final long size;
    private final int depth;
    private final int hash;
    private final boolean ground;
    private final boolean constructorTerm;
    private final boolean axioms;

    Application(Symbol symbol, List<Term> arguments) {
        if (arguments.size() != symbol.arity()) {
            throw new IllegalArgumentException(symbol + " takes " + symbol.arity() + " arguments");
        }
        long nodes = 1;
        int deepest = 0;
        int mixed = symbol.hashCode();
        boolean allGround = true;
        boolean allConstructors = true;
        boolean anyAxioms = symbol.hasAxioms();
        for (int i = 0; i < arguments.size(); i++) {
            Term argument = arguments.get(i);
            nodes = Math.min(HUGE, nodes + argument.size());
            deepest = Math.max(deepest, argument.depth());
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + argument.hashCode();
            allGround &= argument.isGround();
            anyAxioms |= argument.hasAxioms();
            allConstructors &= argument.isConstructorTerm();
        }
        this.symbol = symbol;
        this.arguments = arguments;
        this.sort = symbol.resultFor(arguments);
        this.size = nodes;
        this.depth = deepest + 1;
        this.hash = mixed * 0x85EBCA6B + deepest;
        this.ground = allGround;
        this.axioms = anyAxioms;
        this.constructorTerm = allConstructors && symbol.constructs(arguments);
    }

    public Symbol symbol() {
        return symbol;
    }

    /** The same term with one argument replaced. */
    public Application with(int index, Term argument) {
        List<Term> replaced = new ArrayList<>(arguments);
        replaced.set(index, argument);
        return symbol.apply(replaced);
    }

    /** The same symbol applied to the images of the arguments. */
    @SuppressWarnings("ReferenceEquality") // It only saves a copy.
    public Application map(UnaryOperator<Term> image) {
        Term[] images = new Term[arguments.size()];
        boolean changed = false;
        for (int i = 0; i < images.length; i++) {
            images[i] = image.apply(arguments.get(i));
            changed |= images[i] != arguments.get(i);
        }
        return changed ? symbol.apply(images) : this;
    }

    @Override
    public List<Term> arguments() {
        return arguments;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public boolean isGround() {
        return ground;
    }

    @Override
    public boolean isConstructorTerm() {
        return constructorTerm;
    }

    @Override
    public boolean hasAxioms() {
        return axioms;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Application that
                        && hash == that.hash
                        && symbol.equals(that.symbol)
                        && arguments.equals(that.arguments));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return arguments.isEmpty()
                ? symbol.name()
                : arguments.stream().map(Term::toString).collect(Collectors.joining(", ", symbol.name() + "(", ")"));
    }
}
