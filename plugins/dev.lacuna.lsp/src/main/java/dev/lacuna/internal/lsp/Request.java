package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.language.ReadFile;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** One request on the version of a file that was current when it came. It runs on a worker. */
record Request(Check check, BooleanSupplier cancelled) {
    /** The longest that somebody who has asked for something waits for an analysis. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    Document document() {
        return check.document();
    }

    Positions positions() {
        return document().positions();
    }

    Budget budget() {
        return Budget.of(PATIENCE, cancelled);
    }

    /** The file, which has its verdicts if they are there already. */
    KnownFile known() {
        return within(Duration.ZERO).orElseGet(() -> document().read(budget()));
    }

    /** For the services that need Lacuna's own syntax. */
    Optional<ReadFile> read() {
        return document().format().isPresent()
                ? Optional.empty()
                : Optional.of(
                        document().project().read(document().path(), document().text(), budget()));
    }

    /** The file with its verdicts if they come soon, and else without. */
    KnownFile checkedSoon() {
        KnownFile unchecked = known();
        return within(PATIENCE).orElse(unchecked);
    }

    private Optional<KnownFile> within(Duration time) {
        return check.result()
                .thenApply(Optional::of)
                .completeOnTimeout(Optional.empty(), time.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(superseded -> Optional.empty())
                .join();
    }

    /** The file with its verdicts, however long they take. */
    KnownFile checked() {
        try {
            return check.result().join();
        } catch (CompletionException | CancellationException superseded) {
            throw failure(ResponseErrorCode.ContentModified, "The file has changed.");
        }
    }

    static ResponseErrorException failure(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
