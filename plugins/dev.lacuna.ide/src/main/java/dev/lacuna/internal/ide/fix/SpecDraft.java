package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The declarations that fixes add to one spec or change in it, each once. */
final class SpecDraft {

    private final ReadFile file;
    private final LinkedSpec spec;
    private final StubVariables names;
    private final Map<TokenKind, Map<String, Snippet>> declarations = new TreeMap<>();
    private final Map<Statement, Redeclaration> redeclarations = new LinkedHashMap<>();

    /** Each rule with the signature that it is over, which may have an operation that is added with it. */
    private final Map<Rule, Signature> rules = new LinkedHashMap<>();

    SpecDraft(ReadFile file, LinkedSpec spec) {
        this.file = file;
        this.spec = spec;
        this.names = new StubVariables(spec.specification(), file.outline(), spec.section());
    }

    StubVariables names() {
        return names;
    }

    /** Adds a declaration, unless the name has got one with this keyword already. */
    void declare(TokenKind keyword, String name, Snippet afterKeyword) {
        declarations.computeIfAbsent(keyword, key -> new LinkedHashMap<>()).putIfAbsent(name, afterKeyword);
    }

    void redeclare(Span name, Redeclaration.As as) {
        int token = file.tokens().from(name.offset());
        redeclarations
                .computeIfAbsent(
                        spec.section().declarationOf(token).orElseThrow(),
                        declaration -> new Redeclaration(file.outline(), declaration))
                .change(token, as);
    }

    /** Adds a rule whose right side is a hole. */
    void addRule(MissingCase missing, boolean otherwise) {
        addRule(RuleStub.rule(missing, otherwise), spec.specification().signature());
    }

    void addRule(Rule rule, Signature signature) {
        rules.put(names.rename(rule), signature);
    }

    void write(Draft draft) {
        Layout layout = new Layout(file.tokens(), spec.section());
        redeclarations.values().forEach(redeclaration -> redeclaration.write(draft, layout));
        names.newDeclarations(spec.located().printer())
                .forEach(variables -> declare(TokenKind.VAR, variables, Snippet.of(variables)));
        declarations.forEach((keyword, added) -> {
            Layout.Slot slot = layout.forDeclaration(keyword);
            added.values()
                    .forEach(text -> draft.insert(
                            slot.offset(),
                            Snippet.of(slot.separator() + keyword.spellings().get(0) + " ")
                                    .then(text)));
        });
        Map<Symbol, Integer> lastRules = new HashMap<>();
        spec.specification()
                .own()
                .rules()
                .forEach(rule -> lastRules.put(
                        rule.head(), spec.located().places().of(rule).offset()));

        Layout.Slot forFirstRule = layout.forFirstRule();
        Map<Symbol, Layout.Slot> slots = new HashMap<>();
        Set<Integer> opened = new HashSet<>();
        rules.forEach((rule, signature) -> {
            Layout.Slot slot = slots.computeIfAbsent(
                    rule.head(),
                    head -> Optional.ofNullable(lastRules.get(head))
                            .map(layout::after)
                            .orElse(forFirstRule));
            String lead = (opened.add(slot.offset()) ? slot.opening() : "") + slot.separator() + "rule ";
            draft.insert(
                    slot.offset(),
                    Snippet.of(lead)
                            .then(RuleStub.of(rule, new Printer(signature, Notation.LACUNA).declaring(names.all()))));
        });
    }
}
