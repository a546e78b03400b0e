package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.explain.Explanation;
import dev.lacuna.internal.core.explain.ProofNode;
import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.model.Profile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna explain}. */
@Command(
        name = "explain",
        description = "Prints why each verdict holds.",
        footer = {"", "Exit status: 0 no warning, 1 warnings, 2 an error in the input or the call."})
final class ExplainCommand implements Callable<Integer> {
    private static final int MAX_CITED = 3;
    private static final int MAX_INDENTED = 40;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    TimeLimit limit = new TimeLimit();

    @Parameters(index = "0", paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "An operation or a spec (default: all).")
    Optional<String> name = Optional.empty();

    @Override
    public Integer call() throws IOException {
        CommandLine line = command.commandLine();
        Result result = Input.checkAlone(path, limit, line);
        Lines lines = new Lines(result.text());
        List<ProofNode> nodes = DeepStack.call(() -> result.report().specs().stream()
                .flatMap(spec -> explain(spec, lines).stream())
                .toList());
        if (nodes.isEmpty() && name.isPresent() && !result.report().specs().isEmpty()) {
            throw new IOException(path + " has no spec or operation " + name.get());
        }
        DeepStack.call(() -> {
            nodes.forEach(node -> print(node, 0, lines, line.getOut()));
            return nodes;
        });
        return Status.of(result.report().problems()).code();
    }

    private Optional<ProofNode> explain(SpecReport spec, Lines lines) {
        Explanation explanation = new Explanation(spec, Budget.unlimited());
        boolean whole = name.map(spec.spec().specification().name()::equals).orElse(true);
        List<ProofNode> parts = new ArrayList<>(whole ? explanation.ofSpec() : List.of());
        spec.operations().stream()
                .filter(operation ->
                        whole || name.filter(operation.profile().name()::equals).isPresent())
                .forEach(operation -> parts.add(new ProofNode(
                        "op " + spec.spec().printer().profile(operation.profile()),
                        List.of(),
                        explanation.of(operation))));
        if (whole) {
            Set<Profile> own =
                    spec.operations().stream().map(OperationReport::profile).collect(Collectors.toSet());
            parts.addAll(explanation.unreachable(symbol -> Collections.disjoint(own, symbol.profiles())));
            spec.queries()
                    .forEach(query -> parts.add(new ProofNode(
                            "query on line " + lines.line(query.span().offset()),
                            List.of(),
                            List.of(explanation.of(query)))));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new ProofNode("spec " + spec.spec().specification().name(), List.of(), parts));
    }

    private static void print(ProofNode node, int level, Lines lines, PrintWriter out) {
        List<String> cited = node.rules().stream()
                .limit(MAX_CITED)
                .map(rule -> rule.span()
                        .map(span -> "line " + lines.line(span.offset()))
                        .orElse(rule.text()))
                .distinct()
                .toList();
        String rules = cited.isEmpty()
                ? ""
                : "  [" + String.join("; ", cited) + (node.rules().size() > MAX_CITED ? "; ..." : "") + "]";
        out.println("  ".repeat(Math.min(level, MAX_INDENTED)) + TextOutput.printable(node.text() + rules));
        node.parts().forEach(part -> print(part, level + 1, lines, out));
    }
}
