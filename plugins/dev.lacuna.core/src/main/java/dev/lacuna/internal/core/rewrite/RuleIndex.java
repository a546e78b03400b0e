package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the rules of one symbol that could match or overlap a call, by the argument at which most of them differ, and among those
 * that agree there by the next. A table of thousands of rules on constants or literals is then no slower to run or to check for
 * overlaps than a short one.
 */
final class RuleIndex {
    /** Fewer rules are quicker to try one by one. */
    static final int MIN_RULES = 12;

    private final List<Rule> all;
    private final List<Integer> members;
    private final Map<Object, RuleIndex> byTop = new HashMap<>();
    private final List<Integer> indifferent = new ArrayList<>();
    private boolean split;
    private int position = -1;

    RuleIndex(List<Rule> rules) {
        this(rules, IntStream.range(0, rules.size()).boxed().toList());
        this.split = rules.stream().anyMatch(rule -> rule.left().hasAxioms());
    }

    private RuleIndex(List<Rule> all, List<Integer> members) {
        this.all = all;
        this.members = members;
    }

    /** In their order. */
    List<Rule> candidates(Application call) {
        List<Integer> found = new ArrayList<>();
        if (!narrow(call, found)) {
            return all;
        }
        Collections.sort(found);
        return found.stream().map(all::get).toList();
    }

    /** Adds the members that the call leaves, or nothing if it says too little to leave any out. */
    private boolean narrow(Application call, List<Integer> found) {
        if (!split && members.size() >= MIN_RULES) {
            split = true;
            split(call.arguments().size());
        }
        if (position < 0 || call.arguments().get(position) instanceof Variable) {
            return false;
        }
        found.addAll(indifferent);
        RuleIndex agreeing = byTop.get(top(call.arguments().get(position)));
        if (agreeing != null && !agreeing.narrow(call, found)) {
            found.addAll(agreeing.members);
        }
        return true;
    }

    private void split(int arity) {
        int mostTops = 1;
        for (int i = 0; i < arity; i++) {
            Set<Object> tops = new HashSet<>();
            for (int member : members) {
                Term argument = argument(member, i);
                if (!(argument instanceof Variable)) {
                    tops.add(top(argument));
                }
            }
            if (tops.size() > mostTops) {
                mostTops = tops.size();
                position = i;
            }
        }
        for (int member : position < 0 ? List.<Integer>of() : members) {
            Term argument = argument(member, position);
            (argument instanceof Variable
                            ? indifferent
                            : byTop.computeIfAbsent(top(argument), key -> new RuleIndex(all, new ArrayList<>(1)))
                                    .members)
                    .add(member);
        }
    }

    private Term argument(int member, int index) {
        return all.get(member).left().arguments().get(index);
    }

    private static Object top(Term term) {
        return term instanceof Application application ? application.symbol() : term;
    }
}
