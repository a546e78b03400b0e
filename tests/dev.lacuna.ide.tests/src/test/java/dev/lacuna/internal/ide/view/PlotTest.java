package dev.lacuna.internal.ide.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.language.CheckedFile;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlotTest {
    private static Caret spec(String declarations) {
        return Caret.in("spec A import Int, Real var x, y : Real var n, k : Int "
                + declarations.replaceFirst("op f", "op ‸f") + " end");
    }

    private static Plot plot(String declarations) {
        return plot(spec(declarations), Caret.budget());
    }

    private static Plot plot(Caret caret, Budget budget) {
        CheckedFile file = caret.project().check(Caret.PATH, caret.text(), Budget.ofSteps(2_000_000));
        OperationReport operation =
                CaseTree.at(file, caret.offset()).orElseThrow().operation();
        assertTrue(Plot.suits(file, operation));
        return Plot.of(caret.project(), file, operation, budget);
    }

    private static Plot plane(String... guards) {
        return plot("op f : Real, Real -> Real"
                + Stream.of(guards)
                        .map(guard -> " rule f(x, y) -> 0 if " + guard)
                        .collect(Collectors.joining()));
    }

    private static String word(Cover cover) {
        return cover.isGap()
                ? "gap"
                : cover.isUnknown() ? "unknown" : cover.rules().toString();
    }

    /** The marks of a shape, each once. */
    private static List<String> marks(Plot plot, Mark.Shape shape) {
        return plot.marks().stream()
                .filter(mark -> mark.shape() == shape)
                .map(mark -> word(mark.cover()) + " " + mark.where())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> gaps(Plot plot) {
        return plot.marks().stream()
                .filter(mark -> mark.cover().isGap())
                .map(mark -> mark.shape() + " " + mark.where())
                .distinct()
                .toList();
    }

    @Test
    void aRuleOfACommutativeOperationCoversBothOrders() {
        assertEquals(List.of(), gaps(plot("op f : Real, Real -> Real [comm] rule f(x, y) -> y if x <= y")));
        assertEquals(
                List.of(),
                gaps(
                        plot(
                                "op f : Real -> Real op g : Real, Real -> Real [comm] rule g(0, y) -> 1 rule f(x) -> 0 if g(x, 0) = 1")));
    }

    @Test
    void rulesThatMatchModuloAssociativityAreNotPlotted() {
        String bags =
                "sort B ctor a : B ctor bag : B, B -> B [assoc comm] op f : B, Real -> Real rule f(bag(a, _), x) -> x";
        assertEquals(
                "the rules match modulo associativity or an identity",
                assertThrows(GaveUp.class, () -> plot(bags)).reason());
    }

    @Test
    void aSinglePointIsAGapBetweenOpenEnds() {
        Plot plot = plot("op f : Real -> Real rule f(x) -> 0 if x < 1000 rule f(x) -> x if x > 1000");
        assertEquals(List.of("gap x = 1000"), marks(plot, Mark.Shape.POINT));
        assertEquals(List.of("[0] x < 1000", "[1] x > 1000"), marks(plot, Mark.Shape.OPEN_END));
        assertEquals("1000", plot.axes().get(0).ticks().get(0).label());
        assertEquals("f(x)", plot.caption());
    }

    @Test
    void anIrrationalGapIsExactAndABoundaryInsideOneRuleIsNone() {
        Plot plot =
                plot("op f : Real -> Real rule f(x) -> 0 if x <= 0 \\/ x^2 < 2 rule f(x) -> 1 if x > 0 /\\ x^2 > 2");
        assertEquals(List.of("gap x = root(x^2 - 2, 2)"), marks(plot, Mark.Shape.POINT));
        assertEquals(List.of("[0] x < root(x^2 - 2, 2)", "[1] x > root(x^2 - 2, 2)"), marks(plot, Mark.Shape.CURVE));
        assertEquals("≈ 1.41421", plot.axes().get(0).ticks().get(0).label());
    }

    @Test
    void overlapsLiteralsAndOtherwiseRulesHaveTheirPlaces() {
        Plot plot = plot("""
                op f : Real -> Real
                rule f(x) -> 0 if x <= 1
                rule f(x) -> 0 if 0 < x /\\ x < 2
                rule f(3) -> 0
                rule f(x) -> 1 otherwise""");
        assertEquals(List.of("[0, 1] 0 < x <= 1"), marks(plot, Mark.Shape.AREA));
        assertEquals(
                List.of("[0] x <= 1", "[1] 0 < x < 2", "[3] 2 <= x < 3", "[3] x > 3"), marks(plot, Mark.Shape.CURVE));
        assertEquals(
                "0 < x <= 1: rules overlap\nrule f(x) -> 0 if x <= 1\nrule f(x) -> 0 if 0 < x /\\ x < 2",
                plot.describe(plot.marks().get(0)));
    }

    @Test
    void cutsThatAreTooCloseAreMovedApart() {
        Plot plot = plot("op f : Real -> Real rule f(x) -> 0 if 0 < x /\\ x <= 1000000 rule f(x) -> 0 if x >= 1000001");
        assertEquals("f(x), not to scale", plot.caption());
        assertEquals(
                List.of(0.25, 0.5, 0.75),
                plot.axes().get(0).ticks().stream()
                        .map(Axis.Tick::position)
                        .sorted()
                        .toList());
    }

    @Test
    void integersAreDotsAlsoFarApart() {
        Plot thirds = plot("op f : Int -> Int rule f(n) -> 0 if n % 3 = 0 rule f(n) -> 0 if n % 3 = 1");
        assertTrue(thirds.marks().size() > 6);
        for (Mark dot : thirds.marks()) {
            int remainder = Math.floorMod(Integer.parseInt(dot.where().substring("n = ".length())), 3);
            assertEquals(List.of("[0]", "[1]", "gap").get(remainder), word(dot.cover()));
        }
        Plot far = plot("op f : Int -> Int rule f(n) -> 0 if n != 0 /\\ n < 1000000 rule f(n) -> 0 if n > 1000000");
        assertEquals(List.of("POINT n = 0", "POINT n = 1000000"), gaps(far));
        assertEquals(1, far.axes().get(0).breaks().size());
    }

    @Test
    void gapsWithoutAreaShowInThePlane() {
        assertEquals(List.of("CURVE this curve"), gaps(plane("x < y", "x > y")));
        assertEquals(List.of("CURVE x = 2, every y"), gaps(plane("x != 2")));
        assertEquals(List.of("POINT x = 0, y = 0"), gaps(plane("x^2 + y^2 > 0")));
        assertEquals(
                List.of("POINT x = root(x^2 - 2, 2), y = root(x^2 - 3, 1)"),
                gaps(plane("(x^2 - 2)^2 + (y^2 - 3)^2 > 0", "x < 0", "y > 0")));
        assertEquals(
                List.of(
                        "POINT x = root(2*x^2 - 1, 1), y = root(2*x^2 - 1, 1)",
                        "POINT x = root(2*x^2 - 1, 2), y = root(2*x^2 - 1, 2)"),
                gaps(plane("x^2 + y^2 != 1", "x != y")));
        assertEquals(List.of(), gaps(plane("x^2 + y^2 >= 2*x*y")));
    }

    @Test
    void aCircleIsRoundClosedAndInSight() {
        List<Mark> arcs = plane("(x - 50)^2 + (y + 7)^2 != 2").marks().stream()
                .filter(mark -> mark.cover().isGap())
                .toList();
        assertEquals(2, arcs.size());
        assertEquals(arcs.get(0).outline().get(0), arcs.get(1).outline().get(0));
        arcs.stream()
                .flatMap(arc -> arc.outline().stream())
                .forEach(spot -> assertEquals(5.0 / 16, Math.hypot(spot.x() - 0.5, spot.y() - 0.5), 1e-4));
    }

    @Test
    void aCoveredPointInterruptsAGap() {
        assertEquals(List.of("[1] x = 1, y = 1"), marks(plane("x != y", "x = 1 /\\ y = 1"), Mark.Shape.POINT));
    }

    @Test
    void integersInThePlaneAreCellsOrStrips() {
        assertEquals(
                List.of("AREA n = -1, k = 1", "AREA n = 1, k = -1"),
                gaps(plot("op f : Int, Int -> Int rule f(n, k) -> 0 if n + k != 0 \\/ n * n != 1")));
        assertEquals(
                List.of("CURVE n = 2, x = root(x^2 - 2, 1)", "CURVE n = 2, x = root(x^2 - 2, 2)"),
                gaps(plot("op f : Real, Int -> Int rule f(x, n) -> 0 if x^2 != 2 \\/ n != 2")));
    }

    @Test
    void aCallInAGuardIsFollowedAsFarAsItsRulesTell() {
        Plot plot = plot("""
                op f : Real -> Real
                op size : Real -> Real
                rule size(x) -> x if x >= 0
                rule size(x) -> -x if -5 < x /\\ x < 0
                rule f(x) -> 0 if size(x) > 1 && not(x >= 3)""");
        assertEquals(
                List.of("[0] -5 < x < -1", "[0] 1 < x < 3", "gap -1 <= x <= 1", "gap x >= 3", "unknown x <= -5"),
                marks(plot, Mark.Shape.CURVE));
    }

    @Test
    void aRecursiveGuardIsRunOnIntegersAndNotKnownOnReals() {
        String spec = """
                op f : Int -> Int
                op even : Int -> Bool
                rule even(n:Int) -> true if n = 0
                rule even(n:Int) -> not(even(n - 1)) if n > 0
                rule even(n:Int) -> true if n < 0
                rule f(n:Int) -> 0 if even(n)""";
        assertEquals(List.of("POINT n = 1", "POINT n = 3"), gaps(plot(spec)).subList(0, 2));
        assertEquals(
                List.of("unknown every x"),
                marks(plot(spec.replace("Int", "Real").replaceAll("\\bn\\b", "x")), Mark.Shape.AREA));
    }

    @Test
    void quantifiersAndVariablesOfTheGuardAreEliminated() {
        assertEquals(
                List.of("[0] x >= 0", "gap x < 0"),
                marks(plot("op f : Real -> Real rule f(x) -> 0 if y * y = x"), Mark.Shape.CURVE));
        assertEquals(
                List.of("[0] x < 1/3", "gap x >= 1/3"),
                marks(plot("op f : Real -> Real rule f(x) -> 0 if forall y . y^2 + 1/3 > x"), Mark.Shape.CURVE));
    }

    @Test
    void otherArgumentsAreFixed() {
        String insert = """
                sort Tree ctor leaf : Tree ctor node : Tree, Int -> Tree
                op f : Int, Tree -> Int
                rule f(n, leaf) -> 0
                rule f(n, node(_, k)) -> 0 if n < k
                rule f(n, node(_, k)) -> 0 if n > k""";
        Plot plot = plot(insert);
        assertEquals("f(n, node(leaf, 0)), with the other argument fixed as in the counterexample", plot.caption());
        assertEquals(List.of("POINT n = 0"), gaps(plot));
        assertEquals(2, plot.rules().size());
        assertEquals(
                "f(n, node(leaf, 0)), with the other argument fixed",
                plot(insert.replace(">", ">=").replace("->=", "->")).caption());
    }

    @Test
    void aBrokenRuleIsNoGapAndTheWorkCanBeStopped() {
        assertThrows(GaveUp.class, () -> plot("op f : Real -> Real rule f(x) -> nonsense if x < 0"));
        Caret circle = spec("op f : Real, Real -> Real rule f(x, y) -> 0 if x^2 + y^2 < 1");
        assertThrows(GaveUp.class, () -> plot(circle, Budget.ofSteps(1_000)));
        assertThrows(CancellationException.class, () -> plot(circle, Budget.of(Duration.ofDays(1), () -> true)));
    }

    /** Each random spot lies in an area whose cover is that of the guards, worked out directly. */
    @Test
    void areasAgreeWithEvaluationOnRandomConics() {
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            List<int[]> conics = Stream.generate(() -> random.ints(6, -3, 4).toArray())
                    .limit(2)
                    .toList();
            Plot plot = plane(conics.stream()
                    .map(c -> "(%d)*x^2 + (%d)*x*y + (%d)*y^2 + (%d)*x + (%d)*y + (%d) > 0"
                            .formatted(c[0], c[1], c[2], c[3], c[4], c[5]))
                    .toArray(String[]::new));
            int wrong = 0;
            for (int i = 0; i < 400; i++) {
                Mark.Spot spot = new Mark.Spot(random.nextDouble(), random.nextDouble());
                double x = number(plot.axes().get(0), spot.x());
                double y = number(plot.axes().get(1), spot.y());
                List<Integer> expected = IntStream.range(0, 2)
                        .filter(rule -> {
                            int[] c = conics.get(rule);
                            return c[0] * x * x + c[1] * x * y + c[2] * y * y + c[3] * x + c[4] * y + c[5] > 0;
                        })
                        .boxed()
                        .toList();
                List<List<Integer>> found = plot.marks().stream()
                        .filter(mark -> mark.shape() == Mark.Shape.AREA && contains(mark.outline(), spot))
                        .map(mark -> mark.cover().rules())
                        .toList();
                wrong += found.equals(List.of(expected)) ? 0 : 1;
            }
            assertTrue(
                    wrong <= 1,
                    "seed " + seed + ": " + wrong + " spots, of which one may be within a pixel of a curve");
        }
    }

    private static double number(Axis axis, double position) {
        Axis.Tick first = axis.ticks().get(0);
        Axis.Tick second = axis.ticks().get(1);
        double step = Double.parseDouble(second.label()) - Double.parseDouble(first.label());
        return Double.parseDouble(first.label())
                + step * (position - first.position()) / (second.position() - first.position());
    }

    private static boolean contains(List<Mark.Spot> polygon, Mark.Spot spot) {
        boolean inside = false;
        for (int i = 0; i < polygon.size(); i++) {
            Mark.Spot a = polygon.get(i);
            Mark.Spot b = polygon.get((i + 1) % polygon.size());
            inside ^= (a.x() > spot.x()) != (b.x() > spot.x())
                    && spot.y() < a.y() + (b.y() - a.y()) * (spot.x() - a.x()) / (b.x() - a.x());
        }
        return inside;
    }
}
