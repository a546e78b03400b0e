package dev.lacuna.internal.core.memory;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Symbol;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Results of the analyses on one version of a spec, each with the symbols that it is about. A result may depend on the rules of
 * those symbols and of all that they call, and on the values. {@link History} carries it over to a version in which none of that
 * has changed. A cancelled check may still be writing while the next one reads, so any thread may use it.
 */
public final class Memory {
    /** A result that so many versions in a row have not asked for is about something that has been deleted. */
    private static final int MAX_IDLE_VERSIONS = 32;

    private final Map<Key, Entry> entries;
    private final int version;

    /** A kind of question, with the type of its results. Topics are compared by identity. */
    @SuppressWarnings("UnusedTypeParameter") // It ties recall to keep.
    public static final class Topic<T> {}

    private record Key(Topic<?> topic, Object subject) {
        // Written out for the same reason as in Sort.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && topic.equals(that.topic) && subject.equals(that.subject);
        }

        @Override
        public int hashCode() {
            return 31 * topic.hashCode() + subject.hashCode();
        }
    }

    private static final class Entry {
        final Object result;
        final Collection<Symbol> about;
        volatile int lastUse;

        Entry(Object result, Collection<Symbol> about, int version) {
            this.result = result;
            this.about = about;
            this.lastUse = version;
        }
    }

    public Memory() {
        this(new ConcurrentHashMap<>(), 0);
    }

    private Memory(Map<Key, Entry> entries, int version) {
        this.entries = entries;
        this.version = version;
    }

    @SuppressWarnings("unchecked") // Only keep adds entries, with the type of their topic.
    public <T> Optional<T> recall(Topic<T> topic, Object subject) {
        Entry entry = entries.get(new Key(topic, subject));
        if (entry == null) {
            return Optional.empty();
        }
        entry.lastUse = version;
        return Optional.of((T) entry.result);
    }

    /** The result must not be one that a budget cut short. */
    public <T> void keep(Topic<T> topic, Object subject, Collection<Symbol> about, T result) {
        entries.put(new Key(topic, subject), new Entry(result, about, version));
    }

    /** The result that is remembered, or else a new one, which is kept if it passes the test and the budget sufficed. */
    public <T> T recallOr(
            Topic<T> topic,
            Object subject,
            Collection<Symbol> about,
            Predicate<T> lasting,
            Budget budget,
            Supplier<T> work) {
        return recall(topic, subject).orElseGet(() -> {
            T result = work.get();
            if (lasting.test(result) && !budget.isExhausted()) {
                keep(topic, subject, about, result);
            }
            return result;
        });
    }

    /** The memory of the next version. */
    Memory without(Set<Symbol> affected) {
        Map<Key, Entry> kept = new ConcurrentHashMap<>(entries.size());
        entries.forEach((key, entry) -> {
            if (version - entry.lastUse < MAX_IDLE_VERSIONS && Collections.disjoint(affected, entry.about)) {
                kept.put(key, entry);
            }
        });
        return new Memory(kept, version + 1);
    }
}
