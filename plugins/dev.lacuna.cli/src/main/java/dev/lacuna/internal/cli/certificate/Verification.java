package dev.lacuna.internal.cli.certificate;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.explain.Explanation;
import dev.lacuna.internal.core.report.Finding;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Kernel;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Rejected;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Rule;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the kernel has accepted of a certificate, with no search.
 *
 * @param verdicts each as a clause, with whether it rests on a trusted step
 */
public record Verification(List<Map.Entry<String, Boolean>> verdicts) {
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    /** A spec of the file, with the part of the certificate that is about it. */
    private record Section(LocatedSpec file, LocatedSpec spec, JsonElement json, NodeReader reader, Kernel kernel) {}

    /**
     * Checks the certificate against the specs of a file. It needs {@code DeepStack}.
     *
     * @throws Refusal unless all of it is accepted
     */
    public static Verification of(String certificate, List<LocatedSpec> specs, Budget budget) {
        JsonElement json = parse(certificate);
        if (Json.whole(Json.field(json, "format")) != Certificate.FORMAT) {
            throw new Refusal(
                    "its format is " + Json.field(json, "format") + ", and this release reads " + Certificate.FORMAT);
        }
        List<JsonElement> systems = Json.list(Json.field(json, "systems"));
        List<NodeReader> readers = systems.stream()
                .map(system -> new NodeReader(
                        Json.list(Json.field(system, "nodes")),
                        spec(system, file(system, specs)).specification()))
                .toList();
        Spellings spellings = new Spellings(
                readers.stream().flatMap(reader -> reader.rules().stream()).toList());
        List<Section> sections = IntStream.range(0, systems.size())
                .mapToObj(i -> section(systems.get(i), file(systems.get(i), specs), readers.get(i), spellings))
                .toList();
        List<Theorem> theorems = new ArrayList<>();
        List<Section> owners = new ArrayList<>();
        for (JsonElement theorem : Json.list(Json.field(json, "theorems"))) {
            Section section = Json.member(sections, Json.field(theorem, "system"), "a system");
            theorems.add(check(theorem, section, theorems, budget));
            owners.add(section);
        }
        owners.stream()
                .distinct()
                .filter(section -> IntStream.range(0, owners.size())
                        .anyMatch(i -> owners.get(i).equals(section)
                                && !theorems.get(i).trustedItself().isEmpty()))
                .forEach(Verification::requireUnchanged);
        List<Map.Entry<String, Boolean>> verdicts = new ArrayList<>();
        for (JsonElement verdict : Json.list(Json.field(json, "verdicts"))) {
            JsonElement index = Json.field(verdict, "theorem");
            verdicts.add(verdict(
                    verdict,
                    Json.member(theorems, index, "a theorem"),
                    Json.member(owners, index, "a theorem"),
                    budget));
        }
        return new Verification(verdicts);
    }

