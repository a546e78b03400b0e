package dev.lacuna.internal.cli.certificate;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the records of proofs into one flat table, in which each stands once and refers to earlier ones by their indices. So the
 * JSON is shallow however deep a term or a proof is.
 */
final class NodeWriter {
    /** The field that names a node's kind. */
    static final String KIND = "is";

    private final JsonArray nodes = new JsonArray();
    private final Map<String, Integer> byContent = new HashMap<>();
    private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();

    JsonArray nodes() {
        return nodes;
    }

    JsonElement write(Object value) {
        if (value instanceof Integer number) {
            return new JsonPrimitive(number);
        } else if (value instanceof Boolean truth) {
            return new JsonPrimitive(truth);
        } else if (value instanceof String
                || value instanceof Sort
                || value instanceof Enum<?>
                || value instanceof RealNumber) {
            return new JsonPrimitive(value instanceof RealNumber number ? number.text() : value.toString());
        } else if (value instanceof List<?> list) {
            return array(list.stream());
        } else if (value instanceof Optional<?> optional) {
            return array(optional.stream());
        } else if (value instanceof Map<?, ?> map) {
            return array(map.entrySet().stream().map(entry -> List.of(entry.getKey(), entry.getValue())));
        }
        Integer index = written.get(value);
        if (index == null) {
            JsonObject node = node(value);
            index = byContent.computeIfAbsent(node.toString(), key -> {
                nodes.add(node);
                return nodes.size() - 1;
            });
            written.put(value, index);
        }
        return new JsonPrimitive(index);
    }

    private JsonArray array(Stream<?> values) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(write(value)));
        return array;
    }

    /** A symbol is told by one of its profiles, and a profile by its name and sorts. The rest is the file's to say. */
    private JsonObject node(Object value) {
        if (value instanceof Symbol symbol) {
            return node(symbol.profiles().get(0));
        }
        JsonObject node = new JsonObject();
        node.addProperty(KIND, value.getClass().getSimpleName());
        if (value instanceof Application call) {
            node.add("symbol", write(call.symbol()));
            node.add("arguments", write(call.arguments()));
        } else if (value instanceof Profile profile) {
            node.add("name", write(profile.name()));
            node.add("arguments", write(profile.arguments()));
            node.add("result", write(profile.result()));
        } else {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                try {
                    node.add(component.getName(), write(component.getAccessor().invoke(value)));
                } catch (ReflectiveOperationException inaccessible) {
                    throw new LinkageError("a proof has a part that is not public", inaccessible);
                }
            }
        }
        return node;
    }
}
