package etude.tools.lsp;

import static etude.driver.SourceLanguage.EK;
import static etude.driver.SourceLanguage.HY;
import static etude.driver.SourceLanguage.K0;
import static etude.driver.SourceLanguage.KLEIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the languages differ in their rules for names, the server follows each. */
class NameRulesTest {
    private final Editor editor = new Editor();

    @AfterEach
    void shutDown() throws IOException {
        editor.close();
    }

    private List<String> typesOffered(String name) {
        return editor.completions().stream()
                .filter(item -> item.getLabel().equals(name))
                .map(CompletionItem::getDetail)
                .toList();
    }

    @Test
    void anInnerDeclarationHidesAnOuterOneUntilItsBlockEnds() {
        editor.open(HY, "var x = 1; { var x = true; ‸ }");
        assertThat(typesOffered("x")).containsExactly("Bool");
        editor.open(HY, "var x = 1; { var x = true; }‸\n");
        assertThat(typesOffered("x")).containsExactly("Int");
        editor.open(HY, "var x = 1; { ‸ var x = true; }");
        assertThat(typesOffered("x")).containsExactly("Int");
    }

    @Test
    void aVariableHidesAFunctionOnlyInASharedNameSpace() {
        editor.open(HY, "fun f(f: Bool): Int { return ‸1; } 1");
        assertThat(typesOffered("f")).containsExactly("Bool");
        editor.open(KLEIN, "function main(main: boolean): integer ‸1");
        assertThat(typesOffered("main")).containsExactly("boolean", "(boolean) -> integer");
    }

    @Test
    void functionsSeeTheTopLevelOnlyWhereItIsGlobal() {
        editor.open(HY, "var top = 1; fun f(): Int { return ‸1; } top");
        assertThat(editor.offered()).contains("f", "print_int").doesNotContain("top");
        editor.open(K0, "val top = 1\nfun main() { ‸ }");
        assertThat(editor.offered()).contains("top", "println", "String");
    }

    @Test
    void aSigilAsksForVariablesAlone() {
        editor.open(EK, "def int run() { int $total = 1; return $‸; }");
        assertThat(editor.offered()).containsExactly("$total");
        assertThat(editor.text(
                        editor.completions().get(0).getTextEdit().getLeft().getRange()))
                .isEqualTo("$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"// a‸\n", "println(\"a‸b\")", "\"a\".le‸", "println(12‸)"})
    void noNameIsOfferedWhereNoneCanStand(String statement) {
        editor.open(K0, "fun main() { " + statement + " }");
        assertThat(editor.offered()).isEmpty();
    }

    @Test
    void overloadsAreAllShown() {
        editor.open(K0, "fun f(a: Int) {}\nfun f(a: String, b: Char) {}\nfun main() { f(\"a,b\", ‸");
        assertThat(editor.signatures().getSignatures()).hasSize(2);
        assertThat(editor.activeParameter()).isEqualTo("b: Char");
        editor.open(K0, "fun main() { max(‸) }");
        assertThat(editor.signatures().getSignatures())
                .map(SignatureInformation::getLabel)
                .containsExactly("max(Int, Int): Int", "max(Double, Double): Double");
    }

    @Test
    void aMemberOfTheLibraryHasAType() {
        editor.open(K0, "fun main() { println(\"ab\".sub‸string(1)) }");
        assertThat(editor.hover()).isEqualTo("String");
        editor.open(K0, "fun main() { println(P‸I) }");
        assertThat(editor.hover()).isEqualTo("Double");
    }

    @Test
    void aFunctionValueHasASignature() {
        editor.open(HY, "var show = print_bool; show(‸");
        assertThat(editor.activeParameter()).isEqualTo("Bool");
    }

    @Test
    void aCallThatAnEarlierStatementLeftOpenGivesNoHelp() {
        editor.open(HY, "print_int(1;\nvar x = ‸2");
        assertThat(editor.signatures()).isNull();
    }

    @Test
    void renamingRefusesACaptureThatWouldStillCompile() {
        editor.open(HY, "var ‸a = 1;\n{ var b = 2;\na + b }");
        assertThatThrownBy(() -> editor.renamed("b")).hasMessageContaining("line 3 would mean something else");
        editor.open(K0, "fun ‸f(a: Int): Int { return a }\nfun main() { f(abs(1)) }");
        assertThatThrownBy(() -> editor.renamed("abs")).hasMessageContaining("line 2 would mean something else");
    }

    @Test
    void renamingRefusesWhatTheLanguageItselfNames() {
        editor.open(HY, "‸print_int(1)");
        assertThatThrownBy(() -> editor.renamed("show")).hasMessageContaining("built in");
        editor.open(KLEIN, "function ‸main(): integer 1");
        assertThatThrownBy(() -> editor.renamed("start")).hasMessageContaining("`main` to `start`: then");
    }

    @Test
    void renamingLeavesNoMentionBehindInSkippedText() {
        editor.open(KLEIN, "function main(‸n: integer): integer\n  n ) n");
        assertThatThrownBy(() -> editor.renamed("m")).hasMessageContaining("a syntax error hides");
    }

    @Test
    void renamingReachesTemplatesAndForwardDeclarations() {
        editor.open(K0, "fun main() { var ‸a = 1; a += 1; println(\"a $a ${a}\") }");
        assertThat(editor.renamed("bb")).isEqualTo("fun main() { var bb = 1; bb += 1; println(\"a $bb ${bb}\") }");
        editor.open(EK, "extern int f(); def int run() { return ‸f(); } def int f() { return 0; }");
        assertThat(editor.renamed("gg"))
                .isEqualTo("extern int gg(); def int run() { return gg(); } def int gg() { return 0; }");
    }
}
