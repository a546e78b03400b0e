package dev.lacuna.internal.ui.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Starts the IDE as a user does, runs this bundle's tests, and closes it. The tests run beside the UI thread, as a
 * user's hands do, so that they can work with dialogs that block it.
 */
public final class Harness implements IApplication {
    private static final int FAILED = 1;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        List<String> arguments = List.of(Platform.getApplicationArgs());
        String classes = arguments.get(arguments.indexOf("-classes") + 1);
        TestableObject workbench = PlatformUI.getTestableObject();
        CompletableFuture<TestExecutionSummary> result = new CompletableFuture<>();
        workbench.setTestHarness(() -> {
            TestExecutionSummary summary = run(classes);
            // A failed test may have left a dialog open, and then the workbench would never close.
            if (summary.getTotalFailureCount() > 0) {
                Runtime.getRuntime().halt(report(summary));
            }
            result.complete(summary);
            workbench.testingFinished();
        });
        ide().start(context);
        ResourcesPlugin.getWorkspace().save(true, null);
        return result.isDone() ? report(result.get()) : FAILED;
    }

    private static IApplication ide() throws CoreException {
        return (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
                .getConfigurationElements()[0]
                .createExecutableExtension("run");
    }

    private static TestExecutionSummary run(String classes) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create(LauncherConfig.builder()
                        .enableTestEngineAutoRegistration(false)
                        .addTestEngines(new JupiterTestEngine())
                        .build())
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(testClasses(classes))
                                .configurationParameter("junit.jupiter.execution.timeout.default", "3 m")
                                .build(),
                        listener,
                        new Progress());
        return listener.getSummary();
    }

    /** Reports each test at once, since a run that hangs gives no summary. */
    private static final class Progress implements TestExecutionListener {
        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest()) {
                System.out.println(test.getDisplayName()
                        + result.getThrowable()
                                .map(failure -> " FAILED: " + failure)
                                .orElse(""));
            }
        }
    }

    /** Returns the exit status. A run of no tests is a failure. */
    private static int report(TestExecutionSummary summary) {
        summary.printFailuresTo(new PrintWriter(System.out, true), 12);
        long errors = loggedErrors();
        if (errors > 0) {
            System.out.println("Eclipse logged " + errors + " error(s), which counts as a failure.");
        }
        long failed = summary.getTotalFailureCount() + Math.min(errors, 1);
        System.out.println(summary.getTestsSucceededCount() + " passed, " + failed + " failed");
        return failed == 0 && summary.getTestsSucceededCount() > 0 ? EXIT_OK : FAILED;
    }

    private static List<? extends DiscoverySelector> testClasses(String simpleName) {
        BundleWiring wiring = FrameworkUtil.getBundle(Harness.class).adapt(BundleWiring.class);
        int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        return wiring.listResources("/", "*.class", options).stream()
                .map(path -> path.replaceFirst("\\.class$", "").replace('/', '.'))
                .filter(name -> name.substring(name.lastIndexOf('.') + 1).matches(simpleName))
                .sorted()
                .map(name -> DiscoverySelectors.selectClass(wiring.getClassLoader(), name))
                .toList();
    }

    /** Eclipse only logs a broken extension. The file also has what was logged before any listener could be added. */
    private static long loggedErrors() {
        Path log = Platform.getLogFileLocation().toPath();
        try {
            return Files.notExists(log)
                    ? 0
                    : Files.readAllLines(log).stream()
                            .filter(line -> line.matches("!ENTRY \\S+ " + IStatus.ERROR + " .*"))
                            .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop() {
        PlatformUI.getTestableObject().testingFinished();
    }
}
