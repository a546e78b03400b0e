package dev.lacuna.internal.lsp;

import static dev.lacuna.internal.lsp.Editor.json;
import static dev.lacuna.internal.lsp.Editor.quoted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolTest {
    private static final String NATURALS = """
            spec Naturals
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
            end
            """;
    private static final String HALF = """
            spec Half import Naturals, Bool
              // <b>[Halves](http://x)</b> *it*
              op half : Nat -> Nat
              rule half(0) -> 0
              eval half(0)
            end
            """.replace("\n", "\r\n");

    private Path folder;
    private Editor editor;
    private String half;
    private String naturals;

    @BeforeEach
    void start(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectories(temporary.toRealPath().resolve("my specs"));
        Path library = Files.createDirectories(folder.resolve("base"));
        naturals = Files.writeString(library.resolve("naturals.lac"), NATURALS)
                .toUri()
                .toString();
        half = folder.resolve("half.lac").toUri().toString();
        editor = new Editor("""
                {workspaceFolders: [{uri: %s, name: 'specs'}], capabilities: {textDocument: {
                  hover: {contentFormat: ['markdown']}, completion: {completionItem: {snippetSupport: true}}}}}
                """.formatted(quoted(folder.toUri().toString())));
        open(half, HALF);
        editor.await(half, "incomplete 2:5");
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    private void open(String uri, String text) {
        editor.tell(
                "textDocument/didOpen",
                "{textDocument: {uri: %s, languageId: 'lacuna', version: 1, text: %s}}"
                        .formatted(quoted(uri), quoted(text)));
    }

    private static String range(int line, int character, int endLine, int endCharacter) {
        return "{start: {line: %d, character: %d}, end: {line: %d, character: %d}}"
                .formatted(line, character, endLine, endCharacter);
    }

    private static String edit(String range, String text) {
        return "{range: %s, text: %s}".formatted(range, quoted(text));
    }

    private void change(String uri, String... edits) {
        editor.tell(
                "textDocument/didChange",
                "{textDocument: {uri: %s, version: 2}, contentChanges: [%s]}"
                        .formatted(quoted(uri), String.join(",", edits)));
    }

    private JsonElement ask(String method, String... fields) {
        return editor.ask(
                "textDocument/" + method,
                Stream.concat(Stream.of("textDocument: {uri: " + quoted(half) + "}"), Stream.of(fields))
                        .collect(Collectors.joining(",", "{", "}")));
    }

    private static String at(int line, int character) {
        return "position: {line: %d, character: %d}".formatted(line, character);
    }

    /** Follows fields and indices. */
    private static JsonElement part(JsonElement whole, Object... steps) {
        JsonElement part = whole;
        for (Object step : steps) {
            part = step instanceof Integer index
                    ? part.getAsJsonArray().get(index)
                    : part.getAsJsonObject().get(step.toString());
            assertNotNull(part, whole.toString());
        }
        return part;
    }

    @Test
    void aFileOfAnotherFormatIsServedAndFollowsWhatItIncludes() throws IOException {
        String colours = "REC-SPEC Colours\nSORTS\n  Colour\nCONS\n  red : -> Colour\n  amber : -> Colour\nEND-SPEC\n";
        Path included = Files.writeString(folder.resolve("colours.rec"), colours);
        half = folder.resolve("lights.REC").toUri().toString();
        open(
                half,
                "REC-SPEC Lights : Colours\r\nOPNS\r\n  next : Colour -> Colour\r\nRULES\r\n  next(red) -> red\r\nEND-SPEC\r\n");
        editor.await(half, "incomplete 2:2");
        assertTrue(
                part(ask("hover", at(4, 3)), "contents", "value").getAsString().contains("`next(amber)`"));
        JsonElement fix = part(ask("codeAction", "range: " + range(2, 3, 2, 3), "context: {diagnostics: []}"), 0);
        assertTrue(
                part(fix, "edit", "changes", half).toString().contains("\\r\\n  next(amber) -> TODO_Colour"),
                fix.toString());
        assertEquals(
                "next", part(ask("documentSymbol"), 0, "children", 0, "name").getAsString());
        assertEquals(
                "REC-SPEC".length(), part(ask("semanticTokens/full"), "data", 2).getAsInt());
        assertEquals(json("[]"), ask("formatting", "options: {tabSize: 2, insertSpaces: true}"));
        assertEquals(json("[]"), ask("definition", at(4, 3)));
        assertEquals(
                "Revision works in .lac files only.",
                part(ask("rename", at(4, 3), "newName: 'x'"), "message").getAsString());

        Files.writeString(included, colours.replace("  amber : -> Colour\n", ""));
        editor.tell(
                "workspace/didChangeWatchedFiles",
                "{changes: [{uri: %s, type: 2}]}"
                        .formatted(quoted(included.toUri().toString())));
        editor.await(half);
    }

    @Test
    void changesCountUtf16UnitsAndErrorsComeBeforeAnalyses() {
        change(
                half,
                edit(range(4, 7, 4, 14), "`😀`(x)"),
                edit(range(4, 12, 4, 13), "0, nothing"),
                edit(range(3, 99, 3, 99), "\r\n"));
        assertEquals(List.of("unresolved 5:7", "unresolved 5:15"), editor.diagnostics(half));
        assertTrue(
                editor.diagnostics(half).containsAll(List.of("incomplete 2:5", "unresolved 5:7", "unresolved 5:15")));
        change(half, "{text: 'spec Half end'}");
        assertEquals(List.of(), editor.diagnostics(half));
    }

    @Test
    void anImporterFollowsUnsavedEditsAndTheDisk() throws IOException {
        open(naturals, NATURALS);
        change(naturals, edit(range(3, 0, 4, 0), ""));
        editor.await(half);
        editor.tell("textDocument/didClose", "{textDocument: {uri: %s}}".formatted(quoted(naturals)));
        editor.await(half, "incomplete 2:5");
        Files.delete(Path.of(URI.create(naturals)));
        editor.tell("workspace/didChangeWatchedFiles", "{changes: [{uri: %s, type: 3}]}".formatted(quoted(naturals)));
        editor.await(half, "unresolved 0:17");
    }

    @Test
    void closingOrDeletingAFileClearsItsDiagnostics() {
        editor.tell("workspace/didChangeWatchedFiles", "{changes: [{uri: %s, type: 3}]}".formatted(quoted(half)));
        assertEquals(List.of(), editor.diagnostics(half));
        open("untitled:1", "spec A sort");
        editor.await("untitled:1", "syntax 0:5", "syntax 0:7");
        editor.tell("textDocument/didClose", "{textDocument: {uri: 'untitled:1'}}");
        editor.await("untitled:1");
    }

    @Test
    void aSingleFileImportsFromItsOwnFolder() throws IOException {
        Files.writeString(folder.resolveSibling("beside.lac"), "spec Beside sort S end");
        String single = folder.resolveSibling("single.lac").toUri().toString();
        open(single, "spec Single import Beside, Half end");
        editor.await(single, "unresolved 0:27");
    }

    @Test
    void aHoverKeepsDocumentationAsText() {
        String hover = part(ask("hover", at(3, 8)), "contents", "value").getAsString();
        assertTrue(
                hover.startsWith("`op half : Nat -> Nat`  \n\\<b>\\[Halves\\](http\\://x)\\</b> \\*it\\*  \n"), hover);
        assertTrue(hover.contains("**Counterexample:** `half(s(0))`"), hover);
        assertTrue(ask("hover", at(1, 4)).isJsonNull());
    }

    @Test
    void aCodeActionAddsTheMissingRule() {
        JsonElement action = part(ask("codeAction", "range: " + range(2, 5, 2, 9), "context: {diagnostics: []}"), 0);
        assertEquals("incomplete", part(action, "diagnostics", 0, "code").getAsString());
        assertEquals(
                json(
                        "[{range: %s, newText: '\\r\\n  var n : Nat'}, {range: %s, newText: '\\r\\n  rule half(s(n)) -> ?'}]"
                                .formatted(range(2, 22, 2, 22), range(3, 19, 3, 19))),
                part(action, "edit", "changes", half));
    }

    @Test
    void completionOffersTheMissingCaseAsASnippet() {
        change(half, edit(range(4, 2, 4, 14), "rule ha"));
        assertEquals(
                json("{range: %s, newText: 'half(s(n:Nat)) -> ${1:?}'}".formatted(range(4, 7, 4, 9))),
                part(ask("completion", at(4, 9)), "items", 0, "textEdit"));
    }

    @Test
    void definitionsLeadToOtherFilesAndTheLibrary() throws IOException {
        assertEquals(
                json("[{uri: %s, range: %s}]".formatted(quoted(naturals), range(2, 7, 2, 8))),
                ask("definition", at(3, 12)));
        Path library =
                Path.of(URI.create(part(ask("definition", at(0, 28)), 0, "uri").getAsString()));
        assertTrue(Files.readString(library).contains("spec Bool"));
        assertEquals(
                4,
                ask("references", at(3, 12), "context: {includeDeclaration: true}")
                        .getAsJsonArray()
                        .size());
        assertEquals(3, ask("documentHighlight", at(3, 12)).getAsJsonArray().size());
    }

    @Test
    void renameCrossesFilesOrSaysWhyNot() {
        JsonElement changes = part(ask("rename", at(2, 13), "newName: 'a number'"), "changes");
        assertEquals(2, part(changes, half).getAsJsonArray().size());
        assertEquals(
                json("{range: %s, newText: '`a number`'}".formatted(range(1, 7, 1, 10))), part(changes, naturals, 0));
        assertTrue(part(ask("rename", at(2, 13), "newName: 'Bool'"), "message")
                .getAsString()
                .contains("each declare the sort `Bool`"));
        assertTrue(
                part(ask("prepareRename", at(0, 28)), "message").getAsString().contains("library"));
    }

    @Test
    void theStructureOfAFileIsServed() {
        assertEquals(
                "Nat -> Nat (covered: no, convertible: no)",
                part(ask("documentSymbol"), 0, "children", 1, "detail").getAsString());
        assertEquals(json("[{startLine: 0, endLine: 5}]"), ask("foldingRange"));
        String options = "options: {tabSize: 2, insertSpaces: true}";
        assertEquals(
                json("[{range: %s, newText: '\\r\\n  '}]".formatted(range(0, 9, 0, 10))), ask("formatting", options));
        assertEquals(
                "  ",
                part(ask("onTypeFormatting", at(4, 0), "ch: '\\n'", options), 0, "newText")
                        .getAsString());
        assertTrue(part(ask("semanticTokens/full"), "data").toString().startsWith("[0,0,4,5,0,0,5,4,0,1,"));
        assertEquals(
                "→ 0",
                part(ask("inlayHint", "range: " + range(0, 0, 99, 0)), 0, "label")
                        .getAsString());
    }

    @Test
    void aBadRequestGetsAnErrorAndTheServerGoesOn() {
        assertEquals(-32601, part(editor.ask("no/such", "{}"), "code").getAsInt());
        assertEquals(
                -32602,
                part(editor.ask("textDocument/foldingRange", "{textDocument: {uri: 'file:///closed.lac'}}"), "code")
                        .getAsInt());
        assertTrue(ask("hover", at(999, 999)).isJsonNull());
    }
}
