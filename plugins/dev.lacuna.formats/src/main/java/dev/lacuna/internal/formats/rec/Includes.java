package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.text.IncludedName;
import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.formats.text.UnreadableFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Follows includes. {@code #include "x.rec"} splices a file in, from the same folder or from {@code REC-LIB} in or
 * beside it. {@code REC-SPEC A : B} adds the declarations of {@code b.rec}, once however often it is named.
 */
final class Includes {
    private static final int MAX_FILES = 1_000;

    private final Consumer<Problem> problems;
    private final Budget budget;
    private final Set<Path> named = new HashSet<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private final List<Part> parts = new ArrayList<>();
    private int files;
    private long characters;
    private boolean incomplete;

    /** A file named in a header, or the checked file itself. */
    record Part(Source source, Syntax syntax) {}

    Includes(Consumer<Problem> problems, Budget budget) {
        this.problems = problems;
        this.budget = budget;
    }

    /** The parts, each after those that it names, so the checked file is last. */
    List<Part> read(Source checked) {
        named.add(identity(checked.path()));
        parse(checked);
        return parts;
    }

    /** Whether some include could not be followed, or a script was not run. */
    boolean isIncomplete() {
        return incomplete;
    }

    private void parse(Source source) {
        open.push(identity(source.path()));
        List<Token> tokens = new ArrayList<>();
        splice(source, tokens);
        tokens.add(new Token(
                Token.Type.END,
                "",
                source,
                new Span(source.text().stripTrailing().length(), 0),
                true));
        Syntax syntax = new Parser(tokens, problems).parse();
        incomplete |= syntax.scripted;
        for (Token name : syntax.includes) {
            find(name, name.text().toLowerCase(Locale.ROOT) + ".rec")
                    .filter(path -> named.add(identity(path)))
                    .flatMap(path -> load(name, path))
                    .ifPresent(this::parse);
        }
        parts.add(new Part(source, syntax));
        open.pop();
    }

    private void splice(Source source, List<Token> tokens) {
        for (Token token : Lexer.tokens(source, budget)) {
            if (token.type() != Token.Type.INCLUDE) {
                tokens.add(token);
                continue;
            }
            find(token, token.text()).flatMap(path -> load(token, path)).ifPresent(included -> {
                open.push(identity(included.path()));
                splice(included, tokens);
                open.pop();
            });
        }
    }

    private Optional<Path> find(Token at, String name) {
        Path folder = Objects.requireNonNull(at.source().path().toAbsolutePath().getParent());
        Optional<Path> found = Stream.of(folder, folder.resolve("REC-LIB"), folder.resolve("../REC-LIB"))
                .flatMap(place -> inFolder(place, name).stream())
                .findFirst();
        if (found.isEmpty()) {
            return fail(at, Code.UNRESOLVED, "cannot find `" + name + "` beside this file or in REC-LIB");
        }
        return open.contains(identity(found.get()))
                ? fail(at, Code.IMPORT_CYCLE, "`" + name + "` includes itself")
                : found;
    }

    /** Names are compared without case if the exact one is not there, as on the systems where such files are written. */
    private static Optional<Path> inFolder(Path folder, String name) {
        try (Stream<Path> entries = Files.list(folder)) {
            return IncludedName.in(folder, name)
                    .filter(Files::exists)
                    .or(() -> entries.filter(
                                    entry -> entry.getFileName().toString().equalsIgnoreCase(name))
                            .sorted()
                            .findFirst());
        } catch (IOException | UncheckedIOException absent) {
            return Optional.empty();
        }
    }

    private Optional<Source> load(Token at, Path path) {
        if (++files > MAX_FILES || characters > Checker.MAX_FILE_BYTES) {
            return incomplete
                    ? Optional.empty()
                    : fail(at, Code.LIMIT, "the includes come to more than 1,000 files or 32 MB");
        }
        try {
            String text = TextFile.readIncluded(path);
            characters += text.length();
            return Optional.of(new Source(path, text, Optional.of(at.visible())));
        } catch (UnreadableFile unreadable) {
            Problem cause = unreadable.at(at.span());
            return fail(at, cause.code(), "cannot include `" + path.getFileName() + "`: " + cause.message());
        }
    }

    private <T> Optional<T> fail(Token at, Code code, String message) {
        incomplete = true;
        problems.accept(at.problem(code, message));
        return Optional.empty();
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException unsaved) {
            return path.toAbsolutePath().normalize();
        }
    }
}
