package dev.lacuna.internal.releng;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;

/** Runs the workbench tests in a copy of the installed IDE, on a fresh workspace and a display of their own. */
public final class TestInWorkbench {
    private static final String MODULE = "tests/dev.lacuna.ui.tests";
    private static final Duration PATIENCE = Duration.ofMinutes(8);

    private TestInWorkbench() {}

    /** Takes the root of the checkout, and a regular expression for the simple names of the test classes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Layout layout = new Layout(Path.of(arguments[0]));
        Path target = layout.root().resolve(MODULE).resolve("target");
        Eclipse ide = new Eclipse(Folders.copy(layout.ide(), target.resolve("ide")));
        List<Path> jars = new ArrayList<>(layout.jarsOf(MODULE));
        jars.add(target.resolve("workbench-tests.jar"));
        ide.register(new Bundler(layout).collect(jars, ide.plugins()));

        List<String> command = new ArrayList<>();
        if (System.getProperty("os.name").equals("Linux")) {
            command.addAll(List.of(
                    "xvfb-run", "--auto-servernum", "--auth-file=Xauthority", "--server-args=-screen 0 1280x900x24"));
        }
        command.addAll(ide.command(
                "-application",
                "dev.lacuna.ui.tests.run",
                "-data",
                Folders.empty(target.resolve("workspace")).toString(),
                "-consoleLog",
                "-classes",
                arguments[1]));
        command.add(
                command.indexOf("-jar"),
                "-Dlog4j.configuration="
                        + layout.root().resolve("releng/ide/log4j.properties").toUri());
        command.add(command.indexOf("-jar"), "-Xmx1g");
        // Otherwise most full collections leave dead objects in place, which the leak tests would count.
        command.add(command.indexOf("-jar"), "-XX:MarkSweepAlwaysCompactCount=1");
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // xvfb-run breaks a path at its spaces, so its file is named from here.
        builder.directory(target.toFile());
        // GTK would prefer the user's Wayland desktop to Xvfb, and look for an accessibility bus.
        builder.environment().put("GDK_BACKEND", "x11");
        builder.environment().put("NO_AT_BRIDGE", "1");
        Process workbench = builder.start();
        // Nobody can answer a dialog that comes up at the start or the end.
        Timer watchdog = new Timer(true);
        watchdog.schedule(new Stop(workbench), PATIENCE.toMillis());
        try (BufferedReader output = workbench.inputReader()) {
            output.lines().forEach(System.out::println);
        }
        int status = workbench.waitFor();
        watchdog.cancel();
        if (status != 0) {
            throw new IOException("The workbench tests failed. Eclipse's log is in " + target.resolve("workspace"));
        }
    }

    private static final class Stop extends TimerTask {
        private final Process workbench;

        Stop(Process workbench) {
            this.workbench = workbench;
        }

        @Override
        public void run() {
            System.out.println("The workbench is still open after " + PATIENCE.toMinutes() + " minutes.");
            workbench.descendants().forEach(ProcessHandle::destroyForcibly);
            workbench.destroyForcibly();
        }
    }
}
