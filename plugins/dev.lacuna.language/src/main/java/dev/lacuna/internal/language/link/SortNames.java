package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.text.Spelling;
import dev.lacuna.internal.language.xtext.ast.SortName;
import dev.lacuna.internal.language.xtext.ast.SortUse;
import dev.lacuna.internal.model.Sort;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Resolves the names of sorts. An unknown name still gives a sort, so that its declaration is not lost. */
final class SortNames {
    private static final Set<String> IN_LIBRARY = Set.of("Bool", "Int", "Real");

    private record Mention(int declaration, String name) {}

    private final SpecSource source;
    private final Scope scope;
    private final Findings findings;
    private final Set<Mention> reported = new HashSet<>();

    SortNames(SpecSource source, Scope scope, Findings findings) {
        this.source = source;
        this.scope = scope;
        this.findings = findings;
    }

    Sort resolve(SortUse use) {
        return resolve(source.file().token(use), use::setTarget);
    }

    Sort resolve(int token, Consumer<@Nullable SortName> reference) {
        String name = source.tokens().name(token);
        Declared declared = scope.sorts.get(name);
        reference.accept(declared == null ? null : (SortName) declared.element());
        if (declared != null) {
            findings.refer(token, declared);
        } else if (!scope.mayDeclare(name) && reported.add(new Mention(declarationOf(token), name))) {
            findings.error(Code.UNRESOLVED, token, "unknown sort " + quote(name) + advice(name));
        }
        return new Sort(name);
    }

    boolean isDeclared(Sort sort) {
        return scope.sorts.containsKey(sort.name());
    }

    /** The declared sorts that an unknown one may be a slip for. */
    List<Sort> resembling(Sort unknown) {
        return similar(unknown.name()).stream().map(Sort::new).toList();
    }

    private List<String> similar(String name) {
        return findings.similar(name, scope.sorts.keySet()::stream);
    }

    private String advice(String name) {
        if (IN_LIBRARY.contains(name)) {
            return "; add `import " + name + "`";
        }
        return Optional.of(Spelling.suggest(similar(name)))
                .filter(suggestion -> !suggestion.isEmpty())
                .orElse("; declare it with `sort`");
    }

    private int declarationOf(int token) {
        int keyword = token;
        while (!source.tokens().kind(keyword).startsDeclaration()) {
            keyword--;
        }
        return keyword;
    }
}
