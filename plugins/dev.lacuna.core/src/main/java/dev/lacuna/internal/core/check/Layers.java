package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Tells when the verdicts on an imported spec's operations hold in its importer too. */
final class Layers {
    private Layers() {}

    /** Whether the spec, with its other imports, gives the imported one no further value, profile or rule. */
    static boolean leavesAlone(Specification spec, Specification imported) {
        Signature lower = imported.signature();
        Set<Specification> inside = new HashSet<>(imported.closure());
        Set<Sort> sorts = new HashSet<>(lower.sorts());
        Predicate<Profile> isImported =
                profile -> spec.signature().symbol(profile).profiles().stream().anyMatch(lower::has);
        return !spec.damage().any()
                && spec.closure().stream()
                        .filter(part -> !inside.contains(part))
                        .map(Specification::own)
                        .allMatch(added -> added.profiles().stream()
                                        .noneMatch(profile -> isImported.test(profile)
                                                || (profile.isConstructor() && sorts.contains(profile.result())))
                                && added.subsorts().stream()
                                        .noneMatch(subsort ->
                                                sorts.contains(subsort.lower()) || sorts.contains(subsort.upper()))
                                && added.rules().stream()
                                        .map(Rule::head)
                                        .noneMatch(head -> head.isLoose()
                                                || isImported.test(
                                                        head.profiles().get(0))));
    }
}
