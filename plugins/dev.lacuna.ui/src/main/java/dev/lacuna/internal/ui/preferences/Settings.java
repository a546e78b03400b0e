package dev.lacuna.internal.ui.preferences;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IPreferencesService;
import org.eclipse.core.runtime.preferences.InstanceScope;

/**
 * The preferences at one moment.
 *
 * @param seconds the time for the analyses of one file
 * @param levels how to show each kind of warning
 */
public record Settings(int seconds, Map<Code, Level> levels) {
    private static final int MOST_LOGGED_FAULTS = 3;

    static final String NODE = "dev.lacuna.ui";
    static final String TIME = "timeBudgetSeconds";
    static final int DEFAULT_SECONDS = (int) Budget.DEFAULT_TIME.toSeconds();
    static final List<Code> WARNINGS = Arrays.stream(Code.values())
            .filter(code -> code.severity() == Severity.WARNING)
            .toList();

    /** What becomes of a warning. */
    public enum Level {
        ERROR,
        WARNING,
        INFO,
        IGNORE;

        String stored() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }

    static String keyOf(Code code) {
        return "severity." + code.id();
    }

    /** A stored value that makes no sense counts as the default. */
    public static Settings current() {
        IPreferencesService stored = Platform.getPreferencesService();
        Map<Code, Level> levels = new EnumMap<>(Code.class);
        for (Code code : WARNINGS) {
            String value = stored.getString(NODE, keyOf(code), "", null);
            levels.put(
                    code,
                    Arrays.stream(Level.values())
                            .filter(level -> level.stored().equals(value))
                            .findFirst()
                            .orElse(Level.WARNING));
        }
        int seconds = stored.getInt(NODE, TIME, DEFAULT_SECONDS, null);
        return new Settings(seconds > 0 ? seconds : DEFAULT_SECONDS, levels);
    }

    public Budget budget(BooleanSupplier cancelled) {
        return Budget.of(Duration.ofSeconds(seconds), cancelled);
    }

    /** Both phases. The analyses get all of the time, however long the parser takes to warm up. */
    public Optional<CheckedFile> check(LacunaProject project, String path, BooleanSupplier cancelled) {
        return project.read(path, budget(cancelled)).map(read -> project.check(read, budget(cancelled)));
    }

    /** Adds the verdicts. An analysis that fails has an entry in the error log. */
    public KnownFile analyse(KnownFile file, String path, BooleanSupplier cancelled) {
        KnownFile checked = file.check(budget(cancelled));
        checked.report().faults().stream()
                .limit(MOST_LOGGED_FAULTS)
                .forEach(fault -> ILog.of(Settings.class).error("An analysis of " + path + " failed.", fault));
        return checked;
    }

    /** The file with its problems as the user wants them shown. The verdicts stay as they are. */
    public KnownFile applyTo(KnownFile file) {
        return file.showing(file.report().problems().stream()
                .flatMap(problem -> shown(problem).stream())
                .toList());
    }

    private Optional<Problem> shown(Problem problem) {
        return switch (levels.getOrDefault(problem.code(), Level.WARNING)) {
            // A note, as on a partial operation, shares its code with a warning but is no fault.
            case ERROR -> Optional.of(problem.severity() == Severity.WARNING ? problem.as(Severity.ERROR) : problem);
            case WARNING -> Optional.of(problem);
            case INFO -> Optional.of(problem.as(Severity.INFORMATION));
            case IGNORE -> Optional.empty();
        };
    }
}
