package dev.lacuna.internal.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;

/** One call of the command line. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), CommandLine.Help.Ansi.OFF, words);
        return new Run(status, out.toString().replace(System.lineSeparator(), "\n"), err.toString());
    }

    /** The JSON report on one file, with time to spare on a slow machine. */
    static JsonObject json(Path file) {
        return objects(
                        JsonParser.parseString(of("check", "--json", "--timeout", "120", file).out)
                                .getAsJsonObject(),
                        "files")
                .get(0);
    }

    static List<JsonObject> objects(JsonObject parent, String field) {
        return parent.getAsJsonArray(field).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Each problem as {@code line code: message}. */
    static List<String> problems(Path file) {
        return objects(json(file), "problems").stream()
                .map(problem -> problem.get("line") + " " + problem.get("code").getAsString() + ": "
                        + problem.get("message").getAsString())
                .toList();
    }
}
