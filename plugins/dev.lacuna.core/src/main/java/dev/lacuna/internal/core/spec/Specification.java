package dev.lacuna.internal.core.spec;

import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** An immutable spec with its imports resolved. It knows no text and no positions, and is compared by identity. */
public final class Specification {
    private final String name;
    private final Signature signature;
    private final List<Import> imports;
    private final Declarations own;
    private final Damage damage;
    private final Optional<Function<Signature, Arithmetic>> arithmetic;

    /**
     * Makes a spec of its parts.
     *
     * @param signature includes the signatures of the imports
     * @param damage the spec's own; that of its imports is added to it
     */
    public Specification(String name, Signature signature, List<Import> imports, Declarations own, Damage damage) {
        this(
                name,
                signature,
                imports,
                own,
                damage,
                imports.stream()
                        .flatMap(used -> used.specification().arithmetic.stream())
                        .findFirst());
    }

    private Specification(
            String name,
            Signature signature,
            List<Import> imports,
            Declarations own,
            Damage damage,
            Optional<Function<Signature, Arithmetic>> arithmetic) {
        this.arithmetic = arithmetic;
        this.name = name;
        this.signature = signature;
        this.imports = List.copyOf(imports);
        this.own = own;
        this.damage = imports.stream().map(used -> used.specification().damage).reduce(damage, Damage::plus);
    }

    /** The same spec with the arithmetic of its numeric sorts, which its importers inherit. */
    public Specification computingWith(Function<Signature, Arithmetic> itsArithmetic) {
        return new Specification(name, signature, imports, own, damage, Optional.of(itsArithmetic));
    }

    /** The arithmetic of the numeric sorts, of which there must be one. */
    public Arithmetic newArithmetic() {
        return arithmetic.orElseThrow().apply(signature);
    }

    public String name() {
        return name;
    }

    public Signature signature() {
        return signature;
    }

    public List<Import> imports() {
        return imports;
    }

    public Declarations own() {
        return own;
    }

    public Damage damage() {
        return damage;
    }

    /** This spec and all that it uses, directly or not, each once and after its own imports. */
    public List<Specification> closure() {
        Set<Specification> found = new LinkedHashSet<>();
        collect(found);
        return List.copyOf(found);
    }

    private void collect(Set<Specification> found) {
        if (!found.contains(this)) {
            imports.forEach(used -> used.specification().collect(found));
            found.add(this);
        }
    }

    /** The imported rules, rebuilt over this signature on each call, then the very objects of the spec's own. */
    public List<Rule> allRules() {
        List<Rule> rules = new ArrayList<>();
        for (Specification part : closure()) {
            part.own.rules().forEach(rule -> rules.add(part.equals(this) ? rule : adopt(rule)));
        }
        return rules;
    }

    /** The identity elements, the imported ones included, each over the signature of the spec that declares it. */
    public List<Identity> allIdentities() {
        return closure().stream()
                .flatMap(part -> part.own.identities().stream())
                .toList();
    }

    /** A rule of an imported spec, over this spec's signature. */
    public Rule adopt(Rule rule) {
        return rule.over(signature);
    }
}
