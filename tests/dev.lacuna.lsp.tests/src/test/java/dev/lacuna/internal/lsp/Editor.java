package dev.lacuna.internal.lsp;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A client that speaks JSON over pipes, with none of the server's classes. In its texts, {@code '} stands for a quote. */
final class Editor implements AutoCloseable {
    private static final long HANG_SECONDS = 120;

    private final Pipe toServer = Pipe.open();
    private final Pipe fromServer = Pipe.open();
    private final BlockingQueue<JsonObject> received = new LinkedBlockingQueue<>();
    private final List<JsonObject> passedOver = new ArrayList<>();
    private final CompletableFuture<Boolean> server = CompletableFuture.supplyAsync(
            () -> Server.serve(Channels.newInputStream(toServer.source()), Channels.newOutputStream(fromServer.sink())),
            Editor::inBackground);
    private int lastId;

    Editor(String initialization) throws IOException {
        inBackground(this::listen);
        ask("initialize", initialization);
        tell("initialized", "{}");
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }

    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    void tell(String method, String params) {
        send("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params));
    }

    /** The result, or the error if there is one. */
    JsonElement ask(String method, String params) {
        JsonElement id = json(String.valueOf(++lastId));
        send("{jsonrpc: '2.0', id: %s, method: '%s', params: %s}".formatted(id, method, params));
        JsonObject response = next(message -> id.equals(message.get("id")) && !message.has("method"));
        return response.has("error") ? response.get("error") : response.get("result");
    }

    /** The next diagnostics for the file, each as its code, line and character. */
    List<String> diagnostics(String uri) {
        JsonObject published = next(message -> json("'textDocument/publishDiagnostics'")
                        .equals(message.get("method"))
                && message.getAsJsonObject("params").get("uri").getAsString().equals(uri));
        return published.getAsJsonObject("params").getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(diagnostic -> {
                    JsonObject start = diagnostic.getAsJsonObject("range").getAsJsonObject("start");
                    return diagnostic.get("code").getAsString() + " " + start.get("line") + ":"
                            + start.get("character");
                })
                .toList();
    }

    /** Passes over diagnostics until the expected ones come. */
    void await(String uri, String... expected) {
        List<String> found = diagnostics(uri);
        while (!found.equals(List.of(expected))) {
            List<String> last = found;
            found = assertDoesNotThrow(() -> diagnostics(uri), () -> "the last diagnostics were " + last);
        }
    }

    private JsonObject next(Predicate<JsonObject> wanted) {
        while (passedOver.stream().noneMatch(wanted)) {
            JsonObject message = assertDoesNotThrow(() -> received.poll(HANG_SECONDS, TimeUnit.SECONDS));
            assertNotNull(message, "the server is silent");
            passedOver.add(message);
        }
        JsonObject found = passedOver.stream().filter(wanted).findFirst().orElseThrow();
        passedOver.remove(found);
        return found;
    }

    private void send(String message) {
        byte[] body = json(message).toString().getBytes(StandardCharsets.UTF_8);
        try {
            toServer.sink().write(StandardCharsets.UTF_8.encode("Content-Length: " + body.length + "\r\n\r\n"));
            toServer.sink().write(ByteBuffer.wrap(body));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void listen() {
        try (InputStream in = new BufferedInputStream(Channels.newInputStream(fromServer.source()))) {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    byte[] body =
                            in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
                    received.add(json(new String(body, StandardCharsets.UTF_8)).getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        ask("shutdown", "null");
        tell("exit", "null");
        assertTrue(server.join());
        toServer.sink().close();
        fromServer.sink().close();
    }
}
