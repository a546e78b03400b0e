package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.xtext.ast.SortDeclaration;
import dev.lacuna.internal.language.xtext.ast.SortGroup;
import dev.lacuna.internal.language.xtext.ast.SortName;
import dev.lacuna.internal.language.xtext.ast.SubsortDeclaration;
import dev.lacuna.internal.language.xtext.ast.SymbolDeclaration;
import dev.lacuna.internal.language.xtext.ast.SymbolName;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a spec's sorts, subsorts and profiles. */
final class SignatureReader {
    private final SpecSource source;
    private final Scope scope;
    private final Findings findings;
    private final SortNames sortNames;
    private final Places places;
    private final List<Sort> sorts = new ArrayList<>();
    private final Set<Subsort> subsorts = new LinkedHashSet<>();
    private final List<Profile> profiles = new ArrayList<>();

    SignatureReader(SpecSource source, Scope scope, Findings findings, SortNames sortNames, Places places) {
        this.source = source;
        this.scope = scope;
        this.findings = findings;
        this.sortNames = sortNames;
        this.places = places;
    }

    List<Sort> sorts() {
        return sorts;
    }

    List<Subsort> subsorts() {
        return List.copyOf(subsorts);
    }

    List<Profile> profiles() {
        return profiles;
    }

    /** The names before a syntax error count too. */
    void declareSorts() {
        source.each(SortDeclaration.class, (declaration, statement) -> {
            String documentation = source.tokens().documentation(statement.first());
            declaration.getNames().forEach(name -> declareSort(name, documentation));
        });
    }

    private void declareSort(SortName name, String documentation) {
        int token = source.file().token(name);
        Sort sort = new Sort(name.getName());
        Declared declared = findings.declare(name, token, new Definition.OfSort(sort), documentation);
        Declared earlier = scope.sorts.putIfAbsent(sort.name(), declared);
        if (earlier == null) {
            sorts.add(sort);
            places.put(sort, source.tokens().span(token));
        } else {
            findings.error(
                    Code.DUPLICATE, token, "the sort " + quote(sort.name()) + " is already declared" + by(earlier));
            if (!isOwn(earlier)) {
                findings.damage(sort);
            }
        }
    }

    /** An earlier version of the signature is kept if it declares the same. */
    Signature read(List<Import> imports, Optional<Signature> earlier) {
        source.each(SubsortDeclaration.class, this::readSubsorts);
        source.each(SymbolDeclaration.class, this::readProfiles);
        Signature.Builder builder = new Signature.Builder();
        imports.forEach(used -> builder.include(used.specification().signature()));
        sorts.forEach(source.numeric() ? builder::numericSort : builder::sort);
        subsorts.forEach(builder::subsort);
        profiles.forEach(builder::profile);
        return earlier.filter(builder::describes).orElseGet(builder::build);
    }

    private void readSubsorts(SubsortDeclaration declaration, Statement statement) {
        if (!source.isIntact(statement)) {
            return;
        }
        List<Sort> all = new ArrayList<>();
        List<Sort> lower = List.of();
        for (SortGroup group : declaration.getGroups()) {
            List<Sort> upper = group.getSorts().stream().map(sortNames::resolve).toList();
            for (Sort below : lower) {
                for (Sort above : upper) {
                    Subsort subsort = new Subsort(below, above);
                    subsorts.add(subsort);
                    places.put(subsort, source.tokens().span(statement.first(), statement.last()));
                }
            }
            all.addAll(upper);
            lower = upper;
        }
        for (Sort unknown : unknown(all)) {
            all.addAll(sortNames.resembling(unknown));
            all.forEach(this::doubt);
        }
    }

    private void readProfiles(SymbolDeclaration declaration, Statement statement) {
        if (!source.isIntact(statement)) {
            return;
        }
        List<Sort> all = new ArrayList<>(
                declaration.getSorts().stream().map(sortNames::resolve).toList());
        if (declaration.getResult() != null) {
            all.add(sortNames.resolve(declaration.getResult()));
        }
        List<Sort> arguments = List.copyOf(all.subList(0, all.size() - 1));
        Sort result = all.get(all.size() - 1);
        Attributes attributes = new Attributes(source, findings, declaration, arguments.size());
        String documentation = source.tokens().documentation(statement.first());
        unknown(all).forEach(this::doubt);
        boolean flawed = !unknown(all).isEmpty() || !attributes.areSound();
        for (SymbolName name : declaration.getNames()) {
            Profile profile = new Profile(name.getName(), arguments, result, role(declaration), attributes.all());
            if (!declareProfile(name, profile, documentation) || flawed) {
                findings.damage(profile.name());
            }
        }
        if (flawed && declaration.isConstructor()) {
            findings.damage(result);
            unknown(List.of(result)).forEach(sort -> sortNames.resembling(sort).forEach(findings::damage));
        }
    }

    private Profile.Role role(SymbolDeclaration declaration) {
        if (declaration.isConstructor()) {
            return Profile.Role.CONSTRUCTOR;
        }
        return source.numeric() ? Profile.Role.BUILT_IN : Profile.Role.OPERATION;
    }

    /** Returns whether the name is declared without an error. */
    private boolean declareProfile(SymbolName name, Profile profile, String documentation) {
        int token = source.file().token(name);
        Declared declared = findings.declare(name, token, new Definition.OfProfile(profile), documentation);
        Declared earlier = scope.profiles.putIfAbsent(Scope.Rank.of(profile), declared);
        if (earlier != null) {
            findings.error(
                    Code.DUPLICATE,
                    token,
                    quote(profile.name()) + " is already declared with this profile" + by(earlier));
            if (profile.isConstructor()) {
                findings.damage(profile.result());
            }
            return false;
        }
        profiles.add(profile);
        places.put(profile, source.tokens().span(token));
        TokenKind kind = source.tokens().kind(token);
        if (kind.isOperator() && Fixity.of(profile.name(), profile.arguments().size()) == Fixity.APPLICATION) {
            findings.error(
                    Code.SORT_ERROR,
                    token,
                    "the operator " + quote(profile.name()) + " must take " + (kind == TokenKind.MINUS ? "1 or " : "")
                            + "2 arguments, here it is declared with "
                            + profile.arguments().size());
            scope.doubtfulNames.add(profile.name());
            return false;
        }
        return true;
    }

    private List<Sort> unknown(List<Sort> used) {
        return used.stream()
                .filter(sort -> !sortNames.isDeclared(sort))
                .distinct()
                .toList();
    }

    private void doubt(Sort sort) {
        scope.doubtfulSorts.add(sort);
        findings.damage(sort);
    }

    private boolean isOwn(Declared declared) {
        return declared.element().eContainer().eContainer().equals(source.element());
    }

    private String by(Declared earlier) {
        return isOwn(earlier) ? "" : " by an imported spec";
    }
}
