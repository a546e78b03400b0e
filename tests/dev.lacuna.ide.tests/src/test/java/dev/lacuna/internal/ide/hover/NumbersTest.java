package dev.lacuna.internal.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lacuna.internal.ide.Caret;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    private static List<String> hover(String declarations) {
        Caret caret = Caret.in("spec A import Real var x, y : Real " + declarations + " end");
        return Hovers.at(caret.check(), caret.offset(), path -> Optional.empty()).stream()
                .flatMap(hover -> hover.text().lines())
                .toList();
    }

    private static List<String> approximations(String declarations) {
        return hover(declarations).stream().filter(line -> line.contains("≈")).toList();
    }

    @Test
    void aLiteralIsApproximatedHoweverItIsSpelled() {
        assertEquals(List.of("root(x^2 - 2, 2) ≈ 1.41421"), hover("op c : Real rule c -> ro‸ot(x^2 - 2, 2)"));
        assertEquals(
                List.of("root(x^2 - 2, 1) ≈ -1.41421"),
                approximations("op c : Real rule c -> root((t - 5) * (t * t ‸- 2), 1)"));
        assertEquals(List.of(), approximations("op c : Real rule c -> ‸root(x^2 - 4, 2)"));
        assertEquals(List.of(), approximations("op root : Real, Real -> Real eval ‸root(x^2 - 2, 2)"));
    }

    @Test
    void witnessesAndAnswersAreApproximatedOnce() {
        List<String> rootOfTwo = List.of("root(x^2 - 2, 2) ≈ 1.41421");
        assertEquals(rootOfTwo, approximations("op ‸f : Real -> Real rule f(x) -> 0 if x < 0 \\/ x^2 != 2"));
        assertEquals(rootOfTwo, approximations("‸check valid x < 0 \\/ x^2 != 2"));
        assertEquals(rootOfTwo, approximations("eval ‸root(x^2 - 2, 2)"));
        assertEquals(List.of("root(x^2 - 8, 2) ≈ 2.82843"), approximations("‸eval 2 * root(x^2 - 2, 2)"));
    }

    @Test
    void aQuerysCertificateIsShown() {
        String query = "‸check valid [method: fourier_motzkin] ~(x < y /\\ y < x)";
        List<String> notes = Caret.in("spec A import Real var x, y : Real " + query + " end")
                .check()
                .report()
                .specs()
                .get(0)
                .queries()
                .get(0)
                .notes();
        assertFalse(notes.isEmpty());
        assertEquals(notes, hover(query).stream().skip(1).map(String::strip).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "x^2 - 99.999999, 10.0000",
        "x^2 - 1.00001000002500001, 1.00001",
        "x^2 - 1.00001000002499999, 1.00000",
        "x^2 - 2 * 10^20, 1.41421E+10",
        "10^40 * x^2 - 3, 1.73205E-20",
        "10^4 * x^2 - 5, 0.0223607"
    })
    void sixDigitsAreRoundedCorrectly(String polynomial, String digits) {
        String line = approximations("op c : Real rule c -> ‸root(" + polynomial + ", 2)")
                .get(0);
        assertEquals("≈ " + digits, line.substring(line.indexOf('≈')));
    }
}
