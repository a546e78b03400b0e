package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.language.link.LinkedSpec.Flaw;
import dev.lacuna.internal.language.link.SpecSource.Request;
import dev.lacuna.internal.language.xtext.ast.Spec;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings the declarations of imported specs into scope, and with them their errors. */
final class Imports {
    private final SpecSource source;
    private final Scope scope;
    private final Findings findings;
    private final Places places;
    private final Map<LinkedSpec, Import> included = new LinkedHashMap<>();

    Imports(SpecSource source, Scope scope, Findings findings, Places places) {
        this.source = source;
        this.scope = scope;
        this.findings = findings;
        this.places = places;
    }

    List<Import> include(List<Resolution> resolutions) {
        List<Request> requests = source.requests();
        for (int i = 0; i < requests.size(); i++) {
            Request request = requests.get(i);
            if (resolutions.get(i) instanceof Resolution.Found found) {
                include(request, found.spec());
            } else if (resolutions.get(i) instanceof Resolution.Failed failed) {
                request.use().setTarget(null);
                findings.error(failed.code(), request.token(), failed.message());
                scope.lacksImport = true;
            }
        }
        return List.copyOf(included.values());
    }

    private void include(Request request, LinkedSpec spec) {
        request.use().setTarget((Spec) spec.declared().element());
        findings.refer(request.token(), spec.declared());
        Import used = new Import(spec.located().specification(), request.protecting());
        Import earlier = included.putIfAbsent(spec, used);
        if (earlier == null) {
            places.put(used, source.tokens().span(request.token()));
            spec.flaw().ifPresent(flaw -> inherit(request, spec, flaw));
            merge(request, spec.scope());
        } else if (!earlier.equals(used)) {
            findings.error(
                    Code.DUPLICATE,
                    request.token(),
                    quote(request.name()) + " is both imported and extended; keep one of the two");
        }
    }

    /** An error in the same file is in plain sight, and needs no second mark. */
    private void inherit(Request request, LinkedSpec spec, Flaw flaw) {
        findings.inherit(flaw);
        if (!spec.declared().definition().path().equals(source.path())
                && !flaw.path().equals(source.path())) {
            String file = flaw.path().replaceFirst("^.*[/\\\\]", "");
            String via = flaw.spec().equals(request.name()) ? "" : " uses " + quote(flaw.spec()) + ", which";
            findings.error(
                    flaw.problem().code(),
                    request.token(),
                    quote(request.name()) + via + " has an error in " + file + ": "
                            + flaw.problem().message());
        }
    }

    private void merge(Request request, Scope imported) {
        List<String> clashes = new ArrayList<>();
        imported.sorts.forEach((name, declared) -> {
            if (clashes(scope.sorts, name, declared)) {
                clashes.add("the sort " + quote(name));
                findings.damage(new Sort(name));
            }
        });
        imported.profiles.forEach((rank, declared) -> {
            if (clashes(scope.profiles, rank, declared)) {
                clashes.add(quote(rank.name()) + " with the same profile");
                findings.damage(rank.name());
            }
        });
        if (!clashes.isEmpty()) {
            findings.error(
                    Code.DUPLICATE,
                    request.token(),
                    quote(request.name()) + " and an earlier import each declare " + clashes.get(0));
        }
        scope.doubtfulNames.addAll(imported.doubtfulNames);
        scope.doubtfulSorts.addAll(imported.doubtfulSorts);
        scope.lacksImport |= imported.lacksImport;
    }

    private static <K> boolean clashes(Map<K, Declared> visible, K key, Declared declared) {
        Declared earlier = visible.putIfAbsent(key, declared);
        return earlier != null && !earlier.element().equals(declared.element());
    }
}
