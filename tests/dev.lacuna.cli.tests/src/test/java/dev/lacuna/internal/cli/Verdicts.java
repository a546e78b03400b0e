package dev.lacuna.internal.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts on the last spec of a file, in a form that is short to compare. */
record Verdicts(JsonObject spec) {
    static Verdicts of(Path file) {
        List<JsonObject> specs = Run.objects(Run.json(file), "specs");
        return new Verdicts(specs.get(specs.size() - 1));
    }

    /** Each operation as {@code name covered}, with the witness after a {@code no}. */
    List<String> covered() {
        return Run.objects(spec, "operations").stream()
                .map(operation -> operation.get("name").getAsString() + " "
                        + operation.get("covered").getAsString()
                        + (operation.get("covered").getAsString().equals("no")
                                ? " " + operation.get("witness").getAsString()
                                : ""))
                .toList();
    }

    /** {@code complete}, {@code terminating} and {@code confluent}. */
    String whole() {
        return Stream.of("complete", "terminating", "confluent")
                .map(field -> spec.get(field).getAsString())
                .collect(Collectors.joining(" "));
    }
}
