package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.text.Spelling;
import dev.lacuna.internal.model.Symbol;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The error for a name that means nothing with this number of arguments. */
record UnknownName(Context context, String name, int arity, Set<String> localVariables) {
    private static final Set<String> IN_BOOL = Set.of("true", "false", "not", "&&", "||");

    /** Reports it, unless an earlier error may be the cause. */
    void report(int token, boolean doubtful) {
        List<Symbol> namesakes = context.signature().symbolsNamed(name);
        if (namesakes.isEmpty() ? context.scope().mayDeclare(name) : doubtful) {
            return;
        }
        if (!namesakes.isEmpty()) {
            context.findings().error(Code.SORT_ERROR, token, wrongCount(namesakes));
        } else if (localVariables.contains(name) || context.variables().names().contains(name)) {
            context.findings().error(Code.SORT_ERROR, token, quote(name) + " is a variable, and takes no arguments");
        } else {
            boolean operator = context.tokens().kind(token).isOperator();
            context.findings()
                    .error(
                            Code.UNRESOLVED,
                            token,
                            (operator ? "unknown operator " : "unknown name ") + quote(name) + advice(operator));
        }
    }

    private String wrongCount(List<Symbol> namesakes) {
        String counts = namesakes.stream()
                .map(Symbol::arity)
                .distinct()
                .sorted()
                .map(count -> count == 0 ? "no" : count.toString())
                .collect(Collectors.joining(" or "));
        return quote(name) + " takes " + counts + (counts.equals("1") ? " argument" : " arguments") + ", here it has "
                + (arity == 0 ? "none" : String.valueOf(arity));
    }

    private String advice(boolean operator) {
        if (IN_BOOL.contains(name)) {
            return "; add `import Bool`";
        } else if (operator) {
            return "; declare it with `op` or `ctor`";
        } else if (Literals.isNumeral(name)) {
            return name.contains(".") ? "; add `import Real`" : "; declare it with `ctor`, or add `import Int`";
        } else if (context.scope().sorts.containsKey(name)) {
            return "; that is a sort, and a variable of it is written " + quote("x:" + name);
        }
        List<String> similar = similar();
        if (!similar.isEmpty()) {
            return Spelling.suggest(similar);
        }
        return arity == 0 ? "; if it is a variable, declare it with `var`" : "; declare it with `op` or `ctor`";
    }

    /** The names that would take this number of arguments, and that this one may be a slip for. */
    private List<String> similar() {
        return context.findings().similar(name, () -> {
            Stream<String> symbols = context.signature().symbols().stream()
                    .filter(symbol -> symbol.arity() == arity)
                    .map(Symbol::name);
            return arity > 0
                    ? symbols
                    : Stream.of(symbols, localVariables.stream(), context.variables().names().stream())
                            .flatMap(names -> names);
        });
    }
}
