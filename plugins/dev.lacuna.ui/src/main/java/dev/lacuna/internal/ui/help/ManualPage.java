package dev.lacuna.internal.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** One page of the help as text with styles. A row of a table becomes a paragraph. */
final class ManualPage {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();

    private ManualPage() {}

    /** The help system itself serves pages only where its server is installed. */
    static ManualPage read(String href) {
        try (InputStream html = URI.create("platform:/plugin" + href).toURL().openStream()) {
            ManualPage page = new ManualPage();
            Node body = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(html)
                    .getElementsByTagName("body")
                    .item(0);
            page.addChildren(body, new StyleRange());
            return page;
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The manual's page " + href + " is damaged", e);
        }
    }

    String text() {
        return text.toString();
    }

    StyleRange[] styles() {
        return styles.toArray(StyleRange[]::new);
    }

    int offsetOf(String anchor) {
        return anchors.getOrDefault(anchor, 0);
    }

    private void addChildren(Node parent, StyleRange style) {
        int items = 0;
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                if (element.getTagName().equals("li")) {
                    text.append(parent.getNodeName().equals("ol") ? ++items + ". " : "• ");
                }
                add(element, (StyleRange) style.clone());
            } else if (!child.getTextContent().matches("\\s*\n\\s*")) {
                append(child.getTextContent().replace('\n', ' '), style);
            }
        }
    }

    private void add(Element element, StyleRange style) {
        String tag = element.getTagName();
        if (element.hasAttribute("id")) {
            anchors.put(element.getAttribute("id"), text.length());
        }
        switch (tag) {
            case "h1", "h2" -> style.font = JFaceResources.getHeaderFont();
            case "h3", "strong", "th" -> style.fontStyle = SWT.BOLD;
            case "em" -> style.fontStyle = SWT.ITALIC;
            case "code", "pre" -> style.font = JFaceResources.getTextFont();
            case "a" -> {
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
                style.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
                style.data = element.getAttribute("href");
            }
            default -> {}
        }
        if (tag.equals("pre")) {
            append(element.getTextContent().indent(2), style);
        } else {
            addChildren(element, style);
        }
        switch (tag) {
            case "h1", "h2", "h3", "p", "pre", "ul", "ol", "table" -> endWith("\n\n");
            case "li", "tr" -> endWith("\n");
            case "td", "th" ->
                text.append(isLastCell(element) || element.getTextContent().isBlank() ? "" : "  —  ");
            default -> {}
        }
    }

    private static boolean isLastCell(Node cell) {
        Node next = cell.getNextSibling();
        return next == null || (!(next instanceof Element) && isLastCell(next));
    }

    private void append(String run, StyleRange style) {
        StyleRange range = (StyleRange) style.clone();
        range.start = text.length();
        range.length = run.length();
        styles.add(range);
        text.append(run);
    }

    private void endWith(String lineEnds) {
        while (text.indexOf(lineEnds, text.length() - lineEnds.length()) < 0) {
            text.append('\n');
        }
    }
}
