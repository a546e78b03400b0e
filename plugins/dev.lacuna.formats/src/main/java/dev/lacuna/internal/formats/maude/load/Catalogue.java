package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.formats.maude.model.Flat;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.model.View;
import dev.lacuna.internal.formats.maude.syntax.Item;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The modules and views in the order of their definitions. A name means the last one before its use, so imports
 * cannot form a cycle. Each is read when it is first needed.
 */
final class Catalogue {
    private final Optional<Catalogue> builtIn;
    private final Budget budget;
    private final Map<String, List<Entry>> byName = new HashMap<>();
    private final Map<Integer, ReadModule> modules = new HashMap<>();
    private final Map<Integer, Optional<View>> views = new HashMap<>();
    /** For each definition that has been read, those that it was built from, at any remove. */
    private final Map<Integer, Map<String, Ingredient>> ingredients = new HashMap<>();

    private final Part.Origin origin;
    private Supplier<Optional<Catalogue>> prelude;
    private int size;

    /**
     * A definition.
     *
     * @param automatic the modules that it imports unasked, and whether it protects them
     */
    record Entry(Source source, Item.Unit unit, Map<String, Boolean> automatic, int index) {}

    /** A definition that another was built from. One from another catalogue comes before all of this one. */
    private record Ingredient(Item.Unit unit, int index) {}

    /** The prelude is asked for at most once, and only for a name that is not found without it. */
    Catalogue(Part.Origin origin, Optional<Catalogue> builtIn, Supplier<Optional<Catalogue>> prelude, Budget budget) {
        this.origin = origin;
        this.builtIn = builtIn;
        this.prelude = prelude;
        this.budget = budget;
    }

    Budget budget() {
        return budget;
    }

    Entry add(Source source, Item.Unit unit, Map<String, Boolean> automatic) {
        Entry entry = new Entry(source, unit, automatic, size++);
        String key = key(unit.name().text(), unit.isView());
        if (origin != Part.Origin.LIBRARY
                || builtIn.filter(known -> known.byName.containsKey(key)).isEmpty()) {
            byName.computeIfAbsent(key, name -> new ArrayList<>()).add(entry);
        }
        return entry;
    }

    private static String key(String name, boolean view) {
        return view ? "view " + name : name;
    }

    ReadModule module(Entry entry) {
        ReadModule module = modules.get(entry.index());
        if (module == null) {
            module = new ModuleReader(entry, this).read();
            modules.put(entry.index(), module);
        }
        return module;
    }

    Optional<View> view(Entry entry) {
        Optional<View> view = views.get(entry.index());
        if (view == null) {
            view = new ViewReader(entry, this).read();
            views.put(entry.index(), view);
        }
        return view;
    }

    Optional<Flat> module(String name, Entry user) {
        return use(key(name, false), user, (home, entry) -> home.module(entry).flat());
    }

    Optional<View> view(String name, Entry user) {
        return use(key(name, true), user, Catalogue::view).flatMap(view -> view);
    }

    private <T> Optional<T> use(String key, Entry user, BiFunction<Catalogue, Entry, T> read) {
        return find(key, user.index(), (home, entry) -> {
            T found = read.apply(home, entry);
            Map<String, Ingredient> all = ingredients.computeIfAbsent(user.index(), index -> new LinkedHashMap<>());
            BiConsumer<String, Ingredient> note = (name, used) -> all.merge(
                    name,
                    equals(home) ? used : new Ingredient(used.unit(), -1),
                    BinaryOperator.minBy(Comparator.comparingInt(Ingredient::index)));
            note.accept(key, new Ingredient(entry.unit(), entry.index()));
            home.ingredients.getOrDefault(entry.index(), Map.of()).forEach(note);
            all.remove(key(user.unit().name().text(), user.unit().isView()));
            return found;
        });
    }

    /**
     * A module or view that the definition was built from, and that is entered again with another text. Maude then
     * builds the definition anew, unless it is replaced as well.
     */
    Optional<String> replacedIngredient(Entry user) {
        boolean replaced = byName.getOrDefault(key(user.unit().name().text(), false), List.of()).stream()
                .anyMatch(other -> other.index() > user.index());
        return ingredients.getOrDefault(user.index(), Map.of()).entrySet().stream()
                .filter(used -> byName.getOrDefault(used.getKey(), List.of()).stream()
                        .filter(later -> later.index() > used.getValue().index())
                        .filter(later -> !replaced || later.index() < user.index())
                        .anyMatch(later -> !words(later.unit())
                                .equals(words(used.getValue().unit()))))
                .map(used -> used.getValue().unit().name().text())
                .findFirst();
    }

    private static List<String> words(Item.Unit unit) {
        return Stream.concat(unit.header().stream(), unit.statements().stream().flatMap(each -> each.tokens().stream()))
                .map(Token::text)
                .toList();
    }

    private <T> Optional<T> find(String key, int before, BiFunction<Catalogue, Entry, T> read) {
        return byName.getOrDefault(key, List.of()).stream()
                .filter(entry -> entry.index() < before)
                .reduce((earlier, later) -> later)
                .map(entry -> read.apply(this, entry))
                .or(() -> builtIn.flatMap(known -> known.find(key, Integer.MAX_VALUE, read)))
                .or(() -> prelude().flatMap(known -> known.find(key, Integer.MAX_VALUE, read)));
    }

    Optional<Catalogue> prelude() {
        Optional<Catalogue> read = prelude.get();
        prelude = () -> read;
        return read;
    }
}
