package dev.lacuna.internal.formats.cpf;

import static dev.lacuna.internal.formats.cpf.Element.element;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.formats.source.Writer.Inexpressible;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Writes a certificate in the Certification Problem Format (Sternagel and Thiemann, 2014), version 2.
 *
 * <p>The format knows no sorts. So the verdict is decided again for the {@linkplain PlainRules plain rules}, and is written only
 * if it is still the one in the report.
 */
public final class Cpf {
    /** The verdicts that have certificates. */
    public enum Property {
        TERMINATING,
        CONFLUENT;

        /** The name of the verdict in a report. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Cpf() {}

    /** The XML document with the proof or the disproof. Terms are walked by recursion, so it needs a deep stack. */
    public static String write(SpecReport report, Property property, Budget budget) throws Inexpressible {
        Verdict<?> reported = property == Property.TERMINATING ? report.terminating() : report.confluent();
        PlainRules plain = PlainRules.of(report.spec().rewriting());
        Optional<String> unknown = reported.whyUnknown();
        if (unknown.isPresent()) {
            throw new Inexpressible("the verdict is unknown: " + unknown.get());
        }
        try {
            return problem(plain, proof(plain, property, reported, budget)).document();
        } catch (GaveUp gaveUp) {
            throw new Inexpressible(gaveUp.reason());
        }
    }

    private static Element proof(PlainRules rules, Property property, Verdict<?> reported, Budget budget) {
        if (property == Property.TERMINATING && !reported.isProved() && rules.haveUnboundVariables()) {
            // Such a variable can stand for its own left side, which is a loop.
            return element("trsNonterminationProof", element("variableConditionViolated"));
        }
        Theory theory = new Theory(rules.specification());
        Analysis analysis = new Analysis(theory);
        Disproofs disproofs = new Disproofs(theory, budget);
        return switch (property) {
            case TERMINATING ->
                agreed(
                        analysis.termination(budget),
                        reported,
                        theorem -> TerminationProof.of(theorem, budget),
                        disproofs::loop);
            case CONFLUENT ->
                agreed(
                        analysis.confluence(budget).verdict(),
                        reported,
                        theorem -> confluence(theorem, budget),
                        disproofs::fork);
        };
    }

    private static <W> Element agreed(
            Verdict<W> plain, Verdict<?> reported, Function<Theorem, Element> proof, Function<W, Element> disproof) {
        if (!plain.word().equals(reported.word())) {
            throw GaveUp.because("the format has no sorts, and without them the verdict `" + reported.word()
                    + "` becomes `" + plain.word() + "`"
                    + plain.whyUnknown().map(reason -> ": " + reason).orElse(""));
        }
        return plain.theorem()
                .map(proof)
                .or(() -> plain.counterexample().map(disproof))
                .orElseThrow();
    }

    /** Where rewriting ends, the two sides of a critical pair have one normal form, which the certifier finds by itself. */
    private static Element confluence(Theorem theorem, Budget budget) {
        return element(
                "crProof",
                theorem.proof() instanceof Proof.ByOrthogonality
                        ? element("orthogonal")
                        : element(
                                "wcrAndSN",
                                element("wcrProof", element("joinableCriticalPairsAuto")),
                                TerminationProof.of(theorem, budget)));
    }

    private static Element problem(PlainRules plain, Element proof) {
        String version = Objects.requireNonNullElse(Cpf.class.getPackage().getImplementationVersion(), "unknown");
        Element tool = element("tool", Element.text("name", "Lacuna"), Element.text("version", version));
        return element(
                "certificationProblem",
                element("input", element("trsInput", element("trs", Markup.rules(plain.rules())))),
                Element.text("cpfVersion", "2.1"),
                element("proof", proof),
                element("origin", element("proofOrigin", tool)));
    }
}
