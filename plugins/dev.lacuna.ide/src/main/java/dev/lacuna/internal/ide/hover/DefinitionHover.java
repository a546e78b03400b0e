package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.SortReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.ide.hover.Hover.Style;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The part of a hover that is about a name: its declaration, its documentation and the verdicts on it. */
final class DefinitionHover {
    private final CheckedFile file;
    private final Occurrence occurrence;
    private final Definition definition;
    private final Function<String, Optional<CheckedFile>> otherFiles;
    private final Specification here;
    private final Optional<SpecReport> report;
    private final Printer printer;

    DefinitionHover(CheckedFile file, Occurrence occurrence, Function<String, Optional<CheckedFile>> otherFiles) {
        this.file = file;
        this.occurrence = occurrence;
        this.definition = occurrence.definition();
        this.otherFiles = otherFiles;
        LinkedSpec spec = file.read().specAt(occurrence.span().offset()).orElseThrow();
        this.here = spec.specification();
        this.report = file.reportOn(spec);
        this.printer = spec.located().printer();
    }

    /** Whether this part shows the witness and the cases that the problem has in its notes. */
    boolean details(Problem problem) {
        return problem.span().equals(occurrence.span())
                && report.stream()
                        .flatMap(spec -> spec.operations().stream())
                        .anyMatch(operation -> operation.span().equals(problem.span())
                                && operation.witness().isPresent());
    }

    void write(Page page) {
        Definition.Subject subject = definition.subject();
        if (subject instanceof Definition.OfProfile of) {
            heading(
                    of.profile().isConstructor() ? "ctor" : "op",
                    printer.profile(of.profile()) + attributes(of.profile()),
                    page);
            if (of.profile().role() == Profile.Role.OPERATION) {
                verdicts(of.profile(), page);
            }
        } else if (subject instanceof Definition.OfSort of) {
            heading("sort", printer.sort(of.sort()), page);
            values(of.sort(), page);
        } else if (subject instanceof Definition.OfVariable of) {
            heading(
                    "var",
                    Notation.LACUNA.name(of.variable().name()) + " : "
                            + printer.sort(of.variable().sort()),
                    page);
        } else if (subject instanceof Definition.OfSpec of) {
            heading("spec", Notation.LACUNA.name(of.name()), page);
            home().ifPresent(spec -> Verdicts.of(spec, page));
        }
    }

    private void heading(String keyword, String declaration, Page page) {
        page.line(Page.run(keyword + " " + declaration, Style.CODE));
        page.documentation(definition.documentation());
        page.paragraph();
    }

    private String attributes(Profile profile) {
        return profile.attributes().isEmpty()
                ? ""
                : profile.attributes().stream()
                        .sorted()
                        .map(attribute -> attribute == Profile.Attribute.IDENTITY
                                ? "id: " + identity(profile)
                                : attribute.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" ", " [", "]"));
    }

    private String identity(Profile profile) {
        return new RewriteSystem(here)
                .axioms()
                .identity(here.signature().symbol(profile))
                .map(printer::term)
                .orElse("…");
    }

    /** The spec that declares the name. */
    private Optional<SpecReport> home() {
        Optional<CheckedFile> declaring =
                definition.path().equals(file.path()) ? Optional.of(file) : otherFiles.apply(definition.path());
        return declaring
                .filter(other -> other.read()
                        .occurrenceAt(definition.span().offset())
                        .filter(found -> found.definition().subject().equals(definition.subject()))
                        .isPresent())
                .flatMap(other -> other.specAt(definition.span().offset()));
    }

    /** An extension can open a gap in an imported operation, and then that is what matters here. */
    private void verdicts(Profile profile, Page page) {
        Optional<OperationReport> inherited = report.flatMap(spec -> find(spec.inherited(), profile));
        if (inherited.isPresent()) {
            Verdicts.of(inherited.get(), page);
            return;
        }
        home().ifPresent(spec -> find(spec.operations(), profile).ifPresent(operation -> {
            if (!spec.spec().specification().equals(here)) {
                Verdicts.inOwnSpec(
                        Notation.LACUNA.name(spec.spec().specification().name()), page);
            }
            Verdicts.of(operation, page);
        }));
    }

    private static Optional<OperationReport> find(List<OperationReport> operations, Profile profile) {
        return operations.stream()
                .filter(operation -> operation.profile().equals(profile))
                .findFirst();
    }

    private void values(Sort sort, Page page) {
        Signature signature = here.signature();
        List<String> constructors = signature.constructorsInKind(sort).stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile -> profile.isConstructor() && signature.order().isBelow(profile.result(), sort))
                .map(printer::profile)
                .toList();
        if (!constructors.isEmpty()) {
            report.map(spec -> spec.sorts().get(sort)).ifPresent(size -> size(size, page));
            page.line(Page.run("Constructors:", Style.STRONG));
            page.list(constructors, Style.CODE, false);
        } else if (signature.isOpaque(sort) && !here.damage().sorts().contains(sort)) {
            page.line(
                    Page.run("Opaque: it has no constructors, and infinitely many values ", Style.PLAIN),
                    Page.run(printer.sort(sort) + "#1, " + printer.sort(sort) + "#2, …", Style.CODE));
        }
    }

    private static void size(SortReport size, Page page) {
        String first = String.join(", ", size.first()) + (size.more() ? ", …" : "");
        if (size.first().isEmpty()) {
            page.line(Page.run("It has " + size.size() + ".", Style.PLAIN));
        } else {
            page.line(Page.run("It has " + size.size() + ": ", Style.PLAIN), Page.run(first, Style.CODE));
        }
    }
}
