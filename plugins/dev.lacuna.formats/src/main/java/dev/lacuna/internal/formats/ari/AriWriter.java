package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.formats.source.FlatSpec;
import dev.lacuna.internal.formats.source.Names;
import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.formats.trs.Integers;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes a spec in the ARI format that its rules need. What the format has no words for, the sorts in a CTRS or an ETRS
 * and a constructor with rules, goes into comments that other tools pass over.
 */
public final class AriWriter implements Writer {
    @Override
    public String write(List<LocatedSpec> specs, Consumer<Note> notes) throws Inexpressible {
        LocatedSpec last = specs.get(specs.size() - 1);
        List<Specification> written = last.specification().closure();
        for (LocatedSpec spec : specs) {
            String name = spec.specification().name();
            if (written.stream().noneMatch(part -> part.name().equals(name))) {
                notes.accept(new Note("the spec `" + name + "` is left out, since an ARI file holds one system", true));
            } else if (!spec.specification().own().queries().isEmpty()) {
                notes.accept(new Note("the queries are left out", false));
            }
        }
        FlatSpec spec = FlatSpec.of(last.specification());
        requireExpressible(spec);
        if (spec.profiles().stream().anyMatch(Profile::isPartial)) {
            notes.accept(new Note("`partial` is left out", false));
        }
        return new AriText(renamed(spec, notes), last, notes).text();
    }

    private static void requireExpressible(FlatSpec spec) throws Inexpressible {
        Signature signature = spec.signature();
        if (!signature.subsorts().isEmpty()) {
            throw new Inexpressible("ARI has no subsorts");
        } else if (spec.profiles().stream()
                .anyMatch(profile -> profile.attributes().contains(Profile.Attribute.IDENTITY))) {
            throw new Inexpressible("ARI has no identity elements");
        } else if (signature.sorts().stream().anyMatch(sort -> signature.isNumeric(sort) && !sort.equals(Sort.INT))) {
            throw new Inexpressible("of the numbers, only `Int` can be written in ARI");
        }
        for (Rule rule : spec.rules()) {
            String where = "a rule for `" + rule.head().name() + "`";
            List<Term> parts = FlatSpec.terms(rule).stream()
                    .flatMap(term -> Terms.subterms(term).stream())
                    .toList();
            if (rule.otherwise()) {
                throw new Inexpressible("ARI has no `otherwise`, which " + where + " has");
            } else if (rule.head().has(Profile.Role.BUILT_IN)) {
                throw new Inexpressible("ARI allows no rule for a built-in operation, and there is " + where);
            } else if (parts.stream().anyMatch(OpaqueValue.class::isInstance)) {
                throw new Inexpressible("ARI has no values of opaque sorts, which " + where + " names");
            } else if (parts.stream()
                    .anyMatch(part -> Numbers.isBuiltIn(part)
                            && ((Application) part).symbol().name().equals("^")
                            && !AriSpelling.isSmallPower(part))) {
                throw new Inexpressible("ARI has no powers, and " + where + " has one that is no short product");
            }
        }
    }

    private static FlatSpec renamed(FlatSpec spec, Consumer<Note> notes) {
        Signature signature = spec.signature();
        boolean integers = signature.isNumeric(Sort.INT);
        Names symbols = new Names(
                signature.symbols().stream().map(Symbol::name).toList(), name -> integers && Integers.reserves(name));
        Names sorts = new Names(signature.sorts().stream().map(Sort::name).toList(), name -> false);
        return spec.renamed(
                symbol -> integers && AriText.isOfTheory(symbol.profiles().get(0))
                        ? symbol.name()
                        : take(symbols, symbol.name(), notes),
                sort -> new Sort(take(sorts, sort.name(), notes)));
    }

    private static String take(Names names, String wanted, Consumer<Note> notes) {
        String name = names.take(allowed(wanted));
        if (!name.equals(wanted)) {
            notes.accept(new Note("`" + wanted + "` is renamed to `" + name + "`", false));
        }
        return name;
    }

    /** A name that starts with a question mark might be taken for a hole. */
    static String allowed(String name) {
        return name.replaceAll("[\\s\\p{Z}();|\\\\]", "_").replaceFirst("^\\?", "_?");
    }
}
