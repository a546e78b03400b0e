package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares {@code check --json} with the expectations that stand after {@code //?} on the lines of the example files: a
 * verdict ({@code a|b} allows either), a {@code witness}, an {@code answer}, the {@code missing} cases, at most so many
 * {@code atoms}, a {@code problem} or one that is {@code absent}.
 */
class CasesTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final Pattern EXPECTATION = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|(\\S+))");

    static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(RESOURCES)) {
            return all.filter(file -> file.toString().endsWith(".lac")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void meetsItsExpectations(Path file) throws IOException {
        JsonObject report = Run.json(file);

        List<String> lines = Files.readAllLines(file);
        List<String> failures = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            String expected = line.contains("//?") ? line.substring(line.indexOf("//?")) : "";
            List<JsonObject> problems = on(number, Run.objects(report, "problems").stream());
            JsonObject entry = on(number, entries(report)).stream().findFirst().orElse(new JsonObject());
            for (MatchResult match : EXPECTATION.matcher(expected).results().toList()) {
                String wanted = match.group(2) == null ? match.group(3) : match.group(2);
                if (!holds(match.group(1), wanted, entry, problems)) {
                    failures.add(number + ": expected " + match.group() + ", got " + entry + problems);
                }
            }
            problems.stream()
                    .filter(problem -> text(problem, "severity").equals("error")
                            && !expected.contains("problem=" + text(problem, "code")))
                    .forEach(problem -> failures.add(problem.toString()));
        }
        assertEquals(List.of(), failures);
    }

    private static boolean holds(String key, String wanted, JsonObject entry, List<JsonObject> problems) {
        boolean reported = problems.stream()
                .anyMatch(problem -> text(problem, "code").equals(wanted)
                        || text(problem, "severity").equals(wanted));
        return switch (key) {
            case "problem" -> reported;
            case "absent" -> !reported;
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
