package dev.lacuna.internal.cli.certificate;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;

/** Takes JSON apart, and refuses what does not have the expected form. */
final class Json {
    private static final int MAX_QUOTED = 80;

    private Json() {}

    static Refusal expected(String what, JsonElement found) {
        String text = found.toString();
        return new Refusal("it has " + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text)
                + " where it should have " + what);
    }

    static JsonElement field(JsonElement json, String name) {
        if (json instanceof JsonObject object && object.has(name)) {
            return object.get(name);
        }
        throw expected("an object with the field \"" + name + "\"", json);
    }

    static List<JsonElement> list(JsonElement json) {
        if (json instanceof JsonArray array) {
            return array.asList();
        }
        throw expected("a list", json);
    }

    static String text(JsonElement json) {
        if (json instanceof JsonPrimitive primitive && primitive.isString()) {
            return primitive.getAsString();
        }
        throw expected("a string", json);
    }

    static boolean truth(JsonElement json) {
        if (json instanceof JsonPrimitive primitive && primitive.isBoolean()) {
            return primitive.getAsBoolean();
        }
        throw expected("true or false", json);
    }

    static int whole(JsonElement json) {
        if (json instanceof JsonPrimitive primitive
                && primitive.isNumber()
                && primitive.getAsString().matches("-?\\d{1,9}")) {
            return primitive.getAsInt();
        }
        throw expected("a small whole number", json);
    }

    /** The member of the list that the JSON gives the index of. */
    static <T> T member(List<T> list, JsonElement index, String what) {
        if (whole(index) < 0 || whole(index) >= list.size()) {
            throw expected("the index of " + what, index);
        }
        return list.get(whole(index));
    }
}
