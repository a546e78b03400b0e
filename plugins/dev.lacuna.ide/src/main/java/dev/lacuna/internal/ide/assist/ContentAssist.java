package dev.lacuna.internal.ide.assist;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.ide.assist.Proposal.Kind;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.ide.fix.Importable;
import dev.lacuna.internal.ide.fix.RuleStub;
import dev.lacuna.internal.language.ImportableSpec;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides from the tokens before the caret what can come next. It needs only the fast phase of checking. */
public final class ContentAssist {
    /** One hard operation may take this part of the time that is left, and no more. */
    private static final int MOST_SHARES = 4;

    private final LacunaProject project;
    private final ReadFile file;
    private final Tokens tokens;
    private final Span word;
    private final int previous;
    private final Proposals proposals;
    private final Budget budget;

    private ContentAssist(LacunaProject project, ReadFile file, int offset, Budget budget) {
        this.project = project;
        this.file = file;
        this.tokens = file.tokens();
        this.budget = budget;
        int before = tokens.from(offset) - 1;
        boolean inWord = before >= 0
                && tokens.end(before) >= offset
                && (tokens.written(before).startsWith("`")
                        || Notation.isNamePart(tokens.written(before).codePointAt(0)));
        this.word = Span.between(inWord ? tokens.start(before) : offset, offset);
        this.previous = inWord ? before - 1 : before;
        this.proposals = new Proposals(file.text(), word);
    }

    /**
     * The proposals at a caret, best first.
     *
     * @param budget for the one analysis that it may run: right after {@code rule}, to find the missing cases
     */
    public static List<Proposal> at(LacunaProject project, ReadFile file, int offset, Budget budget) {
        boolean inComment = file.tokens().comments().stream()
                .anyMatch(comment -> comment.offset() < offset && offset <= comment.end());
        return inComment ? List.of() : DeepStack.call(() -> new ContentAssist(project, file, offset, budget).propose());
    }

    private List<Proposal> propose() {
        Optional<LinkedSpec> spec = previous < 0 || tokens.kind(previous) == TokenKind.END
                ? Optional.empty()
                : file.specAt(tokens.start(previous));
        if (spec.isEmpty()) {
            proposals.keywords("spec ");
            Templates.spec(proposals, lineBreak());
        } else if (tokens.kind(previous) != TokenKind.SPEC) {
            spec.get()
                    .section()
                    .declarationOf(previous)
                    .ifPresentOrElse(declaration -> inside(spec.get(), declaration), () -> declarations(spec.get()));
        }
        return proposals.list();
    }

    private void inside(LinkedSpec spec, Statement declaration) {
        TokenKind keyword = tokens.kind(declaration.first());
        TokenKind last = tokens.kind(previous);
        boolean terms = keyword == TokenKind.RULE || keyword.startsQuery();
        boolean afterColon = file.outline().beforeColon(declaration).last() < previous;
        if (lastOf(declaration, TokenKind.OPEN_BRACKET) > lastOf(declaration, TokenKind.CLOSE_BRACKET)) {
            inBrackets(spec, keyword);
        } else if (terms) {
            inTerms(spec, declaration);
        } else if (last == TokenKind.CLOSE_BRACKET
                || (last.endsOperand() && (afterColon || keyword.compareTo(TokenKind.CTOR) < 0))) {
            declarations(spec);
        } else if (keyword == TokenKind.IMPORT || keyword == TokenKind.EXTEND) {
            specs(spec);
        } else if (keyword == TokenKind.SUBSORT || afterColon) {
            sorts(spec);
        }
    }

    private int lastOf(Statement declaration, TokenKind kind) {
        return IntStream.rangeClosed(declaration.first(), previous)
                .filter(token -> tokens.kind(token) == kind)
                .max()
                .orElse(-1);
    }

    private void inBrackets(LinkedSpec spec, TokenKind keyword) {
        if (tokens.kind(previous) != TokenKind.COLON) {
            if (keyword.startsQuery()) {
                proposals.keywords("trees: ", "method: ");
            } else {
                proposals.keywords("assoc", "comm", "id: ");
                proposals.keywords(keyword == TokenKind.OP ? new String[] {"partial"} : new String[0]);
            }
        } else if (tokens.name(previous - 1).equals("trees")) {
            proposals.keywords("finite", "rational");
        } else if (!keyword.startsQuery()) {
            new TermAssist(spec, "eval", "", proposals).operands();
        }
    }

