package dev.lacuna.internal.formats.wst;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.trs.Mistake;
import dev.lacuna.internal.formats.trs.Relation;
import dev.lacuna.internal.formats.trs.Syntax;
import dev.lacuna.internal.formats.trs.Tree;
import dev.lacuna.internal.model.Profile;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the sections of a WST file. After an error in a rule it goes on at the next line that has an arrow. */
final class Parser {
    private static final int MAX_ARITY = 100_000;
    private static final Set<String> UNDERSTOOD = Set.of(
            "VAR",
            "RULES",
            "SIG",
            "THEORY",
            "STRATEGY",
            "CONDITIONTYPE",
            "REPLACEMENT-MAP",
            "STARTTERM",
            "PROBLEM",
            "CONDITION");
    private static final Pattern NAME = Pattern.compile("[^\\s\\p{Z}(),|\"]+");

    final Syntax syntax = new Syntax();
    final Set<String> variables = new HashSet<>();
    final List<Sections.Section> sections;

    private final String text;
    private final Budget budget;
    private final Cursor cursor;
    private final Map<Tree, Set<Profile.Attribute>> axioms = new LinkedHashMap<>();
    private Relation relation = Relation.ORIENTED;

    Parser(String text, Budget budget) {
        this.text = text;
        this.budget = budget;
        cursor = new Cursor(text);
        sections = Sections.of(text, this::lose);
        Optional<Problem> refusal = refusal();
        if (refusal.isPresent()) {
            syntax.refuse(
                    refusal.get().code(), refusal.get().span(), refusal.get().message());
        } else if (section("RULES").isEmpty()) {
            syntax.refuse(
                    Code.SYNTAX,
                    new Span(0, 0),
                    "a WST file has its rules in `(RULES …)`, and this one has no such section");
        } else {
            syntax.header = section("RULES").get().keyword().span();
            // The rules are read last, since the other sections tell what they mean.
            sections.stream()
                    .filter(section -> !section.isComment())
                    .sorted(Comparator.comparing(
                            section -> section.keyword().name().equals("RULES")))
                    .forEachOrdered(this::read);
            declareSymbols();
        }
    }

    /** A section that is not understood may change what the rules mean, so it is not passed over. */
    private Optional<Problem> refusal() {
        if (section("FUN").isPresent()) {
            return unsupported(section("FUN").get(), "higher-order rewrite systems are not supported");
        }
        Set<String> seen = new HashSet<>();
        for (Sections.Section section : sections) {
            String keyword = section.keyword().name();
            if (keyword.equals("PROBLEM") && !content(section).equals("INFEASIBILITY")) {
                return unsupported(
                        section,
                        "of the problems, only `INFEASIBILITY` is supported; a file must hold one rewrite system");
            } else if (keyword.equals("EQUATIONS")) {
                return unsupported(section, "equations are not supported; state `A`, `C` or `AC` under `THEORY`");
            } else if (!section.isComment() && !UNDERSTOOD.contains(keyword)) {
                return unsupported(
                        section,
                        "the section `" + keyword + "` is not supported; if it is a remark, start it with `COMMENT`");
            } else if (!seen.add(keyword) && (keyword.equals("RULES") || keyword.equals("CONDITIONTYPE"))) {
                return unsupported(
                        section, "a second `" + keyword + "` starts another rewrite system, and a file must hold one");
            }
        }
        return Optional.empty();
    }

    private static Optional<Problem> unsupported(Sections.Section section, String message) {
        return Optional.of(new Problem(Code.UNSUPPORTED, section.keyword().span(), message));
    }

    private String content(Sections.Section section) {
        return text.substring(section.keyword().span().end(), section.end()).strip();
    }

    Optional<Sections.Section> section(String keyword) {
        return sections.stream()
                .filter(section -> section.keyword().name().equals(keyword))
                .findFirst();
    }

    /** Whether the signature has sorts. Then every other name is a variable. */
    boolean declaresSorts() {
        return !syntax.sorts.isEmpty();
    }

    private void lose(Mistake mistake) {
        syntax.problems.add(mistake.problem());
        syntax.incomplete = true;
    }

