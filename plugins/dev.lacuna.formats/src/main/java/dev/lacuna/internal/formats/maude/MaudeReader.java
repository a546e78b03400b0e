package dev.lacuna.internal.formats.maude;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.formats.maude.load.Installation;
import dev.lacuna.internal.formats.maude.load.Loader;
import dev.lacuna.internal.formats.maude.load.ReadModule;
import dev.lacuna.internal.formats.maude.lower.Lowering;
import dev.lacuna.internal.formats.maude.print.MaudeDialect;
import dev.lacuna.internal.formats.maude.print.MaudeStubs;
import dev.lacuna.internal.formats.maude.syntax.Keywords;
import dev.lacuna.internal.formats.maude.syntax.Lexer;
import dev.lacuna.internal.formats.maude.syntax.Token;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.source.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code .maude} and {@code .fm} files: one spec for each module and theory of the file itself. */
public final class MaudeReader implements Reader {
    private static final Set<String> OTHER_KEYWORDS = Keywords.words(
            "is if then else fi from to ctor assoc comm id: idem prec gather ditto owise otherwise nonexec");

    private final Installation installation;

    public MaudeReader() {
        this(Installation.ofEnvironment());
    }

    public MaudeReader(Installation installation) {
        this.installation = installation;
    }

    @Override
    public Reading read(Path path, String text, Budget budget) {
        return DeepStack.call(() -> {
            Set<Problem> problems = new LinkedHashSet<>();
            List<LocatedSpec> specs = new ArrayList<>();
            Map<Specification, MaudeStubs.Target> targets = new HashMap<>();
            for (ReadModule module : Loader.read(path, text, installation, problems::add, budget)) {
                budget.checkCancelled();
                Lowering lowering = new Lowering(module, budget);
                Specification specification = lowering.specification();
                MaudeDialect dialect = new MaudeDialect(lowering.symbols(), module.variables());
                lowering.inference().ifPresent(problems::add);
                specs.add(new LocatedSpec(
                        specification,
                        lowering.places(),
                        Notation.REC,
                        Optional.of(dialect),
                        lowering.review(specification)));
                targets.put(specification, new MaudeStubs.Target(module, lowering.symbols(), dialect));
            }
            return new Reading(specs, List.copyOf(problems), new MaudeStubs(text, targets));
        });
    }

    @Override
    public List<Colour> colours(String text) {
        Lexer lexer = new Lexer(text);
        return Stream.concat(
                        lexer.comments().stream().map(span -> new Colour(span, Colour.Kind.COMMENT)),
                        lexer.tokens().stream()
                                .flatMap(token -> kind(token).map(kind -> new Colour(token.span(), kind)).stream()))
                .sorted(Comparator.comparingInt(colour -> colour.span().offset()))
                .toList();
    }

    private static Optional<Colour.Kind> kind(Token token) {
        String word = token.text();
        if (word.startsWith("\"") || word.startsWith("'")) {
            return Optional.of(Colour.Kind.STRING);
        } else if (word.matches("-?[0-9]+([./][0-9]+)?")) {
            return Optional.of(Colour.Kind.NUMBER);
        }
        boolean keyword = Keywords.OPENING.contains(word)
                || Keywords.CLOSING.contains(word)
                || Keywords.startsStatement(word)
                || OTHER_KEYWORDS.contains(word)
                || (token.startsLine() && Keywords.LOADS.contains(word));
        return keyword ? Optional.of(Colour.Kind.KEYWORD) : Optional.empty();
    }
}
