package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.text.Spelling;
import dev.lacuna.internal.language.xtext.ast.Attribute;
import dev.lacuna.internal.language.xtext.ast.SymbolDeclaration;
import dev.lacuna.internal.model.Profile;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The words in brackets after a profile, as far as they can be judged before the signature is known. */
final class Attributes {
    private static final Map<String, Profile.Attribute> BY_WORD = Map.of(
            "assoc", Profile.Attribute.ASSOC,
            "comm", Profile.Attribute.COMM,
            "id", Profile.Attribute.IDENTITY,
            "partial", Profile.Attribute.PARTIAL);

    private final SpecSource source;
    private final Findings findings;
    private final Set<Profile.Attribute> all = EnumSet.noneOf(Profile.Attribute.class);
    private boolean sound = true;

    Attributes(SpecSource source, Findings findings, SymbolDeclaration declaration, int arity) {
        this.source = source;
        this.findings = findings;
        for (Attribute attribute : declaration.getAttributes()) {
            if (sound) {
                read(attribute, declaration.isConstructor(), arity);
            }
        }
    }

    Set<Profile.Attribute> all() {
        return all;
    }

    boolean areSound() {
        return sound;
    }

    private void read(Attribute attribute, boolean constructor, int arity) {
        String word = quote(attribute.getKey());
        Profile.Attribute meant = BY_WORD.get(attribute.getKey());
        if (meant == null) {
            String suggestion = Spelling.suggest(Spelling.similar(attribute.getKey(), BY_WORD.keySet().stream()));
            fail(
                    Code.SYNTAX,
                    attribute,
                    "unknown attribute " + word
                            + (suggestion.isEmpty()
                                    ? "; there are `assoc`, `comm`, `id: t` and `partial`"
                                    : suggestion));
        } else if (meant == Profile.Attribute.IDENTITY && attribute.getValue() == null) {
            fail(Code.SYNTAX, attribute, "`id` needs the identity element, as in `id: empty`");
        } else if (meant != Profile.Attribute.IDENTITY && attribute.getValue() != null) {
            fail(Code.SYNTAX, attribute, word + " takes no value");
        } else if (meant == Profile.Attribute.PARTIAL && constructor) {
            fail(Code.SYNTAX, attribute, "only an `op` can be `partial`, not a constructor");
        } else if (meant != Profile.Attribute.PARTIAL && arity != 2) {
            fail(Code.SORT_ERROR, attribute, word + " needs a profile with 2 arguments, and this one has " + arity);
        } else if (!all.add(meant)) {
            fail(Code.DUPLICATE, attribute, word + " is given twice");
        }
    }

    private void fail(Code code, Attribute attribute, String message) {
        findings.error(code, source.file().token(attribute), message);
        sound = false;
    }
}
