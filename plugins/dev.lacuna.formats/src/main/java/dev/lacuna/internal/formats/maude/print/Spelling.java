package dev.lacuna.internal.formats.maude.print;

import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.syntax.Keywords;
import dev.lacuna.internal.formats.source.Names;
import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** The names that one written module gives to the sorts and symbols of a spec, and its terms under them. */
final class Spelling {
    private static final Sort BOOL = new Sort("Bool");
    private static final Set<String> PUNCTUATION = Keywords.words("= := : :: /\\ -> ~> => if is");
    private static final Set<String> OF_TRUTH = Keywords.words("true false _==_ _=/=_ == =/= then else fi");
    private static final Set<String> OF_INT = Keywords.words("""
            not and or xor implies s sd quo rem modExp gcd lcm min max abs divides ~ & | << >> - + * ^ < <= > >=
            _-_ _+_ _*_ _^_ _<_ _<=_ _>_ _>=_ -_
            """);
    private static final Set<String> SORTS_OF_INT = Keywords.words("Zero NzNat Nat NzInt Int");

    private final Signature signature;
    private final boolean truth;
    private final boolean sharedBool;
    private final Map<Sort, String> sorts = new HashMap<>();
    private final Map<Symbol, String> symbols = new HashMap<>();
    private final Set<Symbol> qualified = new HashSet<>();

    /** With {@code truth}, the module imports Maude's {@code TRUTH}; with numbers it imports {@code INT} too. */
    Spelling(Signature signature, boolean truth, Consumer<Writer.Note> notes) {
        this.signature = signature;
        this.truth = truth;
        sharedBool = truth
                && signature.sorts().contains(BOOL)
                && signature.order().kind(BOOL).size() == 1
                && signature.constructorsInKind(BOOL).stream()
                        .map(symbol -> symbol.name() + symbol.arity())
                        .sorted()
                        .toList()
                        .equals(List.of("false0", "true0"));
        nameSorts(notes);
        nameSymbols(notes);
    }

    boolean hasNumbers() {
        return signature.sorts().stream().anyMatch(signature::isNumeric);
    }

    boolean isImported(Sort sort) {
        return signature.isNumeric(sort) || (sharedBool && sort.equals(BOOL));
    }

    boolean isImported(Profile profile) {
        return profile.role() == Profile.Role.BUILT_IN
                || (profile.isConstructor() && sharedBool && profile.result().equals(BOOL));
    }

    private void nameSorts(Consumer<Writer.Note> notes) {
        Names names = new Names(
                signature.sorts().stream().map(sort -> word(sort.name())).toList(),
                name -> isPunctuation(name)
                        || name.equals("<")
                        || Keywords.startsStatement(name)
                        || (truth && name.equals(BOOL.name()))
                        || (hasNumbers() && SORTS_OF_INT.contains(name)));
        for (Sort sort : signature.sorts()) {
            sorts.put(
                    sort,
                    isImported(sort)
                            ? sort.name()
                            : names.take(word(sort.name())).replace('_', '\''));
            noteChange(sort.name(), sort(sort), notes);
        }
    }

    private void nameSymbols(Consumer<Writer.Note> notes) {
        Set<String> taken = new HashSet<>();
        signature.symbols().forEach(symbol -> taken.add(symbol.name()));
        Map<String, String> chosen = new HashMap<>();
        for (Symbol symbol : signature.symbols()) {
            String name = symbol.name();
            if (!symbol.profiles().stream().allMatch(this::isImported)) {
                name = chosen.computeIfAbsent(name, wish -> {
                    String free = word(wish);
                    while (isReserved(free) || (!free.equals(wish) && !taken.add(free))) {
                        free += "'";
                    }
                    return free;
                });
                noteChange(symbol.name(), name, notes);
            }
            symbols.put(symbol, name);
            if (signature.symbolsNamed(symbol.name()).stream()
                    .anyMatch(other -> !other.equals(symbol) && kinds(other).equals(kinds(symbol)))) {
                qualified.add(symbol);
            }
        }
    }

    private List<Sort> kinds(Symbol symbol) {
        return symbol.profiles().get(0).arguments().stream()
                .map(signature.order()::representative)
                .toList();
    }

