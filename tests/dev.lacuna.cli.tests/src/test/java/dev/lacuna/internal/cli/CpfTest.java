package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** {@code lacuna certify --to cpf}. */
class CpfTest extends InFolder {
    private static final String NATURALS = "spec S sort N ctor z : N ctor s : N -> N var x, y : N ";

    private static Run certify(String verdict, Path file) {
        return Run.of("certify", "--to", "cpf", "--verdict", verdict, "--timeout", "120", file);
    }

    private static Node certificate(String verdict, Path file) throws Exception {
        Run run = certify(verdict, file);
        assertEquals("", run.err());
        assertEquals(0, run.status());
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(run.out())));
    }

    private Path system(String rules) throws IOException {
        return write("system.trs", "(VAR x y z) (RULES " + rules + ")");
    }

    /** What the path selects, with terms and rules in their usual notation and a hash for the mark. */
    private static List<String> at(Node root, String path) throws Exception {
        NodeList found = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, root, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> shown(found.item(i)))
                .toList();
    }

    private static String shown(Node node) {
        NodeList children = node.getChildNodes();
        List<String> parts = IntStream.range(0, children.getLength())
                .mapToObj(children::item)
                .filter(child -> child.getNodeType() == Node.ELEMENT_NODE)
                .map(CpfTest::shown)
                .toList();
        return switch (node.getNodeName()) {
            case "funapp" ->
                parts.get(0)
                        + (parts.size() == 1 ? "" : parts.stream().skip(1).collect(Collectors.joining(",", "(", ")")));
            case "sharp" -> parts.get(0) + "#";
            case "rule" -> String.join(" -> ", parts);
            default ->
                node.hasChildNodes()
                        ? parts.isEmpty() ? node.getTextContent() : String.join(" ", parts)
                        : "<" + node.getNodeName() + ">";
        };
    }

    private static void assertRefused(String reason, String verdict, Path file) {
        Run run = certify(verdict, file);
        assertEquals(1, run.status(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains("has no CPF certificate for `" + verdict + "`: " + reason), run.err());
    }

    @Test
    void allPairsAreListedWithCallersBeforeCallees() throws Exception {
        Node proof =
                certificate("terminating", system("p(0,y) -> y  p(s(x),y) -> s(p(x,y))  t(y,s(x)) -> p(t(y,x),y)"));
        assertEquals(
                List.of("p(0,y) -> y", "p(s(x),y) -> s(p(x,y))", "t(y,s(x)) -> p(t(y,x),y)"),
                at(proof, "/certificationProblem/input/trsInput/trs/rules/rule"));
        assertEquals(
                3,
                at(proof, "/certificationProblem/proof/trsTerminationProof/dpTrans/dps/rules/rule")
                        .size());
        assertEquals(
                List.of("t#(y,s(x)) -> t#(y,x)", "t#(y,s(x)) -> p#(t(y,x),y)", "p#(s(x),y) -> p#(x,y)"),
                at(proof, "//depGraphProc/component/dps"));
        assertEquals(List.of("true", "false", "true"), at(proof, "//component/realScc"));
        assertEquals(List.of("t# 2 2", "p# 2 1"), at(proof, "//subtermProc/argumentFilter/argumentFilterEntry"));
        assertEquals(2, at(proof, "//subtermProc/dpProof/pIsEmpty").size());
    }

    @Test
    void rulesWithoutCallsHaveNoPairs() throws Exception {
        assertEquals(List.of("<rules> true <pIsEmpty>"), at(certificate("terminating", system("a -> b")), "//dpTrans"));
    }

    @Test
    void sizeChangeHasAGraphForEachPair() throws Exception {
        Node proof = certificate("terminating", system("f(s(x),y) -> f(y,x)"));
        assertEquals(
                List.of("f#(s(x),y) -> f#(y,x)"), at(proof, "//sizeChangeProc[subtermCriterion]/sizeChangeGraph/rule"));
        assertEquals(List.of("1 true 2", "2 false 1"), at(proof, "//sizeChangeGraph/edge"));
    }

    @Test
    void aPolynomialComesWithItsUsableRules() throws Exception {
        Node proof = certificate(
                "terminating", system("m(x,0) -> x  m(s(x),s(y)) -> m(x,y)  q(s(x),s(y)) -> s(q(m(x,y),s(y)))"));
        assertEquals(
                List.of("m(x,0) -> x", "m(s(x),s(y)) -> m(x,y)"), at(proof, "//redPairUrProc/usableRules/rules/rule"));
        assertEquals(List.of("q#", "s", "m", "0"), at(proof, "//interpretation/interpret/*[1]"));
        assertEquals(List.of("1"), at(proof, "//interpret[name='s']//variable"));
        assertEquals(List.of("<rules>"), at(proof, "//redPairUrProc/dps"));
    }

    @Test
    void aPathOrderComesWithItsFilter() throws Exception {
        Node proof = certificate(
                "terminating",
                system(
                        "a(s(x),s(y)) -> a(c(x,x),a(s(x),y))  a(s(x),0) -> a(c(x,x),s(0))  c(x,y) -> x  c(x,y) -> y  c(x,y) -> d(x,y)  a(d(x,y),z) -> a(x,a(y,s(z)))"));
        List<String> ranked = at(proof, "(//pathOrder)[1]/statusPrecedence/statusPrecedenceEntry[lex]/*[1]");
        assertTrue(ranked.containsAll(List.of("a#", "s", "c")), ranked::toString);
        assertEquals(ranked, at(proof, "(//pathOrder)[1]/argumentFilter/argumentFilterEntry/*[1]"));
    }

    @Test
    void aLoopKeepsItsVariablesApart() throws Exception {
        Node proof = certificate("terminating", system("f(x,y) -> c(a,g(x,y),b)  g(x,y) -> f(s(x),y)"));
        assertEquals(List.of("f(x,y)"), at(proof, "//trsNonterminationProof/loop/rewriteSequence/startTerm"));
        assertEquals(List.of("c(a,g(x,y),b)", "c(a,f(s(x),y),b)"), at(proof, "//rewriteStep/funapp"));
        assertEquals(List.of("<positionInTerm>", "2"), at(proof, "//rewriteStep/positionInTerm"));
        assertEquals(List.of("x s(x)", "y y"), at(proof, "//loop/substitution/substEntry"));
        assertEquals(List.of("c a <box> b"), at(proof, "//loop/funContext"));
    }

    @Test
    void aVariableThatNothingBindsKeepsItsName() throws Exception {
        Node proof = certificate("terminating", system("f(x) -> f(x)  g(x) -> h(y,y,z)"));
        assertEquals(List.of("f(x) -> f(x)", "g(x) -> h(y,y,z)"), at(proof, "//input//rule"));
        assertEquals(List.of("<variableConditionViolated>"), at(proof, "//proof/trsNonterminationProof"));
    }

    @Test
    void orthogonalRulesNeedNoTermination() throws Exception {
        assertEquals(
                List.of("<orthogonal>"), at(certificate("confluent", system("f(x) -> f(s(x))")), "//proof/crProof"));
    }

    @Test
    void knuthAndBendixNeedTermination() throws Exception {
        Node proof = certificate("confluent", system("f(f(x,y),z) -> f(x,f(y,z))"));
        assertEquals(List.of("<joinableCriticalPairsAuto>"), at(proof, "//crProof/wcrAndSN/wcrProof"));
        assertEquals(
                2,
                at(proof, "//wcrAndSN/trsTerminationProof/dpTrans/dps/rules/rule")
                        .size());
    }

    @Test
    void aForkLeadsToTwoNormalFormsWithVariables() throws Exception {
        Node proof = certificate("confluent", system("f(g(x)) -> h(x)  g(x) -> x  h(x) -> k(x)"));
        assertEquals(List.of("f(g(x1))", "f(g(x1))"), at(proof, "//nonJoinableFork[distinctNormalForms]//startTerm"));
        assertEquals(List.of("x1", "x1"), at(proof, "//startTerm//var"));
        assertEquals(List.of("f(x1)", "h(x1)", "k(x1)"), at(proof, "//rewriteStep/funapp"));
    }

    @Test
    void oddNamesStayText() throws Exception {
        Path file =
                write("odd.ari", "(format TRS) (fun <!-- 1) (fun &lt 1) (fun |é ]]>| 0) (rule (<!-- (&lt x)) |é ]]>|)");
        assertEquals(List.of("<!--", "&lt", "é ]]>"), at(certificate("terminating", file), "//input//name"));
        assertTrue(certify("terminating", file).out().chars().allMatch(character -> character < 128));
    }

    @Test
    void overloadedNamesAndWildcardsAreMadeDistinct() throws Exception {
        Path file = write(
                "s.lac",
                NATURALS
                        + "sort M ctor m : M op f : N, N -> M op f : M, M -> M op f_2 : M -> M rule f(z, _) -> f(m, m) rule f(s(_), _) -> m rule f(m, m) -> f_2(m) end");
        assertEquals(
                List.of("f(z,x) -> f_3(m,m)", "f(s(x),y) -> m", "f_3(m,m) -> f_2(m)"),
                at(certificate("terminating", file), "//input//rule"));
    }

    @Test
    void aVerdictThatNeedsTheSortsIsRefused() throws Exception {
        Path file = write(
                "s.lac",
                "spec S sort One ctor one : One var u : One op k : One -> One rule k(u) -> one rule k(u) -> u end");
        assertRefused("the format has no sorts, and without them the verdict `yes` becomes `no`", "confluent", file);
    }

    @Test
    void whatTheFormatCannotStateIsRefused() throws Exception {
        assertRefused(
                "the verdict is unknown: ", "confluent", system("f(x,x) -> f(x,x)  a -> b  f(a,x) -> f(x,x)  b -> a"));
        assertRefused("a rule for `f` has a guard or a condition", "terminating", system("f(x) -> a | x == b"));
        assertRefused(
                "a rule for `f` has a hole",
                "terminating",
                write("h.lac", NATURALS + "op f : N -> N rule f(x) -> ? end"));
        assertRefused("the file has a strategy", "terminating", write("s.trs", "(STRATEGY INNERMOST) (RULES a -> b)"));
        assertRefused("the file has relative rules", "terminating", system("a -> b  b ->= c"));
        assertRefused(
                "a rule for `p` rewrites modulo axioms",
                "terminating",
                write("c.lac", NATURALS + "op p : N, N -> N [comm] rule p(z, x) -> x end"));
        assertRefused(
                "a rule for `f` has a literal or a built-in operation",
                "terminating",
                write("i.lac", "spec I import Int op f : Int -> Int var n : Int rule f(n) -> n + 1 end"));
    }

    @Test
    void badInputIsAnError() throws Exception {
        Path file = system("a -> b");
        for (Run run : List.of(
                certify("complete", file),
                certify("terminating", folder.resolve("missing.trs")),
                certify("terminating", write("broken.trs", "(RULES f( -> )")),
                Run.of("certify", "--to", "cpf", file),
                Run.of("certify", "--verdict", "confluent", file),
                Run.of("certify", "--to", "xml", "--verdict", "confluent", file))) {
            assertEquals(2, run.status(), run.err());
            assertEquals("", run.out());
        }
    }
}