    private void inTerms(LinkedSpec spec, Statement declaration) {
        TokenKind last = tokens.kind(previous);
        int binders = Math.max(lastOf(declaration, TokenKind.FORALL), lastOf(declaration, TokenKind.EXISTS));
        int wordEnd = word.length() > 0 ? tokens.end(previous + 1) : word.end();
        String before = file.text().substring(tokens.start(declaration.first()), word.offset());
        String after = file.text().substring(wordEnd, Math.max(wordEnd, tokens.end(declaration.last())));
        if (last == TokenKind.CHECK) {
            proposals.keywords("valid ", "reducible ");
        } else if (last == TokenKind.COLON) {
            sorts(spec);
        } else if (last == TokenKind.HASH || binders > lastOf(declaration, TokenKind.DOT)) {
            return;
        } else if (last.endsOperand() || last == TokenKind.OTHERWISE) {
            boolean newLine = TextLines.start(file.text(), word.offset()) > tokens.start(previous);
            if (newLine || last == TokenKind.OTHERWISE) {
                declarations(spec);
            }
            if (last != TokenKind.OTHERWISE && (!newLine || word.length() > 0)) {
                new TermAssist(spec, before, "", proposals).continuations();
            }
        } else {
            if (last == TokenKind.RULE && after.isBlank()) {
                missingCases(spec, Span.between(tokens.start(previous), wordEnd));
            }
            new TermAssist(spec, before, after, proposals).operands();
        }
    }

    /** The unfinished rule would put the verdict on its operation in doubt, so the check goes without it. */
    private void missingCases(LinkedSpec spec, Span unfinished) {
        String without = new Change(List.of(new Edit(unfinished, " "))).applyTo(file.text());
        ReadFile read = project.read(file.path(), without, budget);
        read.specAt(tokens.start(spec.section().keyword()) + 1).ifPresent(same -> {
            for (Snippet rule : RuleStub.standalone(missing(same.specification()), read, same)) {
                proposals.add(rule.text(), Kind.MISSING_CASE, "missing case", "", rule);
            }
        });
    }

    /** Coverage alone, of the spec's own operations and those that it extends, as far as the budget goes. */
    private List<MissingCase> missing(Specification spec) {
        Set<Profile> wanted = new HashSet<>(spec.own().profiles());
        spec.imports().stream()
                .filter(used -> !used.protecting())
                .flatMap(used -> used.specification().closure().stream())
                .forEach(part -> wanted.addAll(part.own().profiles()));
        Analysis analysis = new Analysis(new Theory(spec));
        List<Profile> operations = analysis.theory().operations().stream()
                .filter(wanted::contains)
                .filter(operation -> proposals.accepts(operation.name())
                        || Fixity.of(operation.name(), operation.arguments().size()) != Fixity.APPLICATION)
                .toList();
        List<MissingCase> missing = new ArrayList<>();
        for (int i = 0; i < operations.size(); i++) {
            Profile operation = operations.get(i);
            Budget share = budget.share(Math.min(operations.size() - i, MOST_SHARES));
            GaveUp.reasonOf(
                    () -> missing.addAll(analysis.coverage(operation, share).missing()));
        }
        return missing;
    }

    private void declarations(LinkedSpec spec) {
        proposals.keywords(
                "rule ",
                "op ",
                "ctor ",
                "sort ",
                "subsort ",
                "var ",
                "import ",
                "extend ",
                "eval ",
                "check valid ",
                "check reducible ",
                "solve ",
                "prove ");
        if (tokens.kind(spec.section().last()) != TokenKind.END
                || (spec.section().last() == previous + 1 && word.length() > 0)) {
            proposals.keywords("end");
        }
        Templates.declarations(proposals, lineBreak());
    }

    private void sorts(LinkedSpec spec) {
        for (Sort sort : spec.specification().signature().sorts()) {
            String name = Notation.LACUNA.name(sort.name());
            spec.definition(sort)
                    .ifPresent(
                            declared -> proposals.add(name, Kind.SORT, "", declared.documentation(), Snippet.of(name)));
        }
    }

    private void specs(LinkedSpec spec) {
        for (ImportableSpec other : Importable.by(spec, file, project)) {
            String name = Notation.LACUNA.name(other.name());
            String where = LacunaProject.isLibrary(other.path())
                    ? "library"
                    : other.path().replaceFirst("^.*[/\\\\]", "");
            proposals.add(name, Kind.SPEC, where, "", Snippet.of(name));
        }
    }

    private String lineBreak() {
        return TextLines.newline(file.text(), word.offset()) + TextLines.indentation(file.text(), word.offset());
    }
}