    private void read(Sections.Section section) {
        cursor.moveTo(section.keyword().span().end());
        int errors = syntax.problems.size();
        try {
            while (cursor.position() < section.end()) {
                budget.checkCancelled();
                switch (section.keyword().name()) {
                    case "VAR" ->
                        variables.add(
                                cursor.name("the name of a variable", false).name());
                    case "SIG" -> symbol();
                    case "THEORY" -> theory();
                    case "CONDITIONTYPE" -> conditionType();
                    case "RULES" -> ruleOrSkip(section.end());
                    case "STRATEGY", "REPLACEMENT-MAP" -> strategy(section);
                    default -> question(section);
                }
            }
            if (!section.closed() && syntax.problems.size() == errors) {
                syntax.problems.add(new Problem(Code.SYNTAX, new Span(section.start(), 1), "this `(` is never closed"));
            }
        } catch (Mistake mistake) {
            lose(mistake);
        }
    }

    /** What is asked about the rules does not change them. */
    private void question(Sections.Section section) {
        syntax.startTerms |= section.keyword().name().equals("STARTTERM")
                && !content(section).matches("\\(?FULL\\)?");
        cursor.moveTo(section.end());
    }

    private void conditionType() {
        String kinds = "`ORIENTED`, `JOIN` or `SEMI-EQUATIONAL`";
        Mistake unknown = cursor.unexpected(kinds);
        relation = Relation.named(cursor.name(kinds, false).name()).orElseThrow(() -> unknown);
    }

    private void strategy(Sections.Section section) {
        String name = section.keyword().name().equals("STRATEGY")
                ? cursor.name("the name of a strategy", false).name().toLowerCase(Locale.ROOT)
                : "contextsensitive";
        if (!name.equals("full")) {
            syntax.strategy = Optional.of(name.replace("contextsensitive", "context-sensitive"));
        }
        cursor.moveTo(section.end());
    }

    /** {@code (f 2)}, or {@code (f Nat Nat -> Nat)}. */
    private void symbol() {
        cursor.expect("(");
        Tree name = cursor.name("the name of a symbol", false);
        Mistake malformed = cursor.unexpected("a number of arguments, or sorts with `->`");
        List<Tree> sorts = names();
        int arity = sorts.size();
        if (cursor.accept("->")) {
            sorts.add(cursor.name("the result sort", false));
            sorts.forEach(sort -> syntax.sorts.putIfAbsent(sort.name(), sort));
        } else if (arity == 1
                && sorts.get(0).name().matches("[0-9]{1,6}")
                && Integer.parseInt(sorts.get(0).name()) <= MAX_ARITY) {
            arity = Integer.parseInt(sorts.remove(0).name());
        } else {
            throw malformed;
        }
        cursor.expect(")");
        if (syntax.symbols.putIfAbsent(
                        name.name(), new Syntax.Declaration(name, arity, sorts, Set.of(), Optional.empty()))
                != null) {
            lose(new Mistake(Code.DUPLICATE, name.span(), "`" + name.name() + "` is already declared"));
        }
    }

    private List<Tree> names() {
        List<Tree> names = new ArrayList<>();
        while (cursor.seesName()) {
            names.add(cursor.name("a name", false));
        }
        return names;
    }

    private void theory() {
        cursor.expect("(");
        Tree theory = cursor.name("`A`, `C` or `AC`", false);
        Set<Profile.Attribute> stated = Syntax.axioms(theory.name())
                .orElseThrow(() -> new Mistake(
                        Code.UNSUPPORTED, theory.span(), "of the theories, only `A`, `C` and `AC` are supported"));
        names().forEach(name -> axioms.put(name, stated));
        cursor.expect(")");
    }

