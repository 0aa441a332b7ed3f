package etude.front;

import static etude.front.FrontEnds.EK;
import static etude.front.FrontEnds.HY;
import static etude.front.FrontEnds.KLEIN;
import static etude.front.FrontEnds.analyse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Code;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The neutral view of a program that the tools get. */
class AnalysisTest {
    static String outline(SyntaxNode node) {
        return outline(node, false);
    }

    private static String outline(SyntaxNode node, boolean withTypes) {
        String type = withTypes && !node.type().isEmpty() ? ":" + node.type() : "";
        String head = (node.label() + " " + node.detail()).strip() + type;
        return node.children().stream()
                .map(child -> " " + outline(child, withTypes))
                .collect(Collectors.joining("", "(" + head, ")"));
    }

    /** Each symbol as "owner.name: type @declaration [uses]", with offsets for spans. */
    private static List<String> symbols(Analysis analysis) {
        return analysis.symbols().stream()
                .filter(symbol -> symbol.declaration().isPresent())
                .map(symbol -> symbol.owner().map(owner -> owner.name() + ".").orElse("") + symbol.name() + ": "
                        + symbol.type() + " @"
                        + symbol.declaration().orElseThrow().start() + " "
                        + symbol.uses().stream().map(Span::start).toList())
                .toList();
    }

    @Test
    void tokensIncludeCommentsAndUnreadableText() {
        Analysis analysis = analyse(HY, "var x<=1 @ # note");
        assertThat(analysis.tokens())
                .map(token -> analysis.source().text(token.span()) + " " + token.kind() + " " + token.category())
                .containsExactly(
                        "var VAR KEYWORD",
                        "x NAME NAME",
                        "<= LESS_EQUAL OPERATOR",
                        "1 NUMBER NUMBER",
                        "@ INVALID INVALID",
                        "# note COMMENT COMMENT");
    }

    @Test
    void kleinScansEachSymbolAloneEvenWhereTheParserSeesAForeignOperator() {
        Analysis analysis = analyse(KLEIN, "function main(): boolean 1 <= 2 // 3");
        assertThat(analysis.tokens()).map(Lexeme::kind).endsWith("LESS", "EQUAL", "NUMBER", "SLASH", "SLASH", "NUMBER");
        assertThat(analysis.diagnostics())
                .map(error -> error.code().stage())
                .containsExactly(Code.Stage.SYNTAX, Code.Stage.SYNTAX);
    }

    @Test
    void theTreeShowsOperatorsAndNamesButNoParentheses() {
        assertThat(outline(analyse(KLEIN, "function main(n: integer): integer print(n) (n + 1) * 2 - 3")
                        .tree()))
                .isEqualTo("(Program (Function main (Formal n (Type integer)) (Type integer) (Print (Name n))"
                        + " (Binary - (Binary * (Binary + (Name n) (IntegerLiteral 1)) (IntegerLiteral 2))"
                        + " (IntegerLiteral 3))))");
    }

    @Test
    void ekNotesTheTypeOfEachExpressionAndAddsNoConversions() {
        String text = "def sfloat f(noalias ref cint $ c) { return -(2) * $c + 1.50 < [bool] 3; }";
        assertThat(outline(analyse(EK, text).tree(), true))
                .isEqualTo("(Program (Function f (Type sfloat) (Variable c (Type noalias ref cint)) (Block (Return"
                        + " (Binary <:int (Binary +:float (Binary *:cint (Negate:cint (IntLiteral 2:cint))"
                        + " (Name c:cint)) (FloatLiteral 1.50:float)) (Cast:bool (Type bool) (IntLiteral 3:int)))))))");
    }

    @Test
    void kleinNotesTypesExceptOfAPrintedIfWhoseBranchesDiffer() {
        String text =
                "function main(p: boolean): boolean print(if p then 1 else p) print(if p then 1 else 2) (1 + 2 - 3) < 4";
        assertThat(outline(analyse(KLEIN, text).tree(), true))
                .contains("(Print (If (Name p:boolean) (IntegerLiteral 1:integer) (Name p:boolean)))")
                .contains("(Print (If:integer (Name p:boolean)")
                .contains("(Binary <:boolean (Binary -:integer (Binary +:integer (IntegerLiteral 1:integer)");
    }

    @Test
    void hyNotesTheTypeOfEachExpression() {
        assertThat(outline(analyse(HY, "var x = 1; x = *&x + 2 - 3; (x < 4)").tree(), true))
                .isEqualTo("(Program (Block:Bool (Var x:Unit (IntLiteral 1:Int)) (Assign:Int (Name x:Int) (Binary -:Int"
                        + " (Binary +:Int (Dereference:Int (AddressOf:Int* (Name x:Int))) (IntLiteral 2:Int))"
                        + " (IntLiteral 3:Int))) (Binary <:Bool (Name x:Int) (IntLiteral 4:Int))))");
    }

    @ParameterizedTest
    @CsvSource({
        "klein, function f(): integer 1",
        "simple, int f() { 1 }",
        "ek, def void f() {}",
        "k0, fun f() {}",
        "k0, fun main(n: Int) {}"
    })
    void aMissingMainIsReportedBehindTheLastToken(String name, String text) {
        FrontEnd language = FrontEnds.ALL.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(analyse(language, text + "\n\n").diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.code()).isEqualTo(Code.MISSING_MAIN);
                    assertThat(error.span()).isEqualTo(new Span(text.length(), text.length()));
                });
    }

    @Test
    void aForwardDeclarationAndItsDefinitionAreOneSymbol() {
        assertThat(symbols(analyse(
                        EK, "extern int f(int); def int run() { return f(1); } def int f(int $f) { return $f; }")))
                .containsExactly("run: int () @27 []", "f: int (int) @58 [11, 42]", "f.f: int @65 [78]");
    }

    @Test
    void symbolsFollowScopesAndListAssignmentsAsUses() {
        String text = "var x = f(1); { var x = x > 0; x = true; } x; fun f(n: Int): Int { n }";
        Analysis analysis = analyse(HY, text);
        assertThat(symbols(analysis))
                .containsExactly(
                        "x: Int @4 [24, 43]", "x: Bool @20 [31]", "f: (Int) => Int @50 [8]", "f.n: Int @52 [67]");
        Symbol inner = analysis.symbols().get(4);
        assertThat(analysis.source().text(inner.visibility())).isEqualTo("; x = true; }");
        assertThat(analysis.source().text(inner.definition().orElseThrow())).isEqualTo("var x = x > 0");
    }

    @Test
    void aHalfWrittenCallStillHasItsTreeAndSymbols() {
        Analysis analysis = analyse(HY, "fun f(a: Int, b: Int) { var c = a; f(c, ");
        assertThat(analysis.diagnostics()).map(error -> error.code()).containsExactly(Code.UNEXPECTED_TOKEN);
        assertThat(outline(analysis.tree())).contains("(Call f (Name c) (Missing))");
        assertThat(symbols(analysis))
                .containsExactly(
                        "f: (Int, Int) => Unit @4 [35]", "f.a: Int @6 [32]", "f.b: Int @14 []", "f.c: Int @28 [37]");
        assertThatIllegalStateException().isThrownBy(analysis::lower);
    }

    @Test
    void theExamplesDrawNoDiagnostics() {
        for (FrontEnd language : FrontEnds.ALL) {
            assertThat(FrontEnds.sources(language, Path.of("examples")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(analyse(language, FrontEnds.read(file), FrontEnds.options(file))
                                    .diagnostics())
                            .isEmpty());
        }
    }
}
