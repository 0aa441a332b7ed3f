package etude.front;

import static org.assertj.core.api.Assertions.assertThat;

import etude.source.Lexeme;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left of a program after a syntax error: one error for one mistake, and the symbols that an editor needs. */
class RecoveryTest {
    /** The names in scope at an offset, each with the number of its uses. */
    private static List<String> visibleAt(Analysis analysis, int offset) {
        return analysis.symbols().stream()
                .filter(symbol -> symbol.declaration().isPresent())
                .filter(symbol -> symbol.visibility().start() <= offset
                        && offset <= symbol.visibility().end())
                .map(symbol -> symbol.name() + "*" + symbol.uses().size())
                .toList();
    }

    /** The cursor is at the {@code @}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            klein  | function f(a: integer, b: integer): integer f(a,  @          | f*1 a*1 b*0
            klein  | function f(a: integer, 3, b: integer): integer @b            | f*0 a*0 b*1
            klein  | function f(a: integer): integer if a < then f(a) else @a     | f*1 a*3
            hy     | fun f(a: Int) { var t = a; f(t,  @                           | f*1 a*1 t*1
            hy     | fun f(a, b: Int) { if a < then { var t = b; @t } }           | f*0 a*1 b*1 t*1
            k0     | fun f(a: Int) { val t = a; f(t,  @                           | f*1 a*1 t*1
            k0     | fun f(a, b: Int) { if (a < ) { val t = b; @t } }             | f*0 a*1 b*1 t*1
            ek     | def int f(int $a) { int $t = $a; return f($t,  @             | f*1 a*1 t*1
            ek     | def int f(int $a int $b) { return @$b; } def int g() { }     | f*0 a*0 b*1
            ek     | extern int g(); def int f() { @ } def int g() { }            | f*0 g*1
            simple | int f(int a, int b) { f(a,  @                                | f*1 a*1 b*0
            simple | int f(int a int b) { if (a < ) then { @b } else { a } }      | f*0 a*2 b*1
            """)
    void namesStayInScopeWhereSomeoneIsTyping(String language, String text, String expected) {
        Analysis analysis = FrontEnds.analyse(FrontEnds.named(language), text.replace("@", ""));
        assertThat(visibleAt(analysis, text.indexOf('@'))).containsExactly(expected.split(" "));
    }

    @Test
    void aLaterLexicalErrorDoesNotHideAStrayParenthesis() {
        assertThat(FrontEnds.errors(FrontEnds.analyse(FrontEnds.HY, "1); (2; 3 @")))
                .map(error -> error.span().start())
                .startsWith(1);
    }

    @Test
    void anUnclosedStringComesBeforeASyntaxErrorAtItsStart() {
        assertThat(FrontEnds.errors(FrontEnds.analyse(FrontEnds.K0, "fun main() { println \"$a $b $c\n}")))
                .map(Diagnostic::code)
                .startsWith(Code.UNCLOSED_STRING, Code.UNEXPECTED_TOKEN);
    }

    /** Deletes each token of each example in turn. */
    @ParameterizedTest
    @ValueSource(strings = {"klein", "hy", "k0", "ek", "simple"})
    void oneLostTokenSeldomGivesThreeErrors(String name) {
        FrontEnd language = FrontEnds.named(name);
        int mutants = 0;
        int noisy = 0;
        for (Path file : FrontEnds.sources(language, Path.of("examples"))) {
            String text = FrontEnds.read(file);
            LanguageOptions options = FrontEnds.options(file);
            for (Lexeme token : FrontEnds.analyse(language, text, options).tokens()) {
                String mutant = Edit.apply(text, List.of(new Edit(token.span(), " ")));
                mutants++;
                noisy += FrontEnds.errors(FrontEnds.analyse(language, mutant, options))
                                        .size()
                                >= 3
                        ? 1
                        : 0;
            }
        }
        assertThat(mutants).isGreaterThan(100);
        assertThat(noisy).as("of %d mutants", mutants).isLessThanOrEqualTo(mutants * 3 / 100);
    }
}