    private void ruleOrSkip(int end) {
        int start = cursor.position();
        try {
            rule(end);
        } catch (Mistake mistake) {
            syntax.problems.add(mistake.problem());
            int resume = nextRuleLine(start, end);
            List<String> names = NAME.matcher(text.substring(start, resume).replace("->", " "))
                    .results()
                    .map(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFC))
                    .toList();
            syntax.lostRules.add(names);
            // What was skipped may hold further rules.
            if (text.substring(start, resume).split("->", -1).length > 2) {
                names.forEach(name -> syntax.lostRules.add(List.of(name)));
            }
            cursor.moveTo(resume);
        }
    }

    private int nextRuleLine(int after, int end) {
        int lineStart = -1;
        for (int at = after; at < end; at++) {
            char character = text.charAt(at);
            if (character == '\n' || character == '\r') {
                lineStart = at + 1;
            } else if (character == '|') {
                lineStart = -1;
            } else if (lineStart >= 0 && text.startsWith("->", at)) {
                if (!text.substring(lineStart, at).isBlank()) {
                    return lineStart;
                }
                lineStart = -1;
            }
        }
        return end;
    }

    private void rule(int end) {
        int start = cursor.position();
        Tree left = term(1, false);
        boolean relative = cursor.accept("->=");
        if (!relative) {
            cursor.expect("->");
        }
        Tree right = term(1, false);
        List<Syntax.Condition> conditions = new ArrayList<>();
        for (boolean more = cursor.accept("|"); more; more = cursor.accept(",")) {
            Tree first = term(1, true);
            Relation asked =
                    cursor.accept("-><-") ? Relation.JOIN : cursor.accept("->") ? Relation.ORIENTED : statedRelation();
            conditions.add(new Syntax.Condition(first, asked, term(1, true)));
        }
        if (cursor.end() > end) {
            throw new Mistake(Code.SYNTAX, left.span(), "a `)` is missing, in this rule or after it");
        }
        syntax.rules.add(new Syntax.RuleText(
                Span.between(start, cursor.end()), left, right, conditions, Optional.empty(), List.of(), relative));
    }

    private Relation statedRelation() {
        cursor.expect("==");
        return relation;
    }

    private Tree term(int depth, boolean inCondition) {
        Tree name = cursor.name("a term", inCondition);
        if (depth > DeepStack.MAX_NESTING) {
            throw Mistake.tooDeep(name.span());
        }
        List<Tree> arguments = new ArrayList<>();
        if (cursor.sees("(") && variables.contains(name.name())) {
            throw new Mistake(
                    Code.SYNTAX, name.span(), "`" + name.name() + "` is a variable, so it takes no arguments");
        } else if (cursor.accept("(") && !cursor.accept(")")) {
            do {
                arguments.add(term(depth + 1, inCondition));
            } while (cursor.accept(","));
            if (!cursor.accept(")")) {
                throw cursor.unexpected("`,` or `)`");
            }
        }
        return new Tree(name.name(), name.span(), arguments);
    }

    /** A symbol that no {@code SIG} declares has its place at its first rule, or else where it is first used. */
    private void declareSymbols() {
        if (!declaresSorts()) {
            Map<String, Tree> heads = new HashMap<>();
            syntax.rules.forEach(rule -> heads.putIfAbsent(rule.left().name(), rule.left()));
            Consumer<Tree> use = tree -> {
                Tree first = heads.getOrDefault(tree.name(), tree);
                if (!variables.contains(tree.name())) {
                    syntax.symbols.computeIfAbsent(
                            tree.name(),
                            name -> new Syntax.Declaration(
                                    first, first.arguments().size(), List.of(), Set.of(), Optional.empty()));
                }
            };
            for (Syntax.RuleText rule : syntax.rules) {
                rule.left().walk(use);
                rule.right().walk(use);
                rule.conditions()
                        .forEach(condition ->
                                List.of(condition.left(), condition.right()).forEach(side -> side.walk(use)));
            }
        }
        Stream.concat(syntax.symbols.values().stream().map(Syntax.Declaration::name), axioms.keySet().stream())
                .filter(name -> variables.contains(name.name()))
                .forEach(name -> lose(new Mistake(
                        Code.DUPLICATE, name.span(), "`" + name.name() + "` is also declared as a variable")));
        axioms.forEach((name, stated) -> {
            Syntax.Declaration symbol = syntax.symbols.getOrDefault(
                    name.name(), new Syntax.Declaration(name, 2, List.of(), Set.of(), Optional.empty()));
            Set<Profile.Attribute> all = new HashSet<>(stated);
            all.addAll(symbol.axioms());
            syntax.symbols.put(
                    name.name(),
                    new Syntax.Declaration(symbol.name(), symbol.arity(), symbol.sorts(), all, symbol.role()));
        });
    }
}
