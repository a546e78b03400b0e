package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.link.Variables.Binding;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.syntax.Rejected;
import dev.lacuna.internal.language.xtext.ast.Application;
import dev.lacuna.internal.language.xtext.ast.Binder;
import dev.lacuna.internal.language.xtext.ast.Connective;
import dev.lacuna.internal.language.xtext.ast.Expression;
import dev.lacuna.internal.language.xtext.ast.Group;
import dev.lacuna.internal.language.xtext.ast.Hole;
import dev.lacuna.internal.language.xtext.ast.InlineVariable;
import dev.lacuna.internal.language.xtext.ast.Minus;
import dev.lacuna.internal.language.xtext.ast.Named;
import dev.lacuna.internal.language.xtext.ast.Negation;
import dev.lacuna.internal.language.xtext.ast.OpaqueValue;
import dev.lacuna.internal.language.xtext.ast.Operator;
import dev.lacuna.internal.language.xtext.ast.Quantifier;
import dev.lacuna.internal.language.xtext.ast.SymbolName;
import dev.lacuna.internal.language.xtext.ast.Wildcard;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Looks up the names of one rule or query. Each unknown name is a mistake of its own, so all are reported; sorts are
 * checked only if there is none.
 */
final class NameResolver {
    private final Context context;
    private final Map<String, Binding> local = new HashMap<>();
    private final Set<InlineVariable> declaring = new HashSet<>();
    private final Set<String> reported = new HashSet<>();
    private final List<Reading> references = new ArrayList<>();
    private final List<Phrase> holes = new ArrayList<>();
    private boolean holesAllowed;
    private boolean failed;
    private boolean doubtful;

    NameResolver(Context context) {
        this.context = context;
    }

