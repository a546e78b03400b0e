package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.trs.Integers;
import dev.lacuna.internal.formats.trs.Mistake;
import dev.lacuna.internal.formats.trs.Relation;
import dev.lacuna.internal.formats.trs.Syntax;
import dev.lacuna.internal.formats.trs.Tree;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the declarations of an ARI file. */
final class Parser {
    /** Starts a comment that states what the format has no words for: a symbol's role and sorts. */
    static final String DECLARE = "; @declare ";

    private static final Set<String> FORMATS = Set.of("TRS", "MSTRS", "CTRS", "ETRS", "LCTRS", "CSTRS", "CSCTRS");
    private static final int MAX_ARITY = 100_000;

    final Syntax syntax = new Syntax();
    /** The symbols and sorts that are declared between bars. */
    final Set<String> quoted = new HashSet<>();

    private String format = "";
    private Relation relation = Relation.ORIENTED;
    private int endOfSymbols;

    Parser(String text, Budget budget) {
        List<Span> comments =
                new Expressions(text, this::declaration, this::lose).read(new Span(0, text.length()), budget);
        for (Span comment : comments) {
            if (text.startsWith(DECLARE, comment.offset()) && !syntax.refused) {
                new Expressions(text, this::statedProfile, this::lose)
                        .read(Span.between(comment.offset() + DECLARE.length(), comment.end()), budget);
            }
        }
        if (format.isEmpty() && !syntax.refused) {
            syntax.refuse(Code.SYNTAX, new Span(0, 0), "an ARI file starts with its format, such as `(format TRS)`");
        }
    }

    /** Whether symbols are declared with sorts, not with arities. */
    boolean declaresSorts() {
        return format.equals("MSTRS") || format.equals("LCTRS");
    }

    int endOfSymbols() {
        return endOfSymbols;
    }

    private void lose(Mistake mistake, List<String> atoms) {
        if (syntax.refused) {
            return;
        }
        syntax.problems.add(mistake.problem());
        if (atoms.size() > 1 && atoms.get(0).equals("rule")) {
            syntax.lostRules.add(atoms.stream()
                    .skip(1)
                    .map(atom -> Normalizer.normalize(atom, Normalizer.Form.NFC))
                    .toList());
        } else {
            syntax.incomplete |= !atoms.isEmpty();
        }
    }

    private void declaration(Expression list) {
        if (syntax.refused) {
            return;
        }
        switch (list.keyword()) {
            case "format" -> format(list);
            case "theory" -> theory(list.item(1, "the name of a theory"));
            case "sort" -> sort(list);
            case "fun" -> symbol(list);
            case "define-fun" -> macro(list);
            case "rule" -> rule(list);
            case "entrypoint" -> syntax.startTerms = true;
            case "meta-info", "infeasible?" -> {}
            default -> throw (list.items().isEmpty() ? list : list.items().get(0)).unexpected("`(fun` or `(rule`");
        }
    }

    private void format(Expression list) {
        Tree name = list.item(1, "the name of a format").name("the name of a format");
        if (!format.isEmpty()) {
            throw new Mistake(Code.DUPLICATE, name.span(), "the format is already stated");
        }
        format = name.name();
        syntax.header = name.span();
        endOfSymbols = list.span().end();
        if (!FORMATS.contains(format)) {
            syntax.refuse(
                    Code.UNSUPPORTED,
                    name.span(),
                    format.equalsIgnoreCase("higher-order")
                            ? "higher-order rewrite systems are not supported"
                            : "the format `" + format + "` is not supported; TRS, MSTRS, CTRS, ETRS and LCTRS are");
            return;
        }
        boolean conditional = format.equals("CSCTRS") || format.equals("CTRS");
        if (conditional) {
            String kinds = "`oriented`, `join` or `semi-equational`";
            Expression kind = list.item(2, kinds);
            relation = Relation.named(kind.text()).orElseThrow(() -> kind.unexpected(kinds));
        }
        Expression number = options(list, conditional ? 3 : 2, ":number", ":smtlib", ":problem")
                .get(":number");
        requireOneSystem(Optional.ofNullable(number));
    }

    /** Takes the number of systems, or that of the system to which a rule belongs. */
    private void requireOneSystem(Optional<Expression> number) {
        if (number.isPresent() && !number.get().is("1")) {
            syntax.refuse(
                    Code.UNSUPPORTED, number.get().span(), "a file with several rewrite systems is not supported");
        }
    }

