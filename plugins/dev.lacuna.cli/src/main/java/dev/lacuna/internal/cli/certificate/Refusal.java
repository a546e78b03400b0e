package dev.lacuna.internal.cli.certificate;

/** A certificate is malformed, is about other rules, or has a proof that the kernel rejects. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