    /** Runs the reading of the declaration, reports what stops it, and links the names as far as they are known. */
    <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Rejected rejected) {
            rejected.problem()
                    .filter(problem -> !doubtful || problem.code() != Code.SORT_ERROR)
                    .ifPresent(context.findings()::error);
            return Optional.empty();
        } finally {
            references.forEach(this::link);
        }
    }

    void requireResolved() {
        if (failed) {
            throw Rejected.quietly();
        }
    }

    /** Declares each {@code x:S} that no quantifier binds, for the whole rule or query. */
    void declareInline(Phrase phrase) {
        declareInline(phrase, new HashSet<>());
    }

    private void declareInline(Phrase phrase, Set<String> quantified) {
        List<String> entering = new ArrayList<>(0);
        if (phrase.source() instanceof Quantifier quantifier) {
            quantifier.getBinders().stream()
                    .map(Binder::getName)
                    .filter(quantified::add)
                    .forEach(entering::add);
        } else if (phrase.source() instanceof InlineVariable inline
                && !quantified.contains(inline.getName())
                && !local.containsKey(inline.getName())) {
            Sort sort = context.sorts().resolve(inline.getSort());
            local.put(inline.getName(), context.variables().bind(inline, sort, ""));
            declaring.add(inline);
        }
        for (Phrase operand : phrase.operands()) {
            declareInline(operand, quantified);
        }
        entering.forEach(quantified::remove);
    }

    Reading rightSide(Phrase phrase) {
        holesAllowed = true;
        Reading reading = term(phrase);
        holesAllowed = false;
        return reading;
    }

    List<Phrase> holes() {
        return holes;
    }

    Optional<Binding> variable(String name) {
        return Optional.ofNullable(local.get(name)).or(() -> context.variables().named(name));
    }

    Reading formula(Phrase phrase) {
        Expression source = phrase.source();
        if (source instanceof Quantifier quantifier) {
            return quantified(phrase, quantifier);
        } else if (source instanceof Connective || source instanceof Negation) {
            boolean equation = FormulaReader.isEquation(phrase, context.tokens());
            List<Reading> operands = new ArrayList<>();
            for (Phrase operand : phrase.operands()) {
                operands.add(equation ? term(operand) : formula(operand));
            }
            return new Reading(phrase, operands, List.of());
        }
        String name = context.tokens().name(phrase.token());
        boolean truth = source instanceof Application
                && phrase.operands().isEmpty()
                && (name.equals("true") || name.equals("false"))
                && variable(name).isEmpty();
        return truth ? new Reading(phrase, List.of(), List.of()) : term(phrase);
    }

    private Reading quantified(Phrase phrase, Quantifier quantifier) {
        Map<String, Optional<Binding>> hidden = new HashMap<>();
        List<Variable> bound = new ArrayList<>();
        Optional<Sort> shared = Optional.empty();
        for (int i = quantifier.getBinders().size() - 1; i >= 0; i--) {
            Binder binder = quantifier.getBinders().get(i);
            if (binder.getSort() != null) {
                shared = Optional.of(context.sorts().resolve(binder.getSort()));
            }
            Binding binding = context.variables().bind(binder, shared.orElseGet(() -> impliedSort(binder)), "");
            failed |= !binding.sound();
            Optional<Binding> outer = Optional.ofNullable(local.put(binder.getName(), binding));
            if (hidden.putIfAbsent(binder.getName(), outer) != null) {
                error(Code.DUPLICATE, token(binder), quote(binder.getName()) + " is quantified twice");
            }
            bound.add(0, binding.variable());
        }
        Reading reading = new Reading(phrase, List.of(formula(phrase.operands().get(0))), List.of());
        reading.bound = bound;
        hidden.forEach((name, outer) -> local.compute(name, (key, inner) -> outer.orElse(null)));
        return reading;
    }

    private Sort impliedSort(Binder binder) {
        String name = binder.getName();
        Optional<Binding> namesake = context.variables().named(name).or(() -> variable(name));
        if (namesake.isEmpty() && !context.scope().doubtfulNames.contains(name)) {
            error(
                    Code.UNRESOLVED,
                    token(binder),
                    quote(name) + " has no sort; write " + quote(name + " : S") + " or declare it with `var`");
        }
        return namesake.filter(Binding::sound)
                .map(found -> found.variable().sort())
                .orElse(Sort.NONE);
    }

    private int token(Binder binder) {
        return context.source().file().token(binder);
    }

    Reading term(Phrase phrase) {
        Expression source = phrase.source();
        if (source instanceof Connective || source instanceof Negation || source instanceof Quantifier) {
            error(
                    Code.SORT_ERROR,
                    phrase.token(),
                    quote(context.tokens().written(phrase.token())) + " makes a formula, but a term is needed here");
            return new Reading(phrase, List.of(), List.of());
        } else if (source instanceof InlineVariable inline) {
            return inline(phrase, inline);
        } else if (source instanceof Group group) {
            List<Reading> inner = List.of(term(phrase.operands().get(0)));
            return new Reading(
                    phrase,
                    inner,
                    List.of(new Meaning.Ascription(known(context.sorts().resolve(group.getSort())))));
        } else if (source instanceof OpaqueValue value) {
            Sort sort = known(context.sorts().resolve(phrase.token(), value::setTarget));
            return failed
                    ? new Reading(phrase, List.of(), List.of())
                    : leaf(phrase, Literals.opaque(phrase, sort, value.getIndex(), context));
        } else if (source instanceof Wildcard wildcard && wildcard.getSort() != null) {
            return leaf(
                    phrase,
                    context.source()
                            .section()
                            .anonymous(phrase.token(), known(context.sorts().resolve(wildcard.getSort()))));
        } else if (source instanceof Hole && !holesAllowed) {
            error(Code.SYNTAX, phrase.token(), "`?` can only stand in the right side of a rule");
        } else if (source instanceof Hole) {
            holes.add(phrase);
        } else if (!(source instanceof Wildcard)) {
            return Literals.isRoot(phrase, context) ? leaf(phrase, Literals.root(phrase, context)) : named(phrase);
        }
        return new Reading(phrase, List.of(), List.of());
    }

    private Reading inline(Phrase phrase, InlineVariable inline) {
        Binding binding = variable(inline.getName()).orElseThrow();
        if (!declaring.contains(inline)) {
            context.findings().refer(phrase.token(), binding.declared());
            Sort sort = known(context.sorts().resolve(inline.getSort()));
            if (!failed && binding.sound() && !sort.equals(binding.variable().sort())) {
                error(
                        Code.SORT_ERROR,
                        phrase.token(),
                        quote(inline.getName()) + " already has sort "
                                + quote(binding.variable().sort().name()) + " here");
            }
        }
        return use(phrase, binding);
    }

    private Reading named(Phrase phrase) {
        String name = context.tokens().name(phrase.token());
        int arity = phrase.operands().size();
        doubtful |= context.scope().doubtfulNames.contains(name)
                || (context.scope().lacksImport && (phrase.source() instanceof Operator || Literals.isNumeral(name)));
        Optional<Binding> variable = arity == 0 ? variable(name) : Optional.empty();
        Reading reading;
        if (variable.isPresent()) {
            reading = use(phrase, variable.get());
            reading.target = variable.get().declared();
        } else {
            List<Symbol> symbols = context.signature().symbolsNamed(name);
            List<Meaning> meanings = meanings(phrase, name, symbols);
            List<Reading> operands = new ArrayList<>(arity);
            for (Phrase operand : phrase.operands()) {
                operands.add(term(operand));
            }
            reading = new Reading(phrase, operands, meanings);
            if (symbols.size() == 1 && (meanings.isEmpty() || meanings.get(0) instanceof Meaning.Call)) {
                reading.target = context.scope()
                        .profiles
                        .get(Scope.Rank.of(symbols.get(0).profiles().get(0)));
            }
        }
        references.add(reading);
        return reading;
    }

    private List<Meaning> meanings(Phrase phrase, String name, List<Symbol> symbols) {
        int arity = phrase.operands().size();
        List<Meaning> meanings = new ArrayList<>(1);
        for (Symbol symbol : symbols) {
            if (symbol.arity() == arity) {
                meanings.add(new Meaning.Call(symbol));
            }
            if (!context.scope().doubtfulSorts.isEmpty()) {
                for (Profile profile : symbol.profiles()) {
                    profile.arguments().forEach(this::noteDoubt);
                    noteDoubt(profile.result());
                }
            }
        }
        if (arity == 0) {
            meanings.addAll(Literals.numerals(name, context.signature()));
        }
        if (meanings.isEmpty()) {
            failed = true;
            if (reported.add(name)) {
                new UnknownName(context, name, arity, local.keySet()).report(phrase.token(), doubtful);
            }
        }
        return meanings;
    }

    private Reading use(Phrase phrase, Binding binding) {
        failed |= !binding.sound();
        noteDoubt(binding.variable().sort());
        return leaf(phrase, binding.variable());
    }

    private static Reading leaf(Phrase phrase, Term term) {
        return new Reading(phrase, List.of(), List.of(new Meaning.Leaf(term, 0)));
    }

    private Sort known(Sort sort) {
        failed |= !context.sorts().isDeclared(sort);
        noteDoubt(sort);
        return sort;
    }

    private void noteDoubt(Sort sort) {
        doubtful |= context.scope().doubtfulSorts.contains(sort);
    }

    private void error(Code code, int token, String message) {
        context.findings().error(code, token, message);
        failed = true;
    }

    private void link(Reading reading) {
        Declared target = reading.target;
        Named element = target == null ? null : (Named) target.element();
        Expression source = reading.phrase.source();
        if (source instanceof Application application) {
            application.setTarget(element);
        } else if (source instanceof Operator operator) {
            operator.setTarget((SymbolName) element);
        } else if (source instanceof Minus minus) {
            minus.setTarget((SymbolName) element);
        }
        if (target != null) {
            context.findings().refer(reading.phrase.token(), target);
        }
    }
}
