package dev.lacuna.internal.cli.certificate;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what {@link NodeWriter} wrote, over the signature of the file at hand. Only the kinds that a proof's types allow are made. */
final class NodeReader {
    /** Nodes may be shared, so a few could stand for more than can ever be walked. */
    private static final long MAX_UNSHARED_NODES = 50_000_000;

    private static final int MAX_DIGITS = 100_000;

    private final List<JsonElement> nodes;
    private final Specification spec;
    private final Map<Integer, Read> read = new HashMap<>();
    private final Map<String, RealNumber> roots = new HashMap<>();
    private int limit;
    private long size;

    private record Read(Object value, long size) {}

    NodeReader(List<JsonElement> nodes, Specification spec) {
        this.nodes = nodes;
        this.spec = spec;
        this.limit = nodes.size();
    }

    <T> T read(JsonElement json, Class<T> type) {
        return type.cast(value(json, type));
    }

    /** The rules that the table has. */
    List<Rule> rules() {
        return IntStream.range(0, nodes.size())
                .filter(i ->
                        Json.text(Json.field(nodes.get(i), NodeWriter.KIND)).equals(Rule.class.getSimpleName()))
                .mapToObj(i -> read(new JsonPrimitive(i), Rule.class))
                .toList();
    }

    private Object value(JsonElement json, Type type) {
        if (type instanceof ParameterizedType generic) {
            return collection(Json.list(json), generic.getRawType(), generic.getActualTypeArguments());
        }
        Class<?> plain = (Class<?>) type;
        if (plain == int.class || plain == Integer.class) {
            return Json.whole(json);
        } else if (plain == boolean.class) {
            return Json.truth(json);
        } else if (plain == String.class) {
            return Json.text(json);
        } else if (plain == Sort.class) {
            return new Sort(Json.text(json));
        } else if (plain == Rational.class || plain == RealNumber.class) {
            return number(Json.text(json), plain);
        } else if (plain.isEnum()) {
            return Stream.of(plain.getEnumConstants())
                    .filter(constant -> constant.toString().equals(Json.text(json)))
                    .findFirst()
                    .orElseThrow(() -> Json.expected("a " + plain.getSimpleName(), json));
        } else if (plain == Symbol.class) {
            return spec.signature().symbol(read(json, Profile.class));
        }
        return node(Json.whole(json), plain);
    }

    private Object collection(List<JsonElement> items, Type kind, Type[] of) {
        if (kind.equals(Map.class)) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (JsonElement item : items) {
                List<JsonElement> entry = Json.list(item);
                if (entry.size() != 2) {
                    throw Json.expected("a key and a value", item);
                }
                map.put(value(entry.get(0), of[0]), value(entry.get(1), of[1]));
            }
            return map;
        }
        List<Object> values = items.stream().map(item -> value(item, of[0])).toList();
        return kind.equals(Optional.class) ? values.stream().findFirst() : values;
    }

    /** An irrational number is one that the spec writes, since the kernel computes none. */
    private RealNumber number(String text, Class<?> type) {
        if (text.length() <= MAX_DIGITS && text.matches("-?\\d++(/0*+[1-9]\\d*+)?")) {
            int slash = text.indexOf('/');
            return slash < 0
                    ? Rational.of(new BigInteger(text))
                    : new Rational(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
        } else if (roots.isEmpty()) {
            Stream.concat(
                            spec.allRules().stream()
                                    .flatMap(rule -> Stream.concat(
                                            Stream.of(rule.left(), rule.right()),
                                            Formulas.terms(rule.guard()).stream())),
                            spec.own().queries().stream().flatMap(query -> query.terms().stream()))
                    .flatMap(term -> Terms.subterms(term).stream())
                    .filter(Numeral.class::isInstance)
                    .forEach(numeral -> roots.put(((Numeral) numeral).text(), ((Numeral) numeral).value()));
        }
        return Optional.ofNullable(roots.get(text))
                .filter(type::isInstance)
                .orElseThrow(() -> Json.expected("a number", new JsonPrimitive(text)));
    }

    private Object node(int index, Class<?> type) {
        if (index < 0 || index >= limit) {
            throw new Refusal("it refers to node " + index + ", which does not come before");
        }
        Read known = read.get(index);
        if (known == null) {
            int outerLimit = limit;
            long outerSize = size;
            limit = index;
            size = 1;
            known = new Read(made(nodes.get(index), type), size);
            limit = outerLimit;
            size = outerSize;
            read.put(index, known);
        }
        size += known.size;
        if (known.size > MAX_UNSHARED_NODES || !type.isInstance(known.value)) {
            throw new Refusal("node " + index
                    + (type.isInstance(known.value)
                            ? " stands for more than 50,000,000 nodes"
                            : " is no " + type.getSimpleName()));
        }
        return known.value;
    }

    private Object made(JsonElement node, Class<?> type) {
        String name = Json.text(Json.field(node, NodeWriter.KIND));
        Class<?> kind = (type.isSealed() ? Stream.of(type.getPermittedSubclasses()) : Stream.<Class<?>>of(type))
                .filter(permitted -> permitted.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow(() -> Json.expected("a " + type.getSimpleName(), node));
        if (kind == Profile.class) {
            return profile(node);
        } else if (kind == Application.class) {
            Symbol symbol = read(Json.field(node, "symbol"), Symbol.class);
            List<Term> arguments = Json.list(Json.field(node, "arguments")).stream()
                    .map(argument -> read(argument, Term.class))
                    .toList();
            if (arguments.size() != symbol.arity()) {
                throw Json.expected(symbol.arity() + " arguments", node);
            }
            return symbol.apply(arguments);
        }
        RecordComponent[] components = kind.getRecordComponents();
        Object[] values = Stream.of(components)
                .map(component -> value(Json.field(node, component.getName()), component.getGenericType()))
                .toArray();
        try {
            return kind.getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException unfit) {
            throw Json.expected("a " + name, node);
        }
    }

    private Profile profile(JsonElement node) {
        String name = Json.text(Json.field(node, "name"));
        List<Sort> arguments = Json.list(Json.field(node, "arguments")).stream()
                .map(sort -> new Sort(Json.text(sort)))
                .toList();
        Sort result = new Sort(Json.text(Json.field(node, "result")));
        return spec.signature().symbolsNamed(name).stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile -> profile.arguments().equals(arguments)
                        && profile.result().equals(result))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        spec.name() + " does not declare `" + name + "` from " + arguments + " to " + result));
    }
}
