package dev.lacuna.internal.language.link;

import dev.lacuna.internal.language.syntax.Fault;
import dev.lacuna.internal.language.syntax.ParsedFile;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.xtext.ast.Declaration;
import dev.lacuna.internal.language.xtext.ast.ImportDeclaration;
import dev.lacuna.internal.language.xtext.ast.Spec;
import dev.lacuna.internal.language.xtext.ast.SpecUse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One spec of a parsed file.
 *
 * @param numeric whether its sorts are numbers and its operations built in, as in the library's {@code Int}
 */
public record SpecSource(String path, ParsedFile file, int index, boolean numeric) {
    /** One name after an {@code import} or an {@code extend}. */
    public record Request(SpecUse use, int token, String name, boolean protecting) {}

    /** The spec's name, which is empty if the text lacks it. */
    public String name() {
        return section().name().isPresent() ? tokens().name(section().name().getAsInt()) : "";
    }

    public List<Request> requests() {
        List<Request> requests = new ArrayList<>();
        each(ImportDeclaration.class, (declaration, statement) -> {
            int end = file.fault(statement).map(Fault::token).orElse(statement.last() + 1);
            for (int i = 0; statement.first() + 1 + 2 * i < end; i++) {
                int token = statement.first() + 1 + 2 * i;
                requests.add(new Request(
                        declaration.getSpecs().get(i), token, tokens().name(token), !declaration.isExtending()));
            }
        });
        return requests;
    }

    Tokens tokens() {
        return file.outline().tokens();
    }

    Section section() {
        return file.outline().sections().get(index);
    }

    Spec element() {
        return file.root().getSpecs().get(index);
    }

    /** Visits the declarations of one type other than rules, broken ones too, each with its tokens. */
    <T extends Declaration> void each(Class<T> type, BiConsumer<T, Statement> visitor) {
        List<Statement> statements = section().declarations();
        for (int i = 0; i < statements.size(); i++) {
            if (tokens().kind(statements.get(i).first()) != TokenKind.RULE
                    && type.isInstance(file.declaration(index, i))) {
                visitor.accept(type.cast(file.declaration(index, i)), statements.get(i));
            }
        }
    }

    /** Whether a declaration is complete, and any error lies on the lines after it. */
    boolean isIntact(Statement statement) {
        return file.fault(statement)
                .map(fault -> fault.afterTheEnd() && tokens().startsLine(fault.token()))
                .orElse(true);
    }
}
