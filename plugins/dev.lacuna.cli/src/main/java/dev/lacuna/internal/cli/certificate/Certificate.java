package dev.lacuna.internal.cli.certificate;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lacuna.internal.core.explain.Explanation;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.kernel.Theorem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes the proofs of a file's verdicts as one certificate. docs/proofs.md describes its format, which stays readable for ever. */
public final class Certificate {
    static final int FORMAT = 1;

    private final List<LocatedSpec> specs;
    private final Map<RuleSystem, Section> sections = new LinkedHashMap<>();
    private final Map<Theorem, Integer> indices = new HashMap<>();
    private final JsonArray theorems = new JsonArray();
    private final JsonArray verdicts = new JsonArray();

    /** The part of the certificate that is about one system of rules. */
    private record Section(int index, LocatedSpec spec, JsonObject json, NodeWriter writer) {}

    private Certificate(List<LocatedSpec> specs) {
        this.specs = specs;
    }

    /** It needs {@code DeepStack}. */
    public static JsonObject of(FileReport report) {
        Certificate certificate =
                new Certificate(report.specs().stream().map(SpecReport::spec).toList());
        for (SpecReport spec : report.specs()) {
            for (OperationReport operation : spec.operations()) {
                certificate.add(operation.covered().theorem(), new Claim.Covered(operation.profile()));
                certificate.add(operation.convertible().theorem(), new Claim.Convertible(operation.profile()));
            }
            certificate.add(spec.complete().theorem(), new Claim.Complete());
            certificate.add(spec.terminating().theorem(), new Claim.Terminating());
            certificate.add(spec.confluent().theorem(), new Claim.Confluent());
            Stream.concat(
                            spec.unreachable().stream(),
                            spec.queries().stream().flatMap(query -> query.theorem().stream()))
                    .forEach(theorem -> certificate.add(
                            Optional.of(theorem), theorem.claims().get(0)));
        }
        JsonArray systems = new JsonArray();
        certificate.sections.values().forEach(section -> systems.add(section.json));
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.add("verdicts", certificate.verdicts);
        json.add("theorems", certificate.theorems);
        json.add("systems", systems);
        return json;
    }

    private void add(Optional<Theorem> proof, Claim claim) {
        proof.ifPresent(theorem -> {
            Section section = section(theorem.system());
            JsonObject verdict = new JsonObject();
            verdict.addProperty(
                    "says", section.spec.specification().name() + ": " + Explanation.statement(claim, section.spec));
            verdict.addProperty("evidence", theorem.evidence());
            verdict.add("claim", section.writer.write(claim));
            verdict.addProperty("theorem", index(theorem));
            verdicts.add(verdict);
        });
    }

    private int index(Theorem theorem) {
        Integer known = indices.get(theorem);
        if (known != null) {
            return known;
        }
        JsonArray premises = new JsonArray();
        theorem.premises().forEach(premise -> premises.add(index(premise)));
        Section section = section(theorem.system());
        if (!theorem.trustedItself().isEmpty() && !section.json.has("statement")) {
            section.json.add("statement", section.writer.write(Statement.lines(section.spec.specification())));
        }
        JsonObject json = new JsonObject();
        json.addProperty("system", section.index);
        json.add("proof", section.writer.write(theorem.proof()));
        json.add("premises", premises);
        theorems.add(json);
        indices.put(theorem, theorems.size() - 1);
        return theorems.size() - 1;
    }

    private Section section(RuleSystem system) {
        return sections.computeIfAbsent(system, key -> {
            Predicate<LocatedSpec> isIt =
                    spec -> spec.specification().signature().equals(system.signature())
                            && spec.specification().allRules().equals(system.rules());
            LocatedSpec spec = specs.stream()
                    .filter(each -> isIt.test(each) || isIt.test(each.rewriting()))
                    .findFirst()
                    .orElseThrow();
            NodeWriter writer = new NodeWriter();
            JsonObject json = new JsonObject();
            json.addProperty("spec", spec.specification().name());
            json.addProperty(
                    "occurrence", namesakes(specs, spec.specification().name()).indexOf(spec));
            json.addProperty("unsorted", !isIt.test(spec));
            json.add("nodes", writer.nodes());
            return new Section(sections.size(), isIt.test(spec) ? spec : spec.rewriting(), json, writer);
        });
    }

    /** A Maude file may enter a module again. */
    static List<LocatedSpec> namesakes(List<LocatedSpec> specs, String name) {
        return specs.stream()
                .filter(spec -> spec.specification().name().equals(name))
                .toList();
    }
}
