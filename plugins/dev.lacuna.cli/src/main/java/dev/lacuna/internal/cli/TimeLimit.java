package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --timeout} option. */
final class TimeLimit {
    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "The time limit for each file (default: 10).")
    Duration time = Budget.DEFAULT_TIME;

    Budget start() {
        return Budget.of(time);
    }

    /** Reads a positive decimal number. */
    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            if (!text.matches("\\d*\\.?\\d+") || new BigDecimal(text).signum() == 0) {
                throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
            }
            return Duration.ofNanos((long) (Double.parseDouble(text) * 1e9));
        }
    }
}
