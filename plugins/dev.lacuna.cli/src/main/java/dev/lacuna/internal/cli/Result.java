package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.report.FileReport;
import java.nio.file.Path;

/** The outcome for one file, with the text that its places refer to. */
record Result(Path path, String text, FileReport report, long millis) {}
