package dev.lacuna.internal.cli;

import com.google.gson.stream.JsonWriter;
import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.ProofLine;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Theorem;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The output of {@code check --json}. Programs depend on its fields, so they may be added to but never changed. */
final class JsonOutput implements Output {
    private static final int FORMAT = 1;

    private final PrintWriter out;
    private final JsonWriter json;

    JsonOutput(PrintWriter out) throws IOException {
        this.out = out;
        json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("format").value(FORMAT).name("files").beginArray();
    }

    @Override
    public void add(Result result) throws IOException {
        Lines lines = new Lines(result.text());
        json.beginObject()
                .name("path")
                .value(result.path().toString())
                .name("millis")
                .value(result.millis());
        json.name("problems").beginArray();
        for (Problem problem : result.report().problems()) {
            json.beginObject()
                    .name("severity")
                    .value(problem.severity().id())
                    .name("code")
                    .value(problem.code().id());
            json.name("line")
                    .value(lines.line(problem.span().offset()))
                    .name("column")
                    .value(lines.column(problem.span().offset()));
            json.name("message").value(problem.message());
            if (!problem.notes().isEmpty()) {
                strings("notes", problem.notes());
            }
            json.endObject();
        }
        json.endArray().name("specs").beginArray();
        for (SpecReport spec : result.report().specs()) {
            spec(spec, lines);
        }
        json.endArray().endObject();
    }

    private void spec(SpecReport spec, Lines lines) throws IOException {
        json.beginObject().name("name").value(spec.spec().specification().name());
        json.name("line").value(lines.line(spec.spec().places().name().offset()));
        verdicts(List.of(
                Map.entry("complete", spec.complete()),
                Map.entry("terminating", spec.terminating()),
                Map.entry("confluent", spec.confluent())));
        evidence(List.of(
                Map.entry("complete", spec.complete().theorem()),
                Map.entry("terminating", spec.terminating().theorem()),
                Map.entry("confluent", spec.confluent().theorem())));
        json.name("operations").beginArray();
        for (OperationReport operation : spec.operations()) {
            json.beginObject()
                    .name("name")
                    .value(operation.profile().name())
                    .name("line")
                    .value(lines.line(operation.span().offset()));
            verdicts(List.of(
                    Map.entry("covered", operation.covered()), Map.entry("convertible", operation.convertible())));
            evidence(List.of(
                    Map.entry("covered", operation.covered().theorem()),
                    Map.entry("convertible", operation.convertible().theorem())));
            strings("missing", operation.missingText());
            json.name("moreMissing").value(operation.moreMissing()).endObject();
        }
        json.endArray().name("queries").beginArray();
        for (QueryReport query : spec.queries()) {
            json.beginObject()
                    .name("line")
                    .value(lines.line(query.span().offset()))
                    .name("kind")
                    .value(query.kind().name().toLowerCase(Locale.ROOT));
            verdicts(List.of(Map.entry("result", query.result())));
            evidence(List.of(Map.entry("result", query.theorem())));
            optional("answer", query.answer());
            if (query.result().isProved() && !query.proof().isEmpty()) {
                strings("proof", query.proof().stream().map(ProofLine::text).toList());
            } else {
                optional("stuck", query.proof().stream().findFirst().map(ProofLine::goal));
            }
            if (!query.notes().isEmpty()) {
                strings("notes", query.notes());
            }
            json.endObject();
        }
        json.endArray().endObject();
    }

    /** The verdicts, then the witness of the first that is {@code no} and the reason of the first that is unknown. */
    private void verdicts(List<Map.Entry<String, Verdict<Witness>>> verdicts) throws IOException {
        for (Map.Entry<String, Verdict<Witness>> verdict : verdicts) {
            json.name(verdict.getKey()).value(verdict.getValue().word());
        }
        optional(
                "witness",
                verdicts.stream()
                        .flatMap(verdict -> verdict.getValue().counterexample().stream())
                        .map(Witness::text)
                        .filter(text -> !text.isEmpty())
                        .findFirst());
        optional(
                "reason",
                verdicts.stream()
                        .flatMap(verdict -> verdict.getValue().whyUnknown().stream())
                        .findFirst());
    }

    /** For each verdict that has a proof, whether the kernel checked all of it. */
    private void evidence(List<Map.Entry<String, Optional<Theorem>>> proofs) throws IOException {
        if (proofs.stream().anyMatch(proof -> proof.getValue().isPresent())) {
            json.name("evidence").beginObject();
            for (Map.Entry<String, Optional<Theorem>> proof : proofs) {
                optional(proof.getKey(), proof.getValue().map(Theorem::evidence));
            }
            json.endObject();
        }
    }

    private void optional(String name, Optional<String> value) throws IOException {
        if (value.isPresent()) {
            json.name(name).value(value.get());
        }
    }

    private void strings(String name, List<String> values) throws IOException {
        json.name(name).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }

    @Override
    public void finish() throws IOException {
        json.endArray().endObject().flush();
        out.println();
    }
}
