package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.syntax.Precedence;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.xtext.ast.Attribute;
import dev.lacuna.internal.language.xtext.ast.SortUse;
import dev.lacuna.internal.language.xtext.ast.SymbolDeclaration;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the equations which {@code assoc}, {@code comm} and {@code id} stand for are well sorted. */
final class Axioms {
    private static final Set<String> WORDS = Set.of("assoc", "comm", "id");

    private final Context context;

    private final List<Profile> profiles;
    private final List<Identity> identities = new ArrayList<>();

    Axioms(Context context, List<Profile> profiles) {
        this.context = context;
        this.profiles = profiles;
    }

    /** Those of the declarations checked so far. */
    List<Identity> identities() {
        return identities;
    }

    void check(SymbolDeclaration declaration, Statement statement) {
        if (declaration.getAttributes().isEmpty()
                || !context.source().isIntact(statement)
                || declaration.getSorts().size() != 2) {
            return;
        }
        List<Sort> sorts = Stream.concat(declaration.getSorts().stream(), Stream.of(declaration.getResult()))
                .map(this::sort)
                .toList();
        if (sorts.stream().anyMatch(context.scope().doubtfulSorts::contains)) {
            return;
        }
        NameResolver names = new NameResolver(context);
        Optional<Boolean> sound = names.attempt(() -> {
            declaration.getAttributes().stream()
                    .filter(attribute -> WORDS.contains(attribute.getKey()))
                    .forEach(attribute -> check(attribute, declaration, sorts, names));
            return true;
        });
        if (sound.isEmpty()) {
            declaration.getNames().forEach(name -> context.findings().damage(name.getName()));
            if (declaration.isConstructor()) {
                context.findings().damage(sorts.get(2));
            }
        }
    }

    private Sort sort(SortUse use) {
        return new Sort(context.tokens().name(context.source().file().token(use)));
    }

    private void check(Attribute attribute, SymbolDeclaration declaration, List<Sort> sorts, NameResolver names) {
        boolean commutative = attribute.getKey().equals("comm");
        if (sorts.stream()
                        .limit(commutative ? 2 : 3)
                        .map(context::kind)
                        .distinct()
                        .count()
                > 1) {
            throw context.reject(
                    Code.SORT_ERROR,
                    context.source().file().token(attribute),
                    quote(attribute.getKey()) + " needs both arguments" + (commutative ? "" : " and the result")
                            + " to have the same sort, or sorts that `subsort` connects");
        }
        if (attribute.getKey().equals("id") && attribute.getValue() != null) {
            Phrase phrase = Precedence.apply(
                    context.tokens(),
                    attribute.getValue(),
                    context.source().file().token(attribute) + 2);
            Reading reading = names.term(phrase);
            names.requireResolved();
            Term identity = new SortChecker(context).within(reading, sorts.subList(0, 2), "the identity element");
            if (!identity.isGround()) {
                throw context.reject(Code.SORT_ERROR, phrase, "an identity element cannot have variables");
            }
            Set<String> declared = declaration.getNames().stream()
                    .map(name -> context.tokens().name(context.source().file().token(name)))
                    .collect(Collectors.toSet());
            profiles.stream()
                    .filter(profile -> declared.contains(profile.name())
                            && profile.arguments().equals(sorts.subList(0, 2))
                            && profile.result().equals(sorts.get(2)))
                    .forEach(profile -> identities.add(new Identity(profile, identity, true, true)));
        }
    }
}
