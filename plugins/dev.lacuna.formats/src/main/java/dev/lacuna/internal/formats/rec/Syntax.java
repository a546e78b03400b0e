package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.model.Profile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A file as it was written, with {@code #include}s spliced in and no name resolved. */
final class Syntax {
    /** A name with its arguments, and its last token. */
    record Tree(Token name, List<Tree> arguments, Token last) {}

    /** A line of {@code CONS} or {@code OPNS}. */
    record Declaration(Token name, List<Token> arguments, Token result, Profile.Role role) {}

    /** One name of a line of {@code VARS}. */
    record VariableDeclaration(Token name, Token sort) {}

    /** A premise of a rule. */
    record Condition(Tree left, Tree right, boolean equal) {}

    /** A line of {@code RULES}. */
    record RuleText(Tree left, Tree right, List<Condition> conditions) {}

    final List<Token> headers = new ArrayList<>();
    final List<Token> includes = new ArrayList<>();
    final List<Token> sorts = new ArrayList<>();
    final List<Declaration> declarations = new ArrayList<>();
    final List<VariableDeclaration> variables = new ArrayList<>();
    final List<RuleText> rules = new ArrayList<>();
    final List<Tree> evaluations = new ArrayList<>();
    /** The names in text that could not be parsed. */
    final Set<String> garbled = new HashSet<>();

    Optional<Token> name = Optional.empty();
    /** Whether a script may print part of the spec. */
    boolean scripted;
}
