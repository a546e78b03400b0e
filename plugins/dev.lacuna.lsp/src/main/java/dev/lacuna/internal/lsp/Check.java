package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.file.KnownFile;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * The checking of one version of a file. After a pause in the typing it publishes the errors, and then the
 * analyses. Once it is cancelled it publishes nothing.
 */
final class Check {
    private static final long PAUSE_MILLIS = 30;

    private final Document document;
    private final Client client;
    private final CompletableFuture<KnownFile> checked = new CompletableFuture<>();
    private volatile boolean cancelled;
    private boolean errorsShown;

    Check(Document document, boolean errorsShown, Client client) {
        this.document = document;
        this.errorsShown = errorsShown;
        this.client = client;
    }

    Document document() {
        return document;
    }

    /** It is cancelled with the check. */
    CompletableFuture<KnownFile> result() {
        return checked.copy();
    }

    void start(Executor workers) {
        CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, workers)
                .execute(() -> attempt(() -> {
                    KnownFile read = document.read(budget());
                    publishErrors(read.readProblems());
                    KnownFile file = read.check(budget());
                    checked.complete(file);
                    publish(file.report().problems());
                    file.report().faults().forEach(fault -> client.log(document, fault));
                }));
    }

    /** Returns whether the editor is showing errors in the file. */
    synchronized boolean cancel() {
        cancelled = true;
        checked.cancel(false);
        return errorsShown;
    }

    /** Cancels, and clears what has been published. */
    synchronized void withdraw() {
        cancel();
        client.publish(document, List.of());
    }

    private Budget budget() {
        return Budget.of(Budget.DEFAULT_TIME, () -> cancelled);
    }

    private void attempt(Runnable phase) {
        try {
            if (!cancelled) {
                phase.run();
            }
        } catch (CancellationException superseded) {
            checked.cancel(false);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            checked.cancel(false);
            publish(List.of(new Problem(Code.LIMIT, new Span(0, 0), describe(failure))));
            client.log(document, failure);
        }
    }

    static String describe(Throwable failure) {
        return "Lacuna failed (" + failure + "); please report this with the file";
    }

    /** With no error to show or to clear, the old warnings stay until the new ones are there, and do not flicker. */
    private synchronized void publishErrors(List<Problem> errors) {
        if (errorsShown || !errors.isEmpty()) {
            publish(errors);
        }
    }

    private synchronized void publish(List<Problem> problems) {
        if (!cancelled) {
            errorsShown = problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
            client.publish(document, problems);
        }
    }
}
