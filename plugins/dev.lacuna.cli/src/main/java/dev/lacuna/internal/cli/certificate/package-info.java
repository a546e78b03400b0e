/** Proofs as JSON certificates, and their verification by the kernel alone. */
@NullMarked
package dev.lacuna.internal.cli.certificate;

import org.jspecify.annotations.NullMarked;
