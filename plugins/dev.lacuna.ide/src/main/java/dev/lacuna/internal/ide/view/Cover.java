package dev.lacuna.internal.ide.view;

import java.util.List;

/**
 * Which rules apply at a place of a plot, as indices into its rules.
 *
 * @param perhaps the rules of which it is not known
 */
public record Cover(List<Integer> rules, List<Integer> perhaps) {
    public static final Cover GAP = new Cover(List.of(), List.of());

    public Cover {
        rules = List.copyOf(rules);
        perhaps = List.copyOf(perhaps);
    }

    public boolean isGap() {
        return equals(GAP);
    }

    public boolean isUnknown() {
        return rules.isEmpty() && !perhaps.isEmpty();
    }

    public boolean isOverlap() {
        return rules.size() > 1;
    }
}
