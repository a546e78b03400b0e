package dev.lacuna.internal.ide.sketch;

import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.ide.sketch.Sketch.Form;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sorts of the parts of one sketch: what each can have, going up from its operands, and what its place expects,
 * going down from the top. An empty list means that nothing is known. Names that are not declared fit anywhere.
 */
public final class SortGuess {
    private final Tokens tokens;
    private final int keyword;
    private final Signature signature;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final IdentityHashMap<Sketch, List<Sort>> possible = new IdentityHashMap<>();

    public SortGuess(Tokens tokens, Statement declaration, Specification spec) {
        this.tokens = tokens;
        this.keyword = declaration.first();
        this.signature = spec.signature();
        spec.own().variables().forEach(variable -> variables.put(variable.name(), variable));
        List<String> unsorted = new ArrayList<>();
        boolean inBinders = false;
        for (int token = declaration.first(); token <= declaration.last(); token++) {
            TokenKind kind = tokens.kind(token);
            inBinders = kind.isQuantifier() || (inBinders && kind != TokenKind.DOT);
            if (kind != TokenKind.NAME) {
                continue;
            }
            if (tokens.kind(token - 1) == TokenKind.COLON) {
                sortAt(token).forEach(sort -> unsorted.forEach(name -> variables.put(name, new Variable(name, sort))));
                unsorted.clear();
            } else if (tokens.kind(token + 1) == TokenKind.COLON
                    || (inBinders && tokens.kind(token + 1) == TokenKind.COMMA)) {
                unsorted.add(tokens.name(token));
            } else {
                unsorted.clear();
            }
        }
    }

    /** The spec's variables and those that the declaration adds. */
    public List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    public List<Sort> possible(Sketch part) {
        List<Sort> known = possible.get(part);
        if (known == null) {
            known = sortsOf(part);
            possible.put(part, known);
        }
        return known;
    }

    private List<Sort> sortsOf(Sketch part) {
        if (part.form() == Form.SORTED || part.form() == Form.NUMBERED) {
            return sortAt(part.form() == Form.SORTED ? part.last() : part.token());
        } else if (!isNamed(part)) {
            return List.of();
        }
        String name = tokens.name(part.token());
        Variable variable = part.operands().isEmpty() ? variables.get(name) : null;
        if (variable != null) {
            return List.of(variable.sort());
        }
        Stream<Sort> numbers = name.matches("[0-9]+(\\.[0-9]+)?")
                ? signature.sorts().stream().filter(signature::isNumeric)
                : Stream.empty();
        return Stream.concat(profiles(part).stream().map(Profile::result), numbers)
                .distinct()
                .toList();
    }

    /** What the last part of the path may be, or a subsort of. */
    public List<Sort> expected(List<Sketch> path) {
        List<Sort> wanted = List.of();
        for (int i = 1; i < path.size(); i++) {
            Sketch parent = path.get(i - 1);
            int index = 0;
            while (parent.operands().get(index).last() < path.get(i).last()) {
                index++;
            }
            wanted = expected(parent, index, wanted);
        }
        return wanted;
    }

    private List<Sort> expected(Sketch parent, int index, List<Sort> ofParent) {
        TokenKind kind = tokens.kind(parent.token());
        if (parent.form() == Form.SORTED) {
            return possible(parent);
        } else if (kind == TokenKind.ARROW) {
            return possible(parent.operands().get(1 - index));
        } else if (kind == TokenKind.EQUALS || kind == TokenKind.DIFFERS) {
            return possible(parent.operands().get(1 - index)).stream()
                    .flatMap(sort -> signature.order().largestFirst(sort).stream())
                    .distinct()
                    .toList();
        }
        List<Profile> profiles = isNamed(parent) ? profiles(parent) : List.of();
        return ifAny(profiles, profile -> fits(profile.result(), ofParent)).stream()
                .map(profile -> profile.arguments().get(index))
                .distinct()
                .toList();
    }

    /** Whether the last part of the path stands where a formula does. */
    public boolean isFormula(List<Sketch> path) {
        if (path.size() == 1) {
            return tokens.kind(keyword) == TokenKind.SOLVE || tokens.kind(keyword + 1) == TokenKind.VALID;
        }
        return path.size() > 1 && tokens.kind(path.get(path.size() - 2).token()).takesFormulas();
    }

    /** Whether a term of the sort may stand where one of the others is expected. */
    public boolean fits(Sort sort, List<Sort> expected) {
        return expected.isEmpty()
                || expected.stream().anyMatch(upper -> signature.order().isBelow(sort, upper));
    }

    private boolean isNamed(Sketch part) {
        TokenKind kind = tokens.kind(part.token());
        return part.form() != Form.MISSING
                && (kind == TokenKind.NAME || kind == TokenKind.DECIMAL || kind.isOperator());
    }

    /** Arguments that are still to be typed leave room for profiles with more. */
    private List<Profile> profiles(Sketch part) {
        int count = part.operands().size();
        List<Profile> longEnough = signature.symbolsNamed(tokens.name(part.token())).stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile -> profile.arguments().size() >= count)
                .toList();
        List<Profile> taking = ifAny(
                longEnough,
                profile -> IntStream.range(0, count).allMatch(i -> {
                    List<Sort> sorts = possible(part.operands().get(i));
                    return sorts.isEmpty()
                            || sorts.stream()
                                    .anyMatch(sort ->
                                            fits(sort, profile.arguments().subList(i, i + 1)));
                }));
        return ifAny(taking, profile -> profile.arguments().size() == count);
    }

    private static List<Profile> ifAny(List<Profile> profiles, Predicate<Profile> wish) {
        List<Profile> granted = profiles.stream().filter(wish).toList();
        return granted.isEmpty() ? profiles : granted;
    }

    private List<Sort> sortAt(int token) {
        Sort sort = new Sort(tokens.name(token));
        return signature.sorts().contains(sort) ? List.of(sort) : List.of();
    }
}
