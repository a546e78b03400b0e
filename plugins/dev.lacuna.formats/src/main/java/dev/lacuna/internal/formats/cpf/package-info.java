/** Proofs of termination and confluence, and their disproofs, in the Certification Problem Format. */
@NullMarked
package dev.lacuna.internal.formats.cpf;

import org.jspecify.annotations.NullMarked;
