package dev.lacuna.internal.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** Turns the Markdown manual into the pages and the table of contents of Eclipse's help. */
public final class WriteHelp {
    /** In the order of reading. Other pages follow by name. */
    private static final List<String> FIRST = List.of(
            "tutorial.md",
            "editor.md",
            "language.md",
            "verdicts.md",
            "theorems.md",
            "proofs.md",
            "commands.md",
            "installing.md");

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    /** Well-formed XML, so that the Manual view can read it too. */
    private static final String PAGE = """
            <html lang="en">
            <head>
            <meta charset="UTF-8"/>
            <title>%s</title>
            <style>
            body { font-family: sans-serif; line-height: 1.4; max-width: 56em; margin: 1em }
            pre { background: #8882; padding: 0.6em; overflow-x: auto }
            table { border-collapse: collapse }
            th, td { border: 1px solid #8886; padding: 0.2em 0.6em; text-align: left; vertical-align: top }
            img { max-width: 100%% }
            </style>
            </head>
            <body>
            %s</body>
            </html>
            """;

    private WriteHelp() {}

    /** Takes the folder of the manual, and the folder to write. */
    public static void main(String[] arguments) throws IOException {
        Path docs = Path.of(arguments[0]);
        Path target = Folders.empty(Path.of(arguments[1]));
        Folders.copy(docs.resolve("images"), target.resolve("images"));
        List<String> names = Folders.files(docs).stream()
                .map(file -> docs.relativize(file).toString())
                .filter(name -> name.endsWith(".md"))
                .sorted(Comparator.comparingInt(name -> FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size()))
                .toList();
        StringBuilder toc = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<toc label=\"Lacuna\">\n");
        for (String name : names) {
            String page = name.replace(".md", ".html");
            String title = convert(docs.resolve(name), target.resolve(page));
            toc.append("  <topic label=\"")
                    .append(title)
                    .append("\" href=\"help/")
                    .append(page)
                    .append("\"/>\n");
        }
        Files.writeString(target.resolve("toc.xml"), toc.append("</toc>\n"));
    }

    /** Returns the title, escaped for XML. */
    private static String convert(Path markdown, Path html) throws IOException {
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(markdown));
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                link.setDestination(link.getDestination().replaceFirst("^([\\w-]+)\\.md", "$1.html"));
            }
        });
        String title = TextContentRenderer.builder()
                .build()
                .render(document.getFirstChild())
                .strip()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
        String body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .build()
                .render(document);
        Files.writeString(html, PAGE.formatted(title, body));
        return title;
    }
}
