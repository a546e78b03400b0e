package dev.lacuna.internal.core.budget;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a thread whose stack has room for terms nested 10,000 deep. With that one plan, the parser, the
 * analyses and the printer can all be plainly recursive. The system reserves the stack but backs only the part in use.
 */
public final class DeepStack {
    /** The deepest nesting that a reader accepts. */
    public static final int MAX_NESTING = 10_000;

    /** What a reader says past that. */
    public static final String TOO_DEEP = "this term is nested more than 10,000 deep";

    private static final long STACK_BYTES = 512L << 20;

    private DeepStack() {}

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "Lacuna analysis", STACK_BYTES);
            setDaemon(true);
        }
    }

    /** Waits for the result, and throws what the work throws. A call from inside such work costs nothing. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(work, task -> new Worker(task).start())
                    .join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
