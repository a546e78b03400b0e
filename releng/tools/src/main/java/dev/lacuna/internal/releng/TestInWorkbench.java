package dev.lacuna.internal.releng;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the workbench tests in a copy of the installed IDE, on a fresh workspace and a display of their own. */
public final class TestInWorkbench {
    private static final String MODULE = "tests/dev.lacuna.ui.tests";

    private TestInWorkbench() {}

    /** Takes the root of the checkout, and a regular expression for the simple names of the test classes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Layout layout = new Layout(Path.of(arguments[0]));
        Path target = layout.root().resolve(MODULE).resolve("target");
        Eclipse ide = new Eclipse(Folders.copy(layout.ide(), target.resolve("ide")));
        List<Bundle> installed = Bundle.allIn(ide.plugins());
        List<Path> jars = new ArrayList<>(layout.jarsOf(MODULE));
        jars.add(target.resolve("workbench-tests.jar"));
        new Bundler(layout).collect(jars, ide.plugins());
        ide.register(Bundle.allIn(ide.plugins()).stream()
                .filter(bundle -> !installed.contains(bundle))
                .toList());

        List<String> command = new ArrayList<>();
        if (System.getProperty("os.name").equals("Linux")) {
            command.addAll(List.of("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x900x24"));
        }
        command.addAll(ide.command(
                "-application",
                "dev.lacuna.ui.tests.run",
                "-data",
                Folders.empty(target.resolve("workspace")).toString(),
                "-consoleLog",
                "-classes",
                arguments[1]));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // GTK would prefer the user's Wayland desktop to Xvfb, and look for an accessibility bus.
        builder.environment().put("GDK_BACKEND", "x11");
        builder.environment().put("NO_AT_BRIDGE", "1");
        Process workbench = builder.start();
        try (BufferedReader output = workbench.inputReader()) {
            output.lines().forEach(System.out::println);
        }
        if (workbench.waitFor() != 0) {
            throw new IOException("The workbench tests failed. Eclipse's log is in " + target.resolve("workspace"));
        }
    }
}
