package dev.lacuna.internal.language.link;

import dev.lacuna.internal.language.syntax.Fault;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.text.Unexpected;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Set;

/**
 * Works out what text with a syntax error may have declared, so that nothing is concluded from its absence. A broken
 * declaration is judged by its keyword. What follows its error may be another declaration whose keyword is missing or
 * misspelt; such text, like any that stands in no declaration, damages every name in it.
 */
final class BrokenText {
    private final SpecSource source;
    private final Scope scope;
    private final Findings findings;
    private final Outline outline;
    private final Tokens tokens;

    BrokenText(SpecSource source, Scope scope, Findings findings) {
        this.source = source;
        this.scope = scope;
        this.findings = findings;
        this.outline = source.file().outline();
        this.tokens = outline.tokens();
    }

    void assess() {
        Section section = source.section();
        section.stray().forEach(this::unattributed);
        int first = section.stray().stream().mapToInt(Statement::first).reduce(section.keyword(), Math::min);
        int last = section.stray().stream().mapToInt(Statement::last).reduce(section.last(), Math::max);
        outline.problems().stream()
                .filter(problem -> problem.span().offset() >= tokens.start(first)
                        && problem.span().offset() < tokens.end(last))
                .forEach(findings::spoil);
        for (Statement statement : section.declarations()) {
            source.file().fault(statement).ifPresent(fault -> assess(statement, fault));
        }
    }

    private void assess(Statement statement, Fault fault) {
        TokenKind keyword = tokens.kind(statement.first());
        int foreign = foreignFrom(statement, fault);
        if (keyword.startsQuery() && foreign > statement.last()) {
            findings.inQuery(() -> findings.error(fault.problem()));
            return;
        }
        findings.error(fault.problem());
        unattributed(new Statement(foreign, statement.last()));
        if (source.isIntact(statement)) {
            return;
        }
        Statement own = new Statement(statement.first(), foreign - 1);
        switch (keyword) {
            case IMPORT, EXTEND -> scope.lacksImport = true;
            case SORT -> scope.doubtfulNames.addAll(outline.names(own));
            case VAR -> scope.doubtfulNames.addAll(declaredNames(own));
            case SUBSORT -> {
                sortsIn(own).forEach(findings::damage);
                scope.doubtfulSorts.addAll(sortsIn(own));
            }
            case OP, CTOR -> {
                declaredNames(own).forEach(findings::damage);
                scope.doubtfulNames.addAll(declaredNames(own));
                if (keyword == TokenKind.CTOR) {
                    possibleResults(own).forEach(findings::damage);
                }
            }
            default -> {
                // The head of a rule is for its reader to find, and a query declares nothing.
            }
        }
    }

    /** The token from which the text may belong to another declaration, or one past the end. */
    private int foreignFrom(Statement statement, Fault fault) {
        int foreign = fault.token();
        while (foreign <= statement.last() && !mayStartDeclaration(foreign)) {
            foreign++;
        }
        return Math.min(foreign, surplusFrom(statement, fault));
    }

    private boolean mayStartDeclaration(int token) {
        return tokens.startsLine(token)
                || (tokens.kind(token - 1).endsOperand()
                        && Unexpected.intendedKeyword(tokens, token).isPresent());
    }

    /**
     * An arrow or a colon too many betrays a second declaration. A left side that starts with a parenthesis or a minus
     * parses as part of the term before it, so after a term the error does not show where that one began.
     */
    private int surplusFrom(Statement statement, Fault fault) {
        TokenKind keyword = tokens.kind(statement.first());
        boolean profile = keyword == TokenKind.OP || keyword == TokenKind.CTOR;
        boolean hasTerms = keyword == TokenKind.RULE || keyword.startsQuery();
        int arrows = profile || keyword == TokenKind.RULE ? 1 : 0;
        int colons = profile || keyword == TokenKind.VAR ? 1 : 0;
        int lastTerm = statement.first() + 1;
        boolean inBrackets = false;
        for (int token = statement.first(); token <= statement.last(); token++) {
            TokenKind kind = tokens.kind(token);
            inBrackets |= kind == TokenKind.OPEN_BRACKET;
            if (kind == TokenKind.ARROW && --arrows >= 0) {
                lastTerm = token + 1;
            } else if (kind == TokenKind.ARROW && hasTerms) {
                return token == fault.token() ? lastTerm : Math.min(token, fault.token());
            } else if ((kind == TokenKind.ARROW && token != fault.token())
                    || (kind == TokenKind.COLON && !hasTerms && !inBrackets && --colons < 0)) {
                return Math.min(token, fault.token());
            }
        }
        return statement.last() + 1;
    }

    private void unattributed(Statement text) {
        for (String name : outline.names(text)) {
            findings.damage(name);
            scope.doubtfulNames.add(name);
        }
        sortsIn(text).forEach(findings::damage);
        scope.doubtfulSorts.addAll(sortsIn(text));
        for (int token = text.first(); token <= text.last(); token++) {
            TokenKind kind = tokens.kind(token);
            String intended = Unexpected.intendedKeyword(tokens, token).orElse("");
            scope.lacksImport |= kind == TokenKind.IMPORT
                    || kind == TokenKind.EXTEND
                    || intended.equals("import")
                    || intended.equals("extend");
        }
    }

    private Set<String> declaredNames(Statement declaration) {
        return outline.names(outline.beforeColon(declaration));
    }

    /** The sorts after the last arrow, or all that are named if it has none. If that leaves none, it could be any. */
    private List<Sort> possibleResults(Statement declaration) {
        int arrow = declaration.last();
        while (arrow > declaration.first() && tokens.kind(arrow) != TokenKind.ARROW) {
            arrow--;
        }
        List<Sort> results = sortsIn(new Statement(arrow, declaration.last()));
        return results.isEmpty() ? scope.sorts.keySet().stream().map(Sort::new).toList() : results;
    }

    private List<Sort> sortsIn(Statement text) {
        return outline.names(text).stream()
                .filter(scope.sorts::containsKey)
                .map(Sort::new)
                .toList();
    }
}
