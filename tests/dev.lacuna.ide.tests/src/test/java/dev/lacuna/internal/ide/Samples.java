package dev.lacuna.internal.ide;

import java.util.List;
import java.util.Random;

/** Texts that use most of the language, and random damage to them. */
public final class Samples {
    public static final String BASE = """
            // Numbers.
            spec Naturals
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
              op +, * : Nat, Nat -> Nat
              var x, y : Nat
              rule 0 + y -> y
              rule s(x) + y -> s(x + y)
              rule 0 * _ -> 0
              rule s(x) * y -> x * y + y
            end
            """;

    public static final String RICH = """
            // Lists,
            // with 𝒰nicode.
            spec Lists
              import Naturals, Bool
              sort List, Full, Elem // Three sorts.
              subsort Full < List
              ctor nil : List
              ctor :: : Nat, List -> Full
              op sum, `the last` : List -> Nat
              op - : List -> List [partial]
              op eq : Elem, Elem -> Bool
              op ++ : List, List -> List [assoc id: nil]
              var l, m : List

              rule sum(nil) -> 0
              rule sum(n:Nat :: l) -> // More follows.
                n + sum(l) * s(0)
              rule `the last`(n:Nat :: nil) -> n if n != 0 /\\ ~exists k : Nat . n = s(s(k))
              rule -(_ :: l) -> -l
              rule eq(e:Elem, e) -> true
              rule eq(_, _:Elem) -> ? otherwise
              eval sum(s(0) :: (nil):List)
              check valid [trees: finite] ∀ l . l = nil ∨ eq(Elem#1, Elem#2)
              check reducible sum(l)
              solve l != m
            end

            spec More extend Lists ctor one : List op f : Full -> Bool rule f(0 :: _) -> true end
            spec Flip sort F ctor o : F ctor i : F -> F rule i(i(x:F)) -> x prove i(i(i(o))) = i(o) end
            """;

    private static final List<String> PIECES = List.of(
            "(", ")", ",", ":", "->", " ", "\n", "\r\n", "\r", "//", "`", "?", "_", "rule ", "end ", "spec ", "op ",
            "if ", "[", "]", "#", ".", "-", "+", "x", "sum", "forall ", "import ", "sort ", "var ", "/*", "😀", "=",
            "eval ", "check ", "\t", "Nat", "3");

    private Samples() {}

    /** With a few pieces put in or cut out, and sometimes cut short. */
    public static String mutated(Random random) {
        StringBuilder text = new StringBuilder(RICH);
        for (int i = random.nextInt(4); i >= 0; i--) {
            int at = random.nextInt(text.length());
            if (random.nextBoolean()) {
                text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            } else {
                text.delete(at, at + 1 + random.nextInt(8));
            }
        }
        return text.substring(0, random.nextInt(6) == 0 ? random.nextInt(text.length()) : text.length());
    }
}
