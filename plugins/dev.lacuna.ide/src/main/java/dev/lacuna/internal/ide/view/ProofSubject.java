package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.ide.file.ForeignFile;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.ide.foreign.Finding;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Term;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a caret asks the proofs of. */
sealed interface ProofSubject {
    /** The spec in which the verdicts hold. */
    SpecReport spec();

    record OfQuery(SpecReport spec, QueryReport query) implements ProofSubject {}

    record OfOperation(SpecReport spec, OperationReport operation) implements ProofSubject {}

    record OfSpec(SpecReport spec) implements ProofSubject {}

    /** The query that the caret is in, or else the operation that it is on or in a rule of, or else its spec. */
    static Optional<ProofSubject> at(KnownFile file, int offset) {
        FileReport report = file.report();
        Optional<CheckedFile> own = file.asLacuna().map(LacunaFile::checked);
        Optional<SpecReport> around = own.isPresent() ? own.get().specAt(offset) : lastBefore(file, offset);
        Optional<OperationReport> operation = file instanceof ForeignFile foreign
                ? around.flatMap(spec -> operationAt(foreign, spec, offset))
                : own.flatMap(checked -> CaseTree.operationAt(checked, offset));
        return report.specs().stream()
                .flatMap(spec -> spec.queries().stream()
                        .filter(query -> query.span().touches(offset))
                        .<ProofSubject>map(query -> new OfQuery(spec, query)))
                .findFirst()
                .or(() -> operation.flatMap(found -> report.specs().stream()
                        .filter(spec -> spec.operations().contains(found)
                                || spec.inherited().contains(found))
                        .findFirst()
                        .map(spec -> new OfOperation(spec, found))))
                .or(() -> around.map(OfSpec::new));
    }

    /** The other formats record no end of a spec, so each reaches from the line of its name to that of the next. */
    private static Optional<SpecReport> lastBefore(KnownFile file, int offset) {
        List<SpecReport> specs = file.report().specs().stream()
                .sorted(Comparator.comparingInt(ProofSubject::start))
                .toList();
        int lineEnd = offset;
        while (lineEnd < file.text().length() && !Tokens.isLineEnd(file.text().charAt(lineEnd))) {
            lineEnd++;
        }
        int limit = lineEnd;
        return specs.stream()
                .filter(spec -> start(spec) <= limit)
                .reduce((earlier, later) -> later)
                .or(() -> specs.stream().findFirst());
    }

    private static int start(SpecReport spec) {
        return spec.spec().places().name().offset();
    }

    private static Optional<OperationReport> operationAt(ForeignFile file, SpecReport spec, int offset) {
        Stream<Finding> named = file.words().at(offset).stream().flatMap(word -> Finding.on(word, file.report()));
        Stream<Finding> defined = RulePlaces.in(spec.spec()).entrySet().stream()
                .filter(rule -> rule.getValue().touches(offset))
                .map(rule -> rule.getKey().left())
                .flatMap(left -> Finding.on(
                        left.symbol()
                                .applicable(left.arguments().stream()
                                        .map(Term::sort)
                                        .toList()),
                        spec.spec().specification(),
                        file.report()));
        return Stream.concat(named, defined).findFirst().map(Finding::operation);
    }
}
