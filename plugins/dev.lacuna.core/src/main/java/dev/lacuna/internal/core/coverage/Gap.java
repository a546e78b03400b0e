package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.verdict.MissingCase;

/** A missing case, with the size of its smallest call. */
record Gap(MissingCase missing, long size) {}
