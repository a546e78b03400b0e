package dev.lacuna.internal.kernel;

/** The kernel does not accept a proof. The message names the side condition that fails. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejected(String reason) {
        super(reason, null, false, false);
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Rejected(otherwise);
        }
    }

    static void require(boolean condition, String otherwise, Object subject) {
        if (!condition) {
            throw new Rejected(otherwise + ": " + subject);
        }
    }
}
