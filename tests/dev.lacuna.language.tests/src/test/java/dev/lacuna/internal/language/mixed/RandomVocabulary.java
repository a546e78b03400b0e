package dev.lacuna.internal.language.mixed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Draws a signature from elements {@code E}, numerals {@code N}, collections {@code L}, the library's sorts, and a few operations. */
final class RandomVocabulary {
    private final Dice dice;
    private final Vocabulary vocabulary = new Vocabulary();

    private RandomVocabulary(Dice dice) {
        this.dice = dice;
    }

    static Vocabulary draw(Dice dice) {
        RandomVocabulary drawing = new RandomVocabulary(dice);
        boolean numbers = dice.percent(22);
        if (dice.percent(50)) {
            drawing.elements();
        }
        if (dice.percent(50) || (drawing.vocabulary.sorts.isEmpty() && !numbers)) {
            drawing.numerals();
        }
        if (numbers) {
            drawing.integers();
        }
        if (dice.percent(45)) {
            drawing.collections();
        }
        if (numbers || dice.percent(40)) {
            drawing.truthValues();
        }
        List.of("f", "g", "h").subList(0, 1 + dice.below(3)).forEach(drawing::operation);
        return drawing.vocabulary;
    }

    /** Finite, empty or opaque. */
    private void elements() {
        vocabulary.sorts.add("E");
        if (dice.percent(78)) {
            List.of("a", "b", "c").subList(0, 1 + dice.below(3)).forEach(name -> vocabulary.declare("ctor", name, "E"));
        } else if (dice.percent(35)) {
            vocabulary.declare("ctor", "w", "E", "E");
        }
    }

    private void numerals() {
        vocabulary.sorts.add("N");
        if (dice.percent(65)) {
            vocabulary.declare("ctor", "z", "N");
            vocabulary.declare("ctor", "s", "N", "N");
            if (dice.percent(25)) {
                vocabulary.declare("ctor", "p", "N", "N");
            }
            return;
        }
        for (String subsort : List.of("Z", "P")) {
            vocabulary.sorts.add(subsort);
            vocabulary.parents.put(subsort, "N");
        }
        vocabulary.declare("ctor", "z", "Z");
        if (dice.percent(40)) {
            vocabulary.declare("ctor", "s", "P", "Z");
            vocabulary.declare("ctor", "s", "Z", "P");
            vocabulary.declare("ctor", "s", "N", "N");
        } else {
            vocabulary.declare("ctor", "s", "P", "N");
        }
        if (dice.percent(20)) {
            vocabulary.declare("ctor", "p", "N", "Z");
            vocabulary.declare("op", "p", "N", "N");
        }
    }

    private void integers() {
        String number = Vocabulary.INT;
        vocabulary.sorts.add(number);
        List.of("+", "-", "*", "/", "%", "^").forEach(name -> vocabulary.declare("", name, number, number, number));
        vocabulary.declare("", "-", number, number);
        Vocabulary.COMPARISONS.forEach(name -> vocabulary.declare("", name, Vocabulary.BOOL, number, number));
    }

    private void truthValues() {
        vocabulary.sorts.add(Vocabulary.BOOL);
        vocabulary.declare("ctor", "true", Vocabulary.BOOL);
        vocabulary.declare("ctor", "false", Vocabulary.BOOL);
        vocabulary.declare("", "not", Vocabulary.BOOL, Vocabulary.BOOL);
    }

    private void collections() {
        String element = vocabulary.top(dice.pick(vocabulary.sorts));
        vocabulary.sorts.add("L");
        vocabulary.declare("ctor", "nil", "L");
        if (dice.percent(25)) {
            vocabulary.declare("ctor", "cons", "L", element, "L");
            return;
        } else if (element.equals("E") && dice.percent(70)) {
            vocabulary.parents.put("E", "L");
        } else {
            vocabulary.declare("ctor", "one", "L", element);
        }
        vocabulary.declare("ctor", "u", "L", "L", "L");
        if (dice.percent(90)) {
            axioms("u", List.of(Tree.of("nil")));
        }
    }

    private void axioms(String name, List<Tree> identities) {
        boolean assoc = dice.percent(75);
        Optional<Tree> identity = assoc && !identities.isEmpty() && dice.percent(50)
                ? Optional.of(dice.pick(identities))
                : Optional.empty();
        vocabulary.axioms.put(name, new Vocabulary.Axioms(assoc, !assoc || dice.percent(65), identity));
    }

    private void operation(String name) {
        String result = dice.pick(vocabulary.sorts);
        if (dice.percent(14) && !result.equals(Vocabulary.INT)) {
            String sort = vocabulary.top(result);
            vocabulary.declare("op", name, sort, sort, sort);
            axioms(
                    name,
                    vocabulary.constructors(sort).stream()
                            .filter(profile -> profile.arguments().isEmpty())
                            .map(profile -> Tree.of(profile.name()))
                            .toList());
            return;
        }
        String[] arguments = new String[dice.pick(List.of(0, 1, 1, 1, 1, 1, 2, 2, 2))];
        Arrays.setAll(
                arguments,
                i -> dice.percent(80) ? vocabulary.top(dice.pick(vocabulary.sorts)) : dice.pick(vocabulary.sorts));
        vocabulary.declare("op", name, result, arguments);
        if (arguments.length == 2 && arguments[0].equals(arguments[1]) && dice.percent(15)) {
            vocabulary.axioms.put(name, new Vocabulary.Axioms(false, true, Optional.empty()));
        } else if (arguments.length > 0 && dice.percent(35)) {
            String narrower = below(arguments[0]);
            if (!narrower.equals(arguments[0])) {
                arguments[0] = narrower;
                vocabulary.declare("op", name, below(result), arguments);
            }
        }
    }

    private String below(String sort) {
        return dice.pick(vocabulary.sorts.stream()
                .filter(lower -> vocabulary.isBelow(lower, sort))
                .toList());
    }
}
