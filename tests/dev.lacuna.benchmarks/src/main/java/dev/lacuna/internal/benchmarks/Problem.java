package dev.lacuna.internal.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A question of coverage that can be written for Lacuna, OCaml and Rust alike.
 *
 * @param sorts for each sort, each constructor with the sorts of its arguments
 */
record Problem(Map<String, Map<String, List<String>>> sorts, List<Operation> operations) {
    /** The sorts of the arguments, and the patterns of each rule. The three languages spell patterns the same way. */
    record Operation(List<String> arguments, List<List<String>> rows) {}

    String inLacuna() {
        StringBuilder text = new StringBuilder(
                "spec Family\n  sort Unit, " + String.join(", ", sorts.keySet()) + "\n  ctor unit : Unit\n");
        sorts.forEach((sort, constructors) -> constructors.forEach((name, arguments) -> text.append("  ctor " + name
                + " : " + (arguments.isEmpty() ? "" : String.join(", ", arguments) + " -> ") + sort + "\n")));
        eachOperation((name, operation) -> {
            text.append("  op " + name + " : " + String.join(", ", operation.arguments()) + " -> Unit\n");
            operation
                    .rows()
                    .forEach(row -> text.append("  rule " + name + "(" + String.join(", ", row) + ") -> unit\n"));
        });
        return text + "end\n";
    }

    String inOcaml() {
        StringBuilder text = new StringBuilder();
        sorts.forEach((sort, constructors) -> text.append("type " + sort.toLowerCase(Locale.ROOT) + " = "
                + constructors.entrySet().stream()
                        .map(each -> each.getKey()
                                + (each.getValue().isEmpty()
                                        ? ""
                                        : " of "
                                                + String.join(" * ", each.getValue())
                                                        .toLowerCase(Locale.ROOT)))
                        .collect(Collectors.joining(" | "))
                + "\n"));
        eachOperation((name, operation) -> {
            text.append("let[@warning \"-11\"] " + name + " = function\n");
            operation.rows().forEach(row -> text.append("  | (" + String.join(", ", row) + ") -> ()\n"));
        });
        return text.toString();
    }

    String inRust() {
        StringBuilder text = new StringBuilder("#![allow(warnings)]\n");
        sorts.forEach((sort, constructors) -> text.append("pub enum " + sort + " { "
                + constructors.entrySet().stream()
                        .map(each -> each.getKey()
                                + (each.getValue().isEmpty()
                                        ? ""
                                        : each.getValue().stream()
                                                .collect(Collectors.joining(", &'static ", "(&'static ", ")"))))
                        .collect(Collectors.joining(", "))
                + " } use " + sort + "::*;\n"));
        eachOperation((name, operation) -> {
            text.append("pub fn " + name + "(x: (" + String.join(", ", operation.arguments()) + ",)) { match x {\n");
            operation.rows().forEach(row -> text.append("  (" + String.join(", ", row) + ",) => (),\n"));
            text.append("} }\n");
        });
        return text.toString();
    }

    private void eachOperation(BiConsumer<String, Operation> writer) {
        IntStream.range(0, operations.size()).forEach(i -> writer.accept("f" + i, operations.get(i)));
    }
}
