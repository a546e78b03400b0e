package dev.lacuna.internal.benchmarks;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times the language server from an edit to the diagnostics that it changes. The edit breaks one rule and mends it again. */
final class EditLatency {
    private static final int EDITS = 100;
    private static final String RULE = "rule f1(Cons(Z, _), S(_))";

    private final Process server;
    private final InputStream replies;

    private EditLatency(Process server) {
        this.server = server;
        this.replies = new BufferedInputStream(server.getInputStream());
    }

    /** The median in seconds, over the second half of the edits. The text must be a {@link Family#WIDE}. */
    static double median(Path launcher, Path file, String text) throws IOException {
        Process server = new ProcessBuilder(launcher.toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return new EditLatency(server).measure(file.toUri().toString(), text);
        } finally {
            server.destroy();
        }
    }

    private double measure(String uri, String text) throws IOException {
        send(Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())));
        receive();
        send(Map.of(
                "method",
                "textDocument/didOpen",
                "params",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "lacuna", "version", 0, "text", text))));
        int warnings = diagnostics();
        int line = (int) text.substring(0, text.indexOf(RULE)).lines().count() - 1;
        List<Double> seconds = new ArrayList<>();
        for (int edit = 1; edit <= EDITS; edit++) {
            Map<String, Object> range = Map.of(
                    "start", Map.of("line", line, "character", 0), "end", Map.of("line", line + 1, "character", 0));
            String replacement = (edit % 2 == 1 ? "//" : "") + RULE + " -> unit\n";
            long start = System.nanoTime();
            send(Map.of(
                    "method",
                    "textDocument/didChange",
                    "params",
                    Map.of(
                            "textDocument",
                            Map.of("uri", uri, "version", edit),
                            "contentChanges",
                            List.of(Map.of("range", range, "text", replacement)))));
            if (diagnostics() != warnings + edit % 2) {
                throw new IOException("the edit did not change the diagnostics as it should");
            }
            seconds.add((System.nanoTime() - start) / 1e9);
        }
        return Benchmark.median(seconds.subList(EDITS / 2, EDITS));
    }

    private int diagnostics() throws IOException {
        JsonObject message = receive();
        return message.has("method") && message.get("method").getAsString().endsWith("publishDiagnostics")
                ? message.getAsJsonObject("params")
                        .getAsJsonArray("diagnostics")
                        .size()
                : diagnostics();
    }

    private void send(Map<String, Object> fields) throws IOException {
        Map<String, Object> message = new HashMap<>(fields);
        message.put("jsonrpc", "2.0");
        byte[] body = new Gson().toJson(message).getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = replies.read();
            if (next < 0) {
                throw new EOFException("the language server stopped");
            }
            header.append((char) next);
        }
        return JsonParser.parseString(new String(
                        replies.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
                        StandardCharsets.UTF_8))
                .getAsJsonObject();
    }
}