    private static void noteChange(String before, String after, Consumer<Writer.Note> notes) {
        if (!before.equals(after)) {
            notes.accept(new Writer.Note("`" + before + "` is renamed to `" + after + "`", false));
        }
    }

    private static boolean isPunctuation(String name) {
        return PUNCTUATION.contains(name) || Keywords.OPENING.contains(name) || Keywords.CLOSING.contains(name);
    }

    boolean isReserved(String name) {
        return isPunctuation(name)
                || name.equals(Expression.Var.OPEN)
                || (truth && OF_TRUTH.contains(name))
                || (hasNumbers() && (OF_INT.contains(name) || name.matches("-?[0-9]+")));
    }

    /** The name as one token that is no mixfix form, string, comment or variable with its sort. */
    static String word(String name) {
        String plain = name.equals("::") ? name : name.replaceAll("[\\s\\p{Z}\\p{Cntrl}_`\"()\\[\\]{},.:]", "-");
        return plain.isEmpty() || plain.startsWith("---") || plain.startsWith("***") ? "x" + plain : plain;
    }

    String sort(Sort sort) {
        return Objects.requireNonNull(sorts.get(sort));
    }

    boolean isSymbol(String name) {
        return symbols.containsValue(name);
    }

    private static boolean isInfix(Symbol symbol) {
        return symbol.arity() == 2 && symbol.name().matches("[-+*/%^<>=:&|]+");
    }

    /** The name in the symbol's declaration. */
    String declared(Symbol symbol) {
        return isInfix(symbol) ? "_" + symbols.get(symbol) + "_" : Objects.requireNonNull(symbols.get(symbol));
    }

    /** The term; of the variables, those that are not declared get their sorts. */
    String term(Term term, Set<Variable> declared) {
        StringBuilder text = new StringBuilder();
        write(term, false, declared, text);
        return text.toString();
    }

    String operand(Term term, Set<Variable> declared) {
        StringBuilder text = new StringBuilder();
        write(term, true, declared, text);
        return text.toString();
    }

    private void write(Term term, boolean operand, Set<Variable> declared, StringBuilder text) {
        if (term instanceof Variable variable) {
            text.append(variable.name()).append(declared.contains(variable) ? "" : ":" + sort(variable.sort()));
        } else if (term instanceof Numeral numeral) {
            text.append(numeral.text());
        } else if (term instanceof Application call) {
            boolean withSort = qualified.contains(call.symbol());
            boolean enclosed = withSort
                    || (operand && (isInfix(call.symbol()) || call.symbol().has(Profile.Role.BUILT_IN)));
            text.append(enclosed ? "(" : "");
            call(call, declared, text);
            text.append(enclosed ? ")" : "")
                    .append(
                            withSort
                                    ? "." + sort(call.symbol().profiles().get(0).result())
                                    : "");
        } else {
            text.append(Expression.Var.OPEN).append(':').append(sort(term.sort()));
        }
    }

    private void call(Application call, Set<Variable> declared, StringBuilder text) {
        List<Term> arguments = call.arguments();
        String name = Objects.requireNonNull(symbols.get(call.symbol()));
        boolean builtIn = call.symbol().has(Profile.Role.BUILT_IN);
        if (builtIn && (name.equals("/") || name.equals("%"))) {
            // Maude's remainder has the sign of the dividend.
            String dividend = operand(arguments.get(0), declared);
            String divisor = operand(arguments.get(1), declared);
            String remainder = "((%1$s rem %2$s) + abs(%2$s)) rem %2$s".formatted(dividend, divisor);
            text.append(name.equals("%") ? remainder : "(%s - (%s)) quo %s".formatted(dividend, remainder, divisor));
        } else if (isInfix(call.symbol())) {
            write(arguments.get(0), true, declared, text);
            text.append(' ').append(name).append(' ');
            write(arguments.get(1), true, declared, text);
        } else {
            text.append(name);
            for (int i = 0; i < arguments.size(); i++) {
                text.append(i == 0 ? "(" : ", ");
                write(arguments.get(i), false, declared, text);
            }
            text.append(arguments.isEmpty() ? "" : ")");
        }
    }
}
