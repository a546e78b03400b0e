package dev.lacuna.internal.cli;

import dev.lacuna.internal.lsp.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code lacuna lsp}. */
@Command(
        name = "lsp",
        description = "Runs the language server on standard input and output.",
        footer = {"", "Exit status: 0 if the editor asked it to shut down, 1 if not."})
final class LspCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        return Server.serve(System.in, System.out) ? 0 : 1;
    }
}
