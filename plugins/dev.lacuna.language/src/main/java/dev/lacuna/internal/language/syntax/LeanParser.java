package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.language.xtext.ast.Declaration;
import dev.lacuna.internal.language.xtext.ast.Expression;
import dev.lacuna.internal.language.xtext.ast.Named;
import dev.lacuna.internal.language.xtext.parser.antlr.internal.InternalLacunaParser;
import dev.lacuna.internal.language.xtext.services.LacunaGrammarAccess;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.TypeRef;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.jspecify.annotations.Nullable;

/**
 * The generated parser without Xtext's node model, which has an object for every token, space and rule, and took most of the time and
 * memory of reading. All that is needed of it is the token at which a name or an option starts; {@link Precedence} counts its way through terms.
 */
class LeanParser extends InternalLacunaParser {
    private final OutlineStream stream;
    private final IdentityHashMap<EObject, Integer> firstTokens;
    private int[] ruleStarts = new int[64];
    private int depth;

    LeanParser(OutlineStream stream, LacunaGrammarAccess grammar, IdentityHashMap<EObject, Integer> firstTokens) {
        super(stream, grammar);
        this.stream = stream;
        this.firstTokens = firstTokens;
    }

    @Override
    protected final void enterRule() {
        if (depth == ruleStarts.length) {
            ruleStarts = Arrays.copyOf(ruleStarts, 2 * depth);
        }
        ruleStarts[depth++] = stream.place();
    }

    @Override
    protected final void leaveRule() {
        depth--;
    }

    private EObject create(TypeRef type) {
        EObject element = EcoreUtil.create((EClass) type.getClassifier());
        if (element instanceof Named || !(element instanceof Expression || element instanceof Declaration)) {
            firstTokens.put(element, ruleStarts[depth - 1]);
        }
        return element;
    }

    @Override
    protected final EObject createModelElement(AbstractRule rule) {
        return create(rule.getType());
    }

    @Override
    protected final EObject createModelElementForParent(AbstractRule rule) {
        return create(rule.getType());
    }

    @Override
    protected final EObject forceCreateModelElement(Action action, @Nullable EObject current) {
        return create(action.getType());
    }

    @Override
    protected final EObject forceCreateModelElementAndAdd(Action action, @Nullable EObject current) {
        EObject element = create(action.getType());
        add(element, action.getFeature(), current, "");
        return element;
    }

    /** Every value in the tree is a part of it, a flag, or a name. */
    @Override
    protected final void set(EObject owner, String feature, @Nullable Object value, String rule) {
        if (value != null) {
            owner.eSet(
                    owner.eClass().getEStructuralFeature(feature),
                    value instanceof Token token ? token.getText() : value);
        }
    }

    @Override
    protected final void setWithLastConsumed(EObject owner, String feature, @Nullable Object value, String rule) {
        set(owner, feature, value, rule);
    }

    @Override
    protected final void setWithLastConsumed(EObject owner, String feature, boolean value, String rule) {
        set(owner, feature, (Object) value, rule);
    }

    @Override
    @SuppressWarnings("unchecked") // EMF gives out its lists without their type.
    protected final void add(EObject owner, String feature, @Nullable Object value, String rule) {
        if (value != null) {
            ((InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature))).addUnique(value);
        }
    }

    @Override
    protected final void newCompositeNode(EObject grammarElement) {}

    @Override
    protected final void afterParserOrEnumRuleCall() {}

    @Override
    protected final void newLeafNode(Token token, @Nullable EObject grammarElement) {}

    /** A rule that fails calls this in place of {@link #leaveRule}. */
    @Override
    protected final List<ILeafNode> appendSkippedTokens() {
        depth--;
        return List.of();
    }
}
