package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.formats.rec.Syntax.Tree;
import dev.lacuna.internal.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Parses tokens. After an error it goes on at the next line. */
final class Parser {
    private final List<Token> tokens;
    private final Consumer<Problem> problems;
    private final Syntax syntax = new Syntax();
    private int next;

    private static final class Mistake extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Problem problem;

        Mistake(Problem problem) {
            super(problem.message(), null, false, false);
            this.problem = problem;
        }
    }

    /** The last token must be of the type {@code END}. */
    Parser(List<Token> tokens, Consumer<Problem> problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    Syntax parse() {
        if (peek().type() != Token.Type.SECTION) {
            problems.accept(
                    peek().type() == Token.Type.END
                            ? peek().problem(Code.SYNTAX, "expected `REC-SPEC`, but the file is empty")
                            : peek().problem(
                                            Code.UNRESOLVED,
                                            "this file has no `REC-SPEC` header: it is a fragment that uses names it never declares; check the file that includes it"));
            return syntax;
        }
        String section = "";
        while (peek().type() != Token.Type.END) {
            int start = next;
            try {
                if (peek().type() == Token.Type.SECTION) {
                    syntax.headers.add(peek());
                    section = tokens.get(next++).text();
                    header(section);
                } else if (peek().type() == Token.Type.META) {
                    script(section);
                } else {
                    item(section);
                }
            } catch (Mistake mistake) {
                problems.accept(mistake.problem);
                recover(start, section);
            }
        }
        if (syntax.name.isPresent() && !section.equals("END-SPEC")) {
            problems.accept(peek().problem(Code.SYNTAX, "expected `END-SPEC`, but the file ends here"));
        }
        return syntax;
    }

    private void header(String section) throws Mistake {
        if (section.equals("REC-SPEC")) {
            if (syntax.name.isPresent()) {
                throw new Mistake(tokens.get(next - 1).problem(Code.SYNTAX, "a file holds one `REC-SPEC`"));
            }
            syntax.name = Optional.of(name("the name of the specification"));
            if (accept(":")) {
                syntax.includes.addAll(names());
            }
        }
    }

    /** A script is not run. That loses only benchmarks if it stands under {@code EVAL}. */
    private void script(String section) {
        Token script = tokens.get(next++);
        if (!section.equals("EVAL") && !section.equals("END-SPEC")) {
            problems.accept(script.problem(
                    Code.UNSUPPORTED, "a `META` block is not run, and this one may print declarations or rules"));
            syntax.scripted = true;
        }
    }

    private void item(String section) throws Mistake {
        switch (section) {
            case "SORTS" -> syntax.sorts.add(name("the name of a sort"));
            case "CONS" -> declaration(Profile.Role.CONSTRUCTOR);
            case "OPNS" -> declaration(Profile.Role.OPERATION);
            case "VARS" -> variables();
            case "RULES" -> rule();
            case "EVAL" -> syntax.evaluations.add(tree(1));
            default -> throw unexpected(section.equals("END-SPEC") ? "the end of the file" : "`SORTS`");
        }
    }

    private void declaration(Profile.Role role) throws Mistake {
        Token name = name("a name to declare");
        expect(":");
        List<Token> arguments = names();
        expect("->");
        syntax.declarations.add(new Syntax.Declaration(name, arguments, name("the result sort"), role));
    }

    private void variables() throws Mistake {
        List<Token> names = new ArrayList<>(List.of(name("the name of a variable")));
        names.addAll(names());
        expect(":");
        Token sort = name("a sort");
        names.forEach(name -> syntax.variables.add(new Syntax.VariableDeclaration(name, sort)));
    }

    private void rule() throws Mistake {
        Tree left = tree(1);
        expect("->");
        Tree right = tree(1);
        List<Syntax.Condition> conditions = new ArrayList<>();
        // No condition starts with a parenthesis, so `if (` starts the next rule, for an operation named `if`.
        for (boolean more = peek().is("if") && !tokens.get(next + 1).is("(") && accept("if");
                more;
                more = accept("and-if")) {
            Tree first = tree(1);
            boolean equal = accept("=") || accept("-><-");
            if (!equal && !accept("<>") && !accept("->/<-")) {
                throw unexpected("`=` or `<>`");
            }
            conditions.add(new Syntax.Condition(first, tree(1), equal));
        }
        if (peek().type() == Token.Type.SIGN) {
            throw unexpected("`if` or the next rule");
        }
        syntax.rules.add(new Syntax.RuleText(left, right, conditions));
    }

    private Tree tree(int depth) throws Mistake {
        if (depth > DeepStack.MAX_NESTING) {
            throw new Mistake(peek().problem(Code.LIMIT, DeepStack.TOO_DEEP));
        }
        Token name = name("a term");
        List<Tree> arguments = new ArrayList<>();
        if (accept("(")) {
            do {
                arguments.add(tree(depth + 1));
            } while (accept(",") || accept(";"));
            if (!accept(")")) {
                throw unexpected("`,` or `)`");
            }
        }
        return new Tree(name, arguments, tokens.get(next - 1));
    }

    /** Skips to a line that looks like the start of an item, or to the next section. */
    private void recover(int start, String section) {
        next = Math.max(next, start + 1);
        while (peek().type() != Token.Type.END
                && peek().type() != Token.Type.SECTION
                && peek().type() != Token.Type.META
                && !(peek().startsLine() && startsItem(section))) {
            next++;
        }
        if (!section.equals("EVAL")) {
            // Of a broken rule only the head is in doubt, and that of any rule which it ran into.
            Predicate<Token> mayBeHead = token -> token.startsLine() || token.equals(tokens.get(start));
            tokens.subList(start, next).stream()
                    .filter(token ->
                            token.type() == Token.Type.NAME && (!section.equals("RULES") || mayBeHead.test(token)))
                    .forEach(token -> syntax.garbled.add(token.text()));
        }
    }

    private boolean startsItem(String section) {
        return peek().type() == Token.Type.NAME
                && !peek().is("if")
                && !peek().is("and-if")
                && !section.endsWith("-SPEC");
    }

    private List<Token> names() {
        List<Token> names = new ArrayList<>();
        while (peek().type() == Token.Type.NAME) {
            names.add(tokens.get(next++));
        }
        return names;
    }

    private Token name(String what) throws Mistake {
        if (peek().type() != Token.Type.NAME) {
            throw unexpected(what);
        }
        return tokens.get(next++);
    }

    private void expect(String sign) throws Mistake {
        if (!accept(sign)) {
            throw unexpected("`" + sign + "`");
        }
    }

    private boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        next += found ? 1 : 0;
        return found;
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Mistake unexpected(String expected) {
        String found = peek().type() == Token.Type.END ? "the file ends here" : "found `" + peek().text() + "`";
        return new Mistake(peek().problem(Code.SYNTAX, "expected " + expected + ", but " + found));
    }
}
