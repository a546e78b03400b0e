package dev.lacuna.internal.formats.cpf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An XML element with either text or children. The format has no attributes. */
record Element(String name, String text, List<Element> children) {
    /** Terms can be nested thousands deep, so what holds them is not indented. */
    private static final Set<String> ON_ONE_LINE =
            Set.of("rule", "funapp", "funContext", "polynomial", "positionInTerm", "sharp", "edge");

    static Element element(String name, Element... children) {
        return element(name, List.of(children));
    }

    static Element element(String name, List<Element> children) {
        return new Element(name, "", children);
    }

    static Element text(String name, Object text) {
        return new Element(name, text.toString(), List.of());
    }

    /** The same element with these children after its own. */
    Element with(List<Element> more) {
        List<Element> all = new ArrayList<>(children);
        all.addAll(more);
        return element(name, all);
    }

    String document() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        writeLines(out, "");
        return out.toString();
    }

    private void writeLines(StringBuilder out, String indent) {
        out.append(indent);
        if (children.isEmpty() || ON_ONE_LINE.contains(name)) {
            write(out);
        } else {
            out.append('<').append(name).append(">\n");
            children.forEach(child -> child.writeLines(out, indent + " "));
            out.append(indent).append("</").append(name).append('>');
        }
        out.append('\n');
    }

    private void write(StringBuilder out) {
        out.append('<').append(name);
        if (text.isEmpty() && children.isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        text.codePoints().forEach(character -> out.append(escaped(character)));
        for (Element child : children) {
            child.write(out);
        }
        out.append("</").append(name).append('>');
    }

    /** CeTA trims white space, and reads in the locale's encoding, so only visible ASCII is written as it is. */
    private static String escaped(int character) {
        return switch (character) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            default -> character > ' ' && character <= '~' ? Character.toString(character) : "&#" + character + ";";
        };
    }
}
