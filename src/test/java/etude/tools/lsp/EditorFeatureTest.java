package etude.tools.lsp;

import static etude.tools.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each feature in each language, through the protocol. */
class EditorFeatureTest {
    private final Editor editor = new Editor();

    @AfterEach
    void shutDown() throws IOException {
        editor.close();
    }

    @ParameterizedTest
    @EnumSource
    void anErrorHasItsPlaceItsCodeAndAFix(SampleProgram program) {
        assertThat(editor.open(program.language, program.text)).isEmpty();
        Diagnostic error = editor.open(program.language, program.text.replace("left +", "lefd +"))
                .get(0);
        assertThat(editor.text(error.getRange())).isEqualTo("lefd");
        assertThat(error.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
        assertThat(error.getCode().getLeft()).isEqualTo("undefined-name");
        assertThat(error.getMessage().getLeft()).contains("\nhelp: did you mean");
        assertThat(editor.fixes(error.getRange()))
                .map(fix -> editor.applied(fix.getEdit()))
                .containsExactly(program.text);
    }

    @ParameterizedTest
    @EnumSource
    void anErrorPointsAtTheDeclaration(SampleProgram program) {
        Diagnostic error =
                editor.open(program.language, program.text.replace("1, 2", "1")).get(0);
        assertThat(error.getRelatedInformation())
                .anyMatch(related -> related.getLocation().getRange().getStart().getLine() == 0);
    }

    @ParameterizedTest
    @EnumSource
    void anUnusedNameIsMarkedAsUnnecessary(SampleProgram program) {
        assertThat(editor.open(program.language, program.text.replace(program.variable("left") + " +", "1 +")))
                .singleElement()
                .satisfies(lint -> {
                    assertThat(lint.getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
                    assertThat(lint.getTags()).containsExactly(DiagnosticTag.Unnecessary);
                });
    }

    @ParameterizedTest
    @EnumSource
    void hoverShowsADeclaration(SampleProgram program) {
        editor.open(program.language, program.at("pl‸us(1"));
        assertThat(editor.hover()).isEqualTo(program.heading);
        editor.open(program.language, program.at("‸" + program.variable("left") + " +"));
        assertThat(editor.hover()).isEqualTo(program.left);
    }

    @ParameterizedTest
    @CsvSource({"K0, Int", "EK, int", "SIMPLE, int"})
    void hoverShowsTheTypeOfAnExpression(SampleProgram program, String type) {
        editor.open(program.language, program.at("‸+"));
        assertThat(editor.hover()).isEqualTo(type);
    }

    @ParameterizedTest
    @EnumSource
    void aNameLeadsToItsMentionsInAFileWithErrors(SampleProgram program) {
        editor.open(program.language, program.at("plus‸(1").replace(", 3)", ", "));
        int declaration = program.text.indexOf("plus");
        int outer = program.text.indexOf("plus(plus");
        int inner = program.text.indexOf("plus(1");
        assertThat(editor.definition()).containsExactly(declaration);
        assertThat(editor.references(true)).containsExactly(declaration, outer, inner);
        assertThat(editor.references(false)).containsExactly(outer, inner);
        List<DocumentHighlight> highlights = List.copyOf(
                await(editor.service.documentHighlight(new DocumentHighlightParams(editor.document, editor.cursor))));
        assertThat(highlights)
                .map(highlight -> editor.text(highlight.getRange()))
                .containsExactly("plus", "plus", "plus");
    }

    @ParameterizedTest
    @EnumSource
    void renamingChangesEveryMention(SampleProgram program) {
        editor.open(program.language, program.at("le‸ft +"));
        PrepareRenameResult prepared = await(
                        editor.service.prepareRename(new PrepareRenameParams(editor.document, editor.cursor)))
                .getSecond();
        assertThat(editor.text(prepared.getRange())).isEqualTo("left");
        assertThat(editor.renamed("augend")).isEqualTo(program.text.replace("left", "augend"));
        assertThat(editor.renamed(program.variable("a"))).isEqualTo(program.text.replace("left", "a"));

        String faulty = program.at("‸plus(1").replace(", 3)", ", ");
        editor.open(program.language, faulty);
        assertThat(editor.renamed("sum")).isEqualTo(faulty.replace("‸", "").replace("plus", "sum"));
    }

    @ParameterizedTest
    @EnumSource
    void renamingRefusesWhatWouldBreakTheProgram(SampleProgram program) {
        editor.open(program.language, program.at("le‸ft +"));
        assertThatThrownBy(() -> editor.renamed("right")).hasMessageContaining("cannot rename `left` to `right`: then");
        for (String invalid : List.of("", "1a", "a b", "a+", " a", "a\n", "é")) {
            assertThatThrownBy(() -> editor.renamed(invalid)).as(invalid).hasMessageContaining("not a valid name");
        }
        editor.open(program.language, program.at("‸plus(1"));
        assertThatThrownBy(() -> editor.renamed("else")).hasMessageContaining("reserved word");
        editor.open(program.language, program.at("1, ‸2"));
        assertThatThrownBy(() -> editor.renamed("two")).hasMessageContaining("no declared name");
    }

    @ParameterizedTest
    @EnumSource
    void theOutlineHasLocalsUnderTheirFunction(SampleProgram program) {
        editor.open(program.language, program.text);
        DocumentSymbol plus = await(editor.service.documentSymbol(new DocumentSymbolParams(editor.document)))
                .get(0)
                .getRight();
        assertThat(editor.text(plus.getSelectionRange()))
                .isEqualTo(plus.getName())
                .isEqualTo("plus");
        assertThat(editor.text(plus.getRange())).contains("left +").doesNotContain("1, 2");
        assertThat(plus.getChildren())
                .map(DocumentSymbol::getName)
                .containsExactly(program.variable("left"), program.variable("right"));
    }

    @ParameterizedTest
    @EnumSource
    void completionOffersWhatIsInScope(SampleProgram program) {
        editor.open(program.language, program.text.replace("+ " + program.variable("right"), "+ ‸"));
        assertThat(editor.offered())
                .startsWith(program.variable("left"), program.variable("right"))
                .contains("plus", "else");
        editor.open(program.language, program.text.substring(0, program.text.indexOf('+')) + "+ ‸");
        assertThat(editor.offered()).contains(program.variable("left"), "plus");
        editor.open(program.language, program.text.replace("plus(1, 2)", "pl‸"));
        assertThat(editor.offered()).contains("plus").doesNotContain(program.variable("left"));
        assertThat(editor.completions())
                .allMatch(item ->
                        editor.text(item.getTextEdit().getLeft().getRange()).equals("pl"));
    }

    @ParameterizedTest
    @EnumSource
    void signatureHelpFollowsNestedAndUnfinishedCalls(SampleProgram program) {
        Map.of("plus(‸1", program.left, "1, ‸2", program.right, "2)‸, 3", program.left, "2),‸ 3", program.right)
                .forEach((place, parameter) -> {
                    editor.open(program.language, program.at(place));
                    assertThat(editor.activeParameter()).as(place).isEqualTo(parameter);
                });
        editor.open(program.language, program.text.substring(0, program.text.indexOf("3)")) + "((4 + ‸");
        assertThat(editor.activeParameter()).isEqualTo(program.right);
        assertThat(editor.signatures().getSignatures())
                .map(SignatureInformation::getLabel)
                .containsExactly(program.heading);
        for (String outside : List.of("3)‸", "‸" + program.right)) {
            editor.open(program.language, program.at(outside));
            assertThat(editor.signatures()).as(outside).isNull();
        }
    }

    @ParameterizedTest
    @EnumSource
    void semanticTokensTellNamesApart(SampleProgram program) {
        editor.open(program.language, program.text);
        assertThat(editor.colours())
                .containsSubsequence(
                        "function.declaration plus",
                        "parameter.declaration left",
                        "parameter left",
                        "operator +",
                        "function plus",
                        "number 1")
                .anyMatch(colour -> colour.startsWith("type "));
    }

    /** The program is cut off at every third character, which keeps this quick. */
    @ParameterizedTest
    @EnumSource
    void aProgramThatIsBeingTypedHasAnswers(SampleProgram program) {
        for (int end = 0; end < program.text.length(); end += 3) {
            String typed = program.text.substring(0, end);
            assertThat(editor.open(program.language, typed + "‸")).allMatch(problem -> problem.getCode() != null);
            assertThat(editor.hover()).doesNotContain("null");
            assertThat(editor.offered()).doesNotContain("");
            assertThat(editor.colours()).noneMatch(colour -> colour.endsWith(" "));
            assertThat(editor.references(true)).containsAll(editor.definition());
            assertThat(await(editor.service.documentSymbol(new DocumentSymbolParams(editor.document))))
                    .allMatch(entry -> typed.contains(entry.getRight().getName()));
        }
    }
}
