package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares {@code check --json} with the expectations that stand after {@code //?} on the lines of the example files: a
 * verdict ({@code a|b} allows either), a {@code witness}, an {@code answer}, the {@code missing} cases, at most so many
 * {@code atoms}, a {@code problem} or one that is {@code absent}, a text that the line's report {@code says} or
 * {@code omits}, and the {@code evidence} of all its proofs.
 *
 * <p>In the other formats the mark stands inside a comment. A spec has no line of its own in some of them, so the verdicts
 * on the only spec of a file may be expected on any line.
 */
class CasesTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final List<String> ENDINGS = List.of(".lac", ".maude", ".ari", ".trs");
    private static final Set<String> ON_A_SPEC = Set.of("complete", "terminating", "confluent");
    private static final Pattern EXPECTATION = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|(\\S+))");

    static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(RESOURCES)) {
            return all.filter(file -> ENDINGS.stream().anyMatch(file.toString()::endsWith))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> lacFiles() throws IOException {
        return files().stream().filter(file -> file.toString().endsWith(".lac")).toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void meetsItsExpectations(Path file) throws IOException {
        JsonObject report = Run.json(file);
        assertFalse(report.toString().contains("a fault in Lacuna"), report::toString);

        List<JsonObject> specs = Run.objects(report, "specs");
        List<String> lines = Files.readAllLines(file);
        List<String> failures = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            String expected = line.contains("//?") ? line.substring(line.indexOf("//?")) : "";
            List<JsonObject> problems = on(number, Run.objects(report, "problems").stream());
            List<JsonObject> onLine = on(number, entries(report));
            for (MatchResult match : EXPECTATION.matcher(expected).results().toList()) {
                String wanted = match.group(2) == null ? match.group(3) : match.group(2);
                List<JsonObject> entries = specs.size() == 1 && ON_A_SPEC.contains(match.group(1)) ? specs : onLine;
                if (!holds(match.group(1), wanted, entries, problems)) {
                    failures.add(number + ": expected " + match.group() + ", got " + entries + problems);
                }
            }
            problems.stream()
                    .filter(problem -> text(problem, "severity").equals("error")
                            && !expected.contains("problem=" + text(problem, "code")))
                    .forEach(problem -> failures.add(problem.toString()));
        }
        assertEquals(List.of(), failures);
    }

    private static boolean holds(String key, String wanted, List<JsonObject> entries, List<JsonObject> problems) {
        JsonObject entry = entries.stream().findFirst().orElseGet(JsonObject::new);
        boolean said = Stream.concat(problems.stream(), entries.stream())
                .anyMatch(object -> object.toString().contains(wanted));
        boolean reported = problems.stream()
                .anyMatch(problem -> text(problem, "code").equals(wanted)
                        || text(problem, "severity").equals(wanted));
        return switch (key) {
            case "problem" -> reported;
            case "absent" -> !reported;
            case "says" -> said;
            case "omits" -> !said;
            case "evidence" ->
                entry.has(key)
                        && entry.getAsJsonObject(key).asMap().values().stream()
                                .map(JsonElement::getAsString)
                                .distinct()
                                .toList()
                                .equals(List.of(wanted));
            case "missing" ->
                entry.has(key)
                        && squeezed(entry.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString))
                                .equals(squeezed(Arrays.stream(wanted.split(";"))));
            case "atoms" ->
                entry.has("answer")
                        && Pattern.compile("[<>!]=|[<>=]")
                                        .matcher(text(entry, "answer").replaceAll("<?=>", ""))
                                        .results()
                                        .count()
                                <= Integer.parseInt(wanted);
            case "witness", "answer" -> squeezed(Stream.of(text(entry, key))).equals(squeezed(Stream.of(wanted)));
            default -> List.of(wanted.split("\\|")).contains(text(entry, key));
        };
    }

    private static Stream<JsonObject> entries(JsonObject report) {
        return Run.objects(report, "specs").stream()
                .flatMap(spec -> Stream.of(List.of(spec), Run.objects(spec, "operations"), Run.objects(spec, "queries"))
                        .flatMap(List::stream));
    }

    private static List<JsonObject> on(int line, Stream<JsonObject> objects) {
        return objects.filter(object -> object.get("line").getAsInt() == line).toList();
    }

    private static List<String> squeezed(Stream<String> texts) {
        return texts.map(text -> text.replaceAll("\\s", "")).sorted().toList();
    }

    private static String text(JsonObject object, String field) {
        return object.has(field) ? object.get(field).getAsString() : "";
    }
}
