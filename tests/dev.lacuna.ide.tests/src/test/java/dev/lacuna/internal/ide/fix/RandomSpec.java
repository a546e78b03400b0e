package dev.lacuna.internal.ide.fix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a correct spec with much overloading: few names, some of them operators or keywords, over several sorts. Every
 * term that it writes has its sorts spelt out, so the text means what was intended whatever the overloads.
 */
final class RandomSpec {
    private record Profile(String name, List<String> arguments, String result) {}

    private static final List<String> SORTS = List.of("A", "B", "Low", "Elem");
    private static final List<List<String>> NAMES_BY_ARITY = List.of(
            List.of("a", "b", "0", "`x y`", "valid"),
            List.of("s", "-", "sort", "a"),
            List.of("::", "+", "-", "^", "<", "if"));

    private static final Pattern ANONYMOUS = Pattern.compile("_:(\\w+)");

    private final Random random;
    private final boolean subsort;
    private final boolean conditional;
    private final List<String> variables = new ArrayList<>();
    private final Set<List<String>> symbols = new HashSet<>();
    private final List<Profile> constructors = new ArrayList<>();
    private final List<String> declarations = new ArrayList<>();

    private RandomSpec(Random random, boolean conditional) {
        this.conditional = conditional;
        this.random = random;
        this.subsort = random.nextBoolean();
    }

    /** If it is conditional, the rules of operations repeat variables and have guards. */
    static String text(Random random, boolean conditional) {
        return new RandomSpec(random, conditional).write();
    }

    private String write() {
        declarations.add("sort " + String.join(", ", SORTS));
        if (subsort) {
            declarations.add("subsort Low < A");
        }
        if (random.nextBoolean()) {
            declarations.add("var x, a1 : " + pick(SORTS));
        }
        List<String> built = SORTS.subList(0, 3);
        built.forEach(sort -> constructors.addAll(declare("ctor", 0, sort)));
        if (conditional) {
            built.forEach(sort -> constructors.addAll(declare("ctor", 1, sort)));
        }
        for (int i = random.nextInt(7); i > 0; i--) {
            constructors.addAll(declare("ctor", random.nextInt(3), pick(built)));
        }
        for (Profile constructor : constructors) {
            if (!constructor.arguments.isEmpty() && random.nextInt(4) == 0) {
                rule(constructor, false);
            }
        }
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            for (Profile operation : declare("op", conditional ? 2 : random.nextInt(3), pick(built))) {
                for (int rules = random.nextInt(4); rules > 0; rules--) {
                    rule(operation, conditional);
                }
            }
        }
        String separator = pick(List.of(" ", "\n  ", "\r\n\t", " // note\n"));
        return "spec Random" + separator + String.join(separator, declarations) + separator + "end";
    }

    /** The new profile, or none if it would overload another within the subsort. */
    private List<Profile> declare(String keyword, int arity, String result) {
        List<String> arguments = Stream.generate(() -> pick(SORTS)).limit(arity).toList();
        Profile profile = new Profile(pick(NAMES_BY_ARITY.get(arity)), arguments, result);
        List<String> kinds = Stream.concat(arguments.stream(), Stream.of(result, profile.name))
                .map(sort -> subsort && sort.equals("Low") ? "A" : sort)
                .toList();
        if (!symbols.add(kinds)) {
            return List.of();
        }
        declarations.add(keyword + " " + profile.name + " : "
                + (arity == 0 ? "" : String.join(", ", arguments) + " -> ") + result);
        return List.of(profile);
    }

    private void rule(Profile head, boolean withConditions) {
        String right = constructors.stream()
                .filter(constant -> constant.arguments.isEmpty() && constant.result.equals(head.result))
                .map(Profile::name)
                .findFirst()
                .orElse("?");
        if (conditional && right.equals("?")) {
            // A guard that reaches a hole has no truth value, and then `unknown` is the right verdict.
            return;
        }
        variables.clear();
        String left = call(head, withConditions ? random.nextInt(2) : 2);
        if (withConditions) {
            left = ANONYMOUS.matcher(left).replaceAll(found -> variable(found.group(1)));
        }
        boolean guarded = !variables.isEmpty() && random.nextInt(3) > 0;
        declarations.add("rule " + left + " -> " + right + (guarded ? " if " + guard(2) : ""));
    }

    /** One of two for the sort, so that they often repeat. */
    private String variable(String sort) {
        String variable = "v" + sort + random.nextInt(2) + ":" + sort;
        variables.add(variable);
        return variable;
    }

    private String guard(int depth) {
        if (depth > 0 && random.nextInt(3) == 0) {
            return "(" + guard(depth - 1) + pick(List.of(" /\\ ", " \\/ ", " => ")) + guard(depth - 1) + ")";
        }
        String variable = pick(variables);
        String sort = variable.substring(variable.indexOf(':') + 1);
        String other = random.nextBoolean()
                ? pick(variables.stream()
                        .filter(peer -> peer.endsWith(":" + sort))
                        .toList())
                : pattern(sort, 1);
        return variable + pick(List.of(" = ", " != ")) + other;
    }

    private String call(Profile profile, int depth) {
        List<String> arguments =
                profile.arguments.stream().map(sort -> pattern(sort, depth)).toList();
        String term;
        if (arguments.isEmpty()) {
            term = profile.name;
        } else if (Character.isLetter(profile.name.charAt(0))) {
            term = arguments.stream().collect(Collectors.joining(", ", profile.name + "(", ")"));
        } else {
            term = (arguments.size() == 2 ? arguments.get(0) : "") + " " + profile.name + " "
                    + arguments.get(arguments.size() - 1);
        }
        return "(" + term + "):" + profile.result;
    }

    private String pattern(String wanted, int depth) {
        String sort = subsort && wanted.equals("A") && random.nextInt(3) == 0 ? "Low" : wanted;
        List<Profile> fitting = constructors.stream()
                .filter(constructor -> constructor.result.equals(sort))
                .toList();
        return depth == 0 || fitting.isEmpty() || random.nextInt(4) == 0 ? "_:" + sort : call(pick(fitting), depth - 1);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
