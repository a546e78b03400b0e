package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever is done to the tokens of a file, reading it ends with a report. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("lacuna.mutations", 400);
    private static final String EVERY_CONSTRUCT = """
            spec A
              import Bool, Real
              sort Even, Odd, Nat, Elem, Bag
              subsort Even, Odd < Nat < Bag
              ctor 0 : Even
              ctor s : Even -> Odd
              ctor s : Odd -> Even
              ctor empty : Bag
              ctor ++ : Bag, Bag -> Bag [assoc comm id: empty]
              op if, `a b` : Bool, Nat -> Nat [partial]
              op pick : Elem -> Real
              var x, y : Nat
              rule if(true, _:Odd) -> ? otherwise
              rule if(b:Bool, x) -> (y):Nat if y = s(0) /\\ ~b
              rule pick(_) -> -1/3 + root(x^2 - 2, 1) * 0.5
              check valid [trees: rational] forall x, z : Nat . exists y . x != y => true
              check reducible pick(Elem#1)
              prove x ++ y = y ++ x
            end
            spec B
              extend A
              solve 1 < 2 \\/ false
              eval `a b`(false, 0)
            end
            """;

    @Test
    void theOriginalIsCorrect() {
        assertEquals(2, Texts.sound(EVERY_CONSTRUCT).queries().size());
    }

    @Test
    void mutantsGetAReport() {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutant(random);
            CheckedFile file = assertDoesNotThrow(() -> Texts.check(text), text);
            assertEquals(
                    file.read().outline().sections().size(),
                    file.report().specs().size(),
                    text);
            for (Problem problem : file.report().problems()) {
                assertTrue(problem.span().length() > 0 && problem.span().end() <= text.length(), text);
                assertEquals(1, problem.message().lines().count(), text);
            }
            for (int i = 1; i < file.read().occurrences().size(); i++) {
                assertTrue(
                        file.read().occurrences().get(i - 1).span().end()
                                <= file.read().occurrences().get(i).span().offset(),
                        text);
            }
        }
    }

    private static String mutant(Random random) {
        Tokens tokens = Tokens.of(EVERY_CONSTRUCT);
        List<String> words = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            words.add((tokens.startsLine(i) ? "\n" : " ") + tokens.written(i));
        }
        for (int edits = 1 + random.nextInt(3); edits > 0 && !words.isEmpty(); edits--) {
            int here = random.nextInt(words.size());
            int there = random.nextInt(words.size());
            switch (random.nextInt(9)) {
                case 0, 1 -> words.remove(here);
                case 2, 3 -> Collections.swap(words, here, there);
                case 4, 5 -> words.set(here, words.get(there));
                case 6 -> words.add(here, words.get(there));
                case 7 ->
                    words.add(
                            here,
                            List.of("`", ";", "/*", "//", "\u0000", "\ud83d").get(there % 6));
                default -> words.subList(here, words.size()).clear();
            }
        }
        return String.join("", words);
    }
}