    private void theory(Expression name) {
        syntax.integers = true;
        if (!name.is("Ints") && !name.is("Core")) {
            syntax.refuse(Code.UNSUPPORTED, name.span(), "of the theories, only `Ints` is supported");
        } else if (!format.isEmpty() && !format.equals("LCTRS")) {
            syntax.refuse(Code.SYNTAX, name.span(), "a theory needs `(format LCTRS)`");
        }
    }

    private void sort(Expression list) {
        Tree name = declared(list.item(1, "the name of a sort"));
        options(list, 2);
        if (syntax.sorts.putIfAbsent(name.name(), name) != null) {
            syntax.problems.add(
                    new Problem(Code.DUPLICATE, name.span(), "the sort `" + name.name() + "` is already declared"));
        }
    }

    private Tree declared(Expression atom) {
        Tree name = atom.name("a name to declare");
        if (atom.quoted()) {
            quoted.add(name.name());
        }
        return name;
    }

    private void symbol(Expression list) {
        Tree name = declared(list.item(1, "the name of a symbol"));
        requireFree(name, syntax.macros.keySet());
        Expression type = list.item(2, declaresSorts() ? "its sorts" : "its number of arguments");
        List<Tree> sorts = declaresSorts() ? sorts(type) : List.of();
        int arity = declaresSorts() ? sorts.size() - 1 : arity(type);
        Map<String, Expression> options = options(list, 3, ":theory", ":replacement-map");
        if (options.containsKey(":replacement-map")) {
            syntax.strategy = Optional.of("context-sensitive");
        }
        Set<Profile.Attribute> axioms = Optional.ofNullable(options.get(":theory"))
                .map(theory -> Syntax.axioms(theory.text()).orElseThrow(() -> theory.unexpected("`A`, `C` or `AC`")))
                .orElse(Set.of());
        if (syntax.symbols.putIfAbsent(
                        name.name(), new Syntax.Declaration(name, arity, sorts, axioms, Optional.empty()))
                != null) {
            throw new Mistake(Code.DUPLICATE, name.span(), "`" + name.name() + "` is already declared");
        }
        endOfSymbols = list.span().end();
    }

    private void requireFree(Tree name, Set<String> taken) {
        if (taken.contains(name.name())) {
            throw new Mistake(Code.DUPLICATE, name.span(), "`" + name.name() + "` is already declared");
        } else if (format.equals("LCTRS") && Integers.reserves(name.name())) {
            throw new Mistake(Code.DUPLICATE, name.span(), "the theory already has `" + name.name() + "`");
        }
    }

    private static int arity(Expression number) {
        if (!number.text().matches("[0-9]{1,6}") || Integer.parseInt(number.text()) > MAX_ARITY) {
            throw number.unexpected("a number of arguments");
        }
        return Integer.parseInt(number.text());
    }

    private static List<Tree> sorts(Expression type) {
        if (!type.isList()) {
            return List.of(type.name("a sort"));
        } else if (!type.keyword().equals("->") || type.items().size() < 2) {
            throw type.unexpected("a sort, or `(->` with sorts");
        }
        return type.items().stream().skip(1).map(sort -> sort.name("a sort")).toList();
    }

    /** {@code (ctor s (-> Nat Nat))} or {@code (op f Nat)}. */
    private void statedProfile(Expression list) {
        if (!list.keyword().equals("ctor") && !list.keyword().equals("op")) {
            throw list.unexpected("`(ctor` or `(op`");
        }
        Tree name = list.item(1, "the name of a symbol").name("the name of a symbol");
        List<Tree> sorts = sorts(list.item(2, "its sorts"));
        Syntax.Declaration symbol = syntax.symbols.get(name.name());
        if (symbol == null || symbol.arity() != sorts.size() - 1) {
            throw new Mistake(
                    Code.UNRESOLVED, name.span(), "no `fun` declares `" + name.name() + "` with so many arguments");
        }
        if (!declaresSorts()) {
            sorts.forEach(sort -> syntax.sorts.putIfAbsent(sort.name(), sort));
        }
        Profile.Role role = list.keyword().equals("op") ? Profile.Role.OPERATION : Profile.Role.CONSTRUCTOR;
        syntax.symbols.put(
                name.name(),
                new Syntax.Declaration(
                        symbol.name(),
                        symbol.arity(),
                        declaresSorts() ? symbol.sorts() : sorts,
                        symbol.axioms(),
                        Optional.of(role)));
    }

