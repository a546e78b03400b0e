package dev.lacuna.internal.cli;

import java.io.IOException;

/** A way to show the results of {@code check}, one file after another. */
interface Output {
    void add(Result result) throws IOException;

    void finish() throws IOException;
}
