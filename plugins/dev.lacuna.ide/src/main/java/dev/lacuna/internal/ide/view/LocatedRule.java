package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.ide.navigate.Location;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.model.Rule;
import java.util.stream.Stream;

/**
 * A rule as a spec sees it, and where it is written.
 *
 * @param text the rule without its keyword, with the variables as its own spec has them
 */
public record LocatedRule(Rule rule, String text, Location location) {
    /** The rules of the spec and of its imports whose head has the name. It runs in {@code DeepStack}. */
    static Stream<LocatedRule> named(String name, LinkedSpec spec, ReadFile file) {
        return spec.specification().closure().stream()
                .map(file::home)
                .flatMap(home -> home.specification().own().rules().stream()
                        .filter(rule -> rule.head().name().equals(name))
                        .map(rule -> new LocatedRule(
                                spec.specification().adopt(rule),
                                home.located()
                                        .printer()
                                        .declaring(home.specification().own().variables())
                                        .rule(rule),
                                new Location(
                                        home.definition().path(),
                                        home.located().places().of(rule)))));
    }
}
