package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.language.text.Tokens;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Every value in the syntax tree is a name: it is stored without backquotes and in Unicode's composed form. */
public final class NameConverters implements IValueConverterService {
    @Override
    public Object toValue(String written, String rule, INode node) {
        return Tokens.nameOf(written);
    }

    @Override
    public String toString(Object name, String rule) {
        return rule.endsWith("NAME") ? Notation.LACUNA.name(name.toString()) : name.toString();
    }
}