    private void macro(Expression list) {
        Tree name = list.item(1, "a name").name("a name to define");
        requireFree(name, syntax.symbols.keySet());
        Syntax.Macro macro = new Syntax.Macro(
                variables(list.item(2, "the parameters")),
                list.item(3, "a sort").name("a sort"),
                term(list.item(4, "a term")));
        options(list, 5);
        if (!syntax.integers
                || !Stream.concat(
                                Stream.of(macro.result()),
                                macro.parameters().stream()
                                        .map(parameter -> parameter.arguments().get(0)))
                        .allMatch(sort -> Integers.isSort(new Sort(sort.name())))) {
            throw new Mistake(
                    Code.UNSUPPORTED,
                    name.span(),
                    "a definition needs `(theory Ints)`, and the sorts `Int` and `Bool`");
        }
        if (syntax.macros.putIfAbsent(name.name(), macro) != null) {
            throw new Mistake(Code.DUPLICATE, name.span(), "`" + name.name() + "` is already defined");
        }
    }

    private void rule(Expression list) {
        Tree left = term(list.item(1, "a left side"));
        Tree right = term(list.item(2, "a right side"));
        List<Syntax.Condition> conditions = new ArrayList<>();
        int next = 3;
        for (; next < list.items().size() && list.items().get(next).isList(); next++) {
            Expression condition = list.items().get(next);
            if (!format.equals("CTRS") && !format.equals("CSCTRS")) {
                throw new Mistake(
                        Code.SYNTAX, condition.span(), "a rule has two terms; conditions need `(format CTRS …)`");
            } else if (!condition.keyword().equals("=") || condition.items().size() != 3) {
                throw condition.unexpected("a condition `(= s t)`");
            }
            conditions.add(new Syntax.Condition(
                    term(condition.items().get(1)),
                    relation,
                    term(condition.items().get(2))));
        }
        Map<String, Expression> options = syntax.integers
                ? options(list, next, ":guard", ":var", ":cost")
                : options(list, next, ":cost", ":index");
        requireOneSystem(Optional.ofNullable(options.get(":index")));
        syntax.rules.add(new Syntax.RuleText(
                list.span(),
                left,
                right,
                conditions,
                Optional.ofNullable(options.get(":guard")).map(this::term),
                Optional.ofNullable(options.get(":var")).map(Parser::variables).orElse(List.of()),
                options.containsKey(":cost") && options.get(":cost").text().matches("0+")));
    }

    private Tree term(Expression expression) {
        if (!expression.isList()) {
            return expression.name("a term");
        }
        Tree head = expression.item(0, "a term").name("a function symbol");
        List<Tree> arguments = new ArrayList<>();
        if (syntax.integers && expression.keyword().equals("let")) {
            throw new Mistake(Code.UNSUPPORTED, head.span(), "`let` is not supported");
        } else if (syntax.integers && Integers.isQuantifier(head.name())) {
            arguments.addAll(variables(expression.item(1, "the bound variables")));
            arguments.add(term(expression.item(2, "a formula")));
            options(expression, 3);
        } else {
            for (Expression argument :
                    expression.items().subList(1, expression.items().size())) {
                arguments.add(term(argument));
            }
        }
        return new Tree(head.name(), head.span(), arguments);
    }

    private static List<Tree> variables(Expression list) {
        if (!list.isList()) {
            throw list.unexpected("variables with their sorts, such as `((x Int))`");
        }
        return list.items().stream()
                .map(pair -> {
                    Tree name = pair.item(0, "a variable with its sort").name("a variable");
                    return new Tree(
                            name.name(),
                            name.span(),
                            List.of(pair.item(1, "a sort").name("a sort")));
                })
                .toList();
    }

    /** The rest of a list, which must be pairs of one of the keys and a value. */
    private static Map<String, Expression> options(Expression list, int from, String... keys) {
        Map<String, Expression> options = new HashMap<>();
        for (int i = from; i < list.items().size(); i += 2) {
            Expression key = list.items().get(i);
            if (!List.of(keys).contains(key.text())
                    || options.put(key.text(), list.item(i + 1, "a value for `" + key.text() + "`")) != null) {
                throw key.unexpected("`)`");
            }
        }
        return options;
    }
}