    private static JsonElement parse(String text) {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement json = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new Refusal("there is more after its end");
            }
            return json;
        } catch (JsonParseException | IOException malformed) {
            throw new Refusal("it is not JSON"
                    + PLACE.matcher(String.valueOf(malformed.getMessage()))
                            .results()
                            .map(MatchResult::group)
                            .findFirst()
                            .map(place -> " from " + place + " on")
                            .orElse(""));
        }
    }

    private static LocatedSpec file(JsonElement json, List<LocatedSpec> specs) {
        String name = Json.text(Json.field(json, "spec"));
        // Some formats name their one spec after the file.
        List<LocatedSpec> namesakes = specs.size() == 1 ? specs : Certificate.namesakes(specs, name);
        if (namesakes.isEmpty()) {
            throw new Refusal("the file has no spec " + name);
        }
        return Json.member(namesakes, Json.field(json, "occurrence"), "a spec " + name);
    }

    private static LocatedSpec spec(JsonElement json, LocatedSpec file) {
        return Json.truth(Json.field(json, "unsorted")) ? file.rewriting() : file;
    }

    private static Section section(JsonElement json, LocatedSpec file, NodeReader reader, Spellings spellings) {
        LocatedSpec spec = spec(json, file);
        Specification specification = spec.specification();
        List<Rule> rules = specification.allRules().stream()
                .flatMap(spellings::of)
                .distinct()
                .toList();
        Damage damage = RewriteSystem.damageOf(specification);
        return new Section(
                file,
                spec,
                json,
                reader,
                new Kernel(new RuleSystem(
                        specification.signature(),
                        rules,
                        specification.allIdentities(),
                        damage.names(),
                        damage.sorts())));
    }

    private static Theorem check(JsonElement json, Section section, List<Theorem> earlier, Budget budget) {
        Proof proof = section.reader.read(Json.field(json, "proof"), Proof.class);
        List<Theorem> premises = Json.list(Json.field(json, "premises")).stream()
                .map(index -> Json.member(earlier, index, "an earlier theorem, since no proof may go in a circle"))
                .toList();
        try {
            return section.kernel.check(proof, premises, budget::tick);
        } catch (GaveUp | CancellationException ended) {
            throw ended;
        } catch (RuntimeException rejected) {
            throw new Refusal("in " + section.spec.specification().name() + ", theorem " + earlier.size() + " ("
                    + Explanation.subject(proof, section.spec) + "): "
                    + (rejected instanceof Rejected ? rejected.getMessage() : "its parts do not fit together"));
        }
    }

    private static void requireUnchanged(Section section) {
        Specification spec = section.spec.specification();
        Set<String> then = Json.list(Json.field(section.json, "statement")).stream()
                .map(Json::text)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> now = new TreeSet<>(Statement.lines(spec));
        Stream.concat(
                        then.stream().filter(line -> !now.contains(line)).map(line -> "no longer has " + line),
                        now.stream().filter(line -> !then.contains(line)).map(line -> "now has " + line))
                .findFirst()
                .ifPresent(change -> {
                    throw new Refusal(
                            "a trusted step holds only for the spec as it was, and " + spec.name() + " " + change);
                });
    }

    private static Map.Entry<String, Boolean> verdict(
            JsonElement json, Theorem theorem, Section section, Budget budget) {
        Claim claim = section.reader.read(Json.field(json, "claim"), Claim.class);
        Specification spec = section.spec.specification();
        String says = spec.name() + ": " + Explanation.statement(claim, section.spec);
        boolean onRewriting = claim instanceof Claim.Terminating || claim instanceof Claim.Confluent;

        if (!theorem.claims().contains(claim)
                || !section.spec.equals(onRewriting ? section.file.rewriting() : section.file)) {
            throw new Refusal("its theorem does not say this: " + says);
        } else if (!Json.text(Json.field(json, "evidence")).equals(theorem.evidence())) {
            throw new Refusal("the evidence is " + theorem.evidence() + ", unlike what it says, for " + says);
        } else if ((onRewriting || claim instanceof Claim.Complete)
                && spec.damage().any()) {
            throw new Refusal("an error in the file leaves this open: " + says);
        } else if (!(claim instanceof Claim.Complete)
                && findings(claim, section).isEmpty()) {
            throw new Refusal("no query of the file asks this: " + says);
        }
        for (Finding finding : findings(claim, section)) {
            section.spec.review().objection(finding, budget).ifPresent(reason -> {
                throw new Refusal("the file's format leaves this open, since " + reason + ": " + says);
            });
        }
        return Map.entry(says, !theorem.trusted().isEmpty());
    }

    /** What the reader of the file's format must let stand for the claim to be a verdict on the file. */
    private static List<Finding> findings(Claim claim, Section section) {
        if (claim instanceof Claim.Covered covered) {
            return List.of(new Finding.Covered(covered.operation()));
        } else if (claim instanceof Claim.Convertible convertible) {
            return List.of(new Finding.Convertible(convertible.operation()));
        } else if (claim instanceof Claim.Complete) {
            return section.kernel.grounds(claim).stream()
                    .flatMap(part -> findings(part, section).stream())
                    .toList();
        } else if (claim instanceof Claim.Terminating) {
            return List.of(new Finding.Terminating());
        } else if (claim instanceof Claim.Confluent) {
            return List.of(new Finding.Confluent());
        } else if (claim instanceof Claim.Unreachable unreachable) {
            return section.spec.specification().allRules().stream()
                    .filter(rule -> rule.head().equals(unreachable.rule().head())
                            && Statement.anonymous(rule).equals(Statement.anonymous(unreachable.rule())))
                    .<Finding>map(Finding.Unreachable::new)
                    .toList();
        }
        return section.spec.specification().own().queries().stream()
                .filter(query -> Statement.claim(query)
                        .map(Statement::anonymous)
                        .equals(Optional.of(Statement.anonymous(claim))))
                .<Finding>map(Finding.Answered::new)
                .toList();
    }
}
