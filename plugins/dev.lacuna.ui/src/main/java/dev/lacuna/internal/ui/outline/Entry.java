package dev.lacuna.internal.ui.outline;

import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.ide.outline.Status;
import dev.lacuna.internal.ui.live.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of the outline. It equals its counterpart in the next version, so the tree keeps what is open and selected. */
final class Entry {
    private final String key;
    private final OutlineItem item;
    private final Status status;
    private final Optional<Entry> parent;
    private final List<Entry> children;

    private Entry(String key, OutlineItem item, Optional<Entry> parent, Map<String, Status> earlier) {
        this.key = key;
        this.item = item;
        this.parent = parent;
        this.status = earlier.getOrDefault(key, item.status());
        this.children = of(item.children(), Optional.of(this), earlier);
    }

    /** While the analyses run, the verdicts of the entries before stay. Not for the UI thread. */
    static List<Entry> allIn(Version version, List<Entry> before) {
        Map<String, Status> earlier = new HashMap<>();
        if (version.phase() == Version.Phase.READ) {
            flatten(before).forEach(entry -> earlier.put(entry.key, entry.status));
        }
        return of(version.file().outline(), Optional.empty(), earlier);
    }

    private static List<Entry> of(List<OutlineItem> items, Optional<Entry> parent, Map<String, Status> earlier) {
        Map<String, Integer> seen = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (OutlineItem item : items) {
            String name = parent.map(above -> above.key).orElse("") + "\n" + item.kind() + " " + item.label();
            entries.add(new Entry(name + " " + seen.merge(name, 1, Integer::sum), item, parent, earlier));
        }
        return entries;
    }

    /** The entries and all below them, from top to bottom. */
    static Stream<Entry> flatten(List<Entry> entries) {
        return entries.stream().flatMap(entry -> Stream.concat(Stream.of(entry), flatten(entry.children)));
    }

    OutlineItem item() {
        return item;
    }

    Status status() {
        return status;
    }

    Optional<Entry> parent() {
        return parent;
    }

    List<Entry> children() {
        return children;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && key.equals(entry.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
