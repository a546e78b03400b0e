package dev.lacuna.internal.language.mixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A spec that the tests made up.
 *
 * @param lent how many of the first rules stand in another spec, with the declarations that they need
 * @param link {@code import} or {@code extend}; empty if there is no other spec
 */
record MixedSpec(Vocabulary vocabulary, List<Rule> rules, List<Query> queries, int lent, String link) {
    record Rule(Tree left, Tree right, Tree guard, boolean otherwise) {
        boolean isConditional() {
            return otherwise || !guard.equals(Tree.TRUE);
        }

        @Override
        public String toString() {
            return "rule " + bare(left) + " -> " + bare(right) + (guard.equals(Tree.TRUE) ? "" : " if " + bare(guard))
                    + (otherwise ? " otherwise" : "");
        }
    }

    record Query(String keyword, Tree subject) {
        @Override
        public String toString() {
            return keyword + " " + bare(subject);
        }
    }

    private static String bare(Tree tree) {
        String text = tree.toString();
        return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
    }

    Set<Tree> variables() {
        Set<Tree> found = new TreeSet<>(Comparator.comparing(Tree::head));
        Stream.concat(
                        rules.stream().flatMap(rule -> Stream.of(rule.left(), rule.guard())),
                        queries.stream().map(Query::subject))
                .forEach(tree -> collectVariables(tree, found));
        return found;
    }

    private static void collectVariables(Tree tree, Set<Tree> found) {
        if (tree.isVariable()) {
            found.add(tree);
        }
        tree.parts().forEach(part -> collectVariables(part, found));
    }

    /** The spec to judge is the last of the text. */
    String text() {
        List<String> base = new ArrayList<>();
        List<String> own = new ArrayList<>();
        for (String sort : vocabulary.sorts) {
            base.add((sort.equals(Vocabulary.INT) || sort.equals(Vocabulary.BOOL) ? "import " : "sort ") + sort);
        }
        vocabulary.parents.forEach((lower, upper) -> base.add("subsort " + lower + " < " + upper));
        for (Vocabulary.Profile profile : vocabulary.profiles) {
            Predicate<Tree> used = part -> part.head().equals(profile.name());
            boolean needed = profile.isConstructor()
                    || rules.stream()
                            .limit(lent)
                            .anyMatch(rule -> rule.left().has(used)
                                    || rule.right().has(used)
                                    || rule.guard().has(used));
            boolean ofLibrary = profile.keyword().isEmpty()
                    || (profile.isConstructor() && profile.result().equals(Vocabulary.BOOL));
            if (!ofLibrary) {
                (needed ? base : own).add(declaration(profile));
            }
        }
        variables().forEach(variable -> own.add("var " + variable + " : " + variable.sort()));
        if (!link.isEmpty()) {
            own.stream().filter(line -> line.startsWith("var ")).forEach(base::add);
        }
        for (int i = 0; i < rules.size(); i++) {
            (i < lent ? base : own).add(rules.get(i).toString());
        }
        queries.forEach(query -> own.add(query.toString()));
        own.addAll(0, link.isEmpty() ? base : List.of(link + " Base"));
        return (link.isEmpty() ? "" : spec("Base", base)) + spec("Mixed", own);
    }

    private static String spec(String name, List<String> lines) {
        return "spec " + name + "\n  " + String.join("\n  ", lines) + "\nend\n";
    }

    private String declaration(Vocabulary.Profile profile) {
        Vocabulary.Axioms laws = vocabulary.axiomsOf(profile.name());
        String attributes = (laws.assoc() ? " assoc" : "")
                + (laws.comm() ? " comm" : "")
                + laws.identity().map(element -> " id: " + element).orElse("");
        return profile.keyword() + " " + profile.name() + " : "
                + (profile.arguments().isEmpty() ? "" : String.join(", ", profile.arguments()) + " -> ")
                + profile.result()
                + (attributes.isEmpty() ? "" : " [" + attributes.strip() + "]");
    }
}
