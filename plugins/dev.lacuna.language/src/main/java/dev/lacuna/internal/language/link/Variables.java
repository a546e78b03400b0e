package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.xtext.ast.Named;
import dev.lacuna.internal.language.xtext.ast.VariableDeclaration;
import dev.lacuna.internal.language.xtext.ast.VariableName;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code var} declarations of a spec, and the checks that any new variable goes through. */
final class Variables {
    /**
     * A variable in scope.
     *
     * @param sound false if its declaration has an error, which leaves the terms that use it without a meaning
     */
    record Binding(Variable variable, Declared declared, boolean sound) {
        Binding unsound() {
            return new Binding(variable, declared, false);
        }
    }

    private final SpecSource source;
    private final Findings findings;
    private final SortNames sorts;
    private final Signature signature;
    private final Map<String, Binding> byName = new LinkedHashMap<>();

    Variables(SpecSource source, Findings findings, SortNames sorts, Signature signature) {
        this.source = source;
        this.findings = findings;
        this.sorts = sorts;
        this.signature = signature;
    }

    void declareAll() {
        source.each(VariableDeclaration.class, (declaration, statement) -> {
            if (source.isIntact(statement)) {
                Sort sort = sorts.resolve(declaration.getSort());
                String documentation = source.tokens().documentation(statement.first());
                declaration.getNames().forEach(name -> declare(name, sort, documentation));
            }
        });
    }

    private void declare(VariableName name, Sort sort, String documentation) {
        Binding binding = bind(name, sort, documentation);
        Binding earlier = byName.putIfAbsent(name.getName(), binding);
        if (earlier != null) {
            findings.error(
                    Code.DUPLICATE,
                    source.file().token(name),
                    "the variable " + quote(name.getName()) + " is already declared, with sort "
                            + quote(earlier.variable.sort().name()));
            if (!earlier.variable.equals(binding.variable)) {
                byName.put(name.getName(), earlier.unsound());
            }
        }
    }

    /** A variable may not hide a constant: a pattern would silently match more than it seems to. */
    Binding bind(Named named, Sort sort, String documentation) {
        String name = named.getName();
        int token = source.file().token(named);
        boolean hidesConstant = signature.symbolsNamed(name).stream().anyMatch(symbol -> symbol.arity() == 0)
                || !Literals.numerals(name, signature).isEmpty();
        if (hidesConstant) {
            findings.error(
                    Code.DUPLICATE,
                    token,
                    quote(name) + " is a constant, so it cannot name a variable"
                            + (named instanceof VariableName ? "" : "; `(t):S` gives a term a sort"));
        }
        Variable variable = new Variable(name, sort);
        Declared declared = findings.declare(named, token, new Definition.OfVariable(variable), documentation);
        return new Binding(variable, declared, !hidesConstant && sorts.isDeclared(sort));
    }

    Optional<Binding> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Set<String> names() {
        return byName.keySet();
    }

    List<Variable> declared() {
        return byName.values().stream()
                .filter(Binding::sound)
                .map(Binding::variable)
                .toList();
    }
}
