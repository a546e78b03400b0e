package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.syntax.Precedence;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.xtext.ast.Option;
import dev.lacuna.internal.language.xtext.ast.QueryDeclaration;
import dev.lacuna.internal.model.Formula;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads one query. One with an error keeps its place in the report. */
final class QueryReader {
    private static final String TREES = "trees";
    private static final String METHOD = "method";
    private static final String RATIONAL = "rational";

    private final Context context;
    private final NameResolver names;

    QueryReader(Context context) {
        this.context = context;
        this.names = new NameResolver(context);
    }

    Query read(QueryDeclaration declaration, Statement statement) {
        Query.Kind kind =
                switch (context.tokens().kind(statement.first())) {
                    case SOLVE -> Query.Kind.SOLVE;
                    case EVAL -> Query.Kind.EVAL;
                    case PROVE -> Query.Kind.PROVE;
                    default ->
                        context.tokens().kind(statement.first() + 1) == TokenKind.REDUCIBLE
                                ? Query.Kind.REDUCIBLE
                                : Query.Kind.VALID;
                };
        Optional<Query> query = context.source().file().fault(statement).isEmpty()
                ? names.attempt(() -> query(kind, declaration, statement))
                : Optional.empty();
        return query.orElseGet(() -> new Query.Broken(kind));
    }

    private Query query(Query.Kind kind, QueryDeclaration declaration, Statement statement) {
        Query.Options options = options(kind, declaration);
        Phrase phrase = Precedence.apply(context.tokens(), declaration.getSubject(), subjectToken(statement));
        names.declareInline(phrase);
        boolean onTerm = kind == Query.Kind.EVAL || kind == Query.Kind.REDUCIBLE;
        Reading reading = onTerm ? names.term(phrase) : names.formula(phrase);
        names.requireResolved();
        SortChecker sorts = new SortChecker(context);
        FormulaReader formulas = new FormulaReader(context.tokens(), sorts);
        return switch (kind) {
            case EVAL -> new Query.Eval(sorts.alone(reading));
            case REDUCIBLE -> new Query.Reducible(sorts.alone(reading));
            case VALID -> new Query.Valid(formulas.read(reading), options);
            case SOLVE -> new Query.Solve(formulas.read(reading), options);
            case PROVE -> {
                if (formulas.read(reading) instanceof Formula.Equation equation) {
                    yield new Query.Prove(equation.left(), equation.right());
                }
                throw context.reject(
                        Code.SYNTAX, phrase, "`prove` takes one equation; for other formulas there is `check valid`");
            }
        };
    }

    private int subjectToken(Statement query) {
        Tokens tokens = context.tokens();
        int token = query.first() + (tokens.kind(query.first()) == TokenKind.CHECK ? 2 : 1);
        if (tokens.kind(token) != TokenKind.OPEN_BRACKET) {
            return token;
        }
        while (tokens.kind(token) != TokenKind.CLOSE_BRACKET) {
            token++;
        }
        return token + 1;
    }

    private Query.Options options(Query.Kind kind, QueryDeclaration declaration) {
        Map<String, String> given = new HashMap<>();
        for (Option option : declaration.getOptions()) {
            int token = context.source().file().token(option);
            String key = option.getKey();
            if (kind != Query.Kind.VALID && kind != Query.Kind.SOLVE) {
                throw context.reject(Code.SYNTAX, token, "only `check valid` and `solve` take options");
            } else if (!key.equals(TREES) && !key.equals(METHOD)) {
                throw context.reject(
                        Code.SYNTAX, token, "unknown option " + quote(key) + "; there are `trees` and `method`");
            } else if (key.equals(TREES)
                    && !option.getValue().equals(RATIONAL)
                    && !option.getValue().equals("finite")) {
                throw context.reject(Code.SYNTAX, token + 2, "`trees` is either `finite` or `rational`");
            } else if (given.put(key, option.getValue()) != null) {
                throw context.reject(Code.DUPLICATE, token, quote(key) + " is given twice");
            }
        }
        return new Query.Options(RATIONAL.equals(given.get(TREES)), Optional.ofNullable(given.get(METHOD)));
    }
}
