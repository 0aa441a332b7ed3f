package etude.tools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.SourceLanguage;

/** The same program in each language: {@code plus} adds {@code left} and {@code right}, and is called twice. */
enum SampleProgram {
    KLEIN(SourceLanguage.KLEIN, "left: integer", "right: integer", "plus(left: integer, right: integer): integer", """
            function plus(left: integer, right: integer): integer
              left + right
            function main(): integer
              plus(plus(1, 2), 3)
            """),
    HY(SourceLanguage.HY, "left: Int", "right: Int", "plus(left: Int, right: Int): Int", """
            fun plus(left: Int, right: Int): Int {
              return left + right;
            }
            plus(plus(1, 2), 3)
            """),
    K0(SourceLanguage.K0, "left: Int", "right: Int", "plus(left: Int, right: Int): Int", """
            fun plus(left: Int, right: Int): Int {
              return left + right
            }
            fun main() {
              plus(plus(1, 2), 3)
            }
            """),
    EK(SourceLanguage.EK, "int $left", "int $right", "int plus(int $left, int $right)", """
            def int plus(int $left, int $right) {
              return $left + $right;
            }
            def int run() {
              return plus(plus(1, 2), 3);
            }
            """),
    SIMPLE(SourceLanguage.SIMPLE, "int left", "int right", "int plus(int left, int right)", """
            int plus(int left, int right) {
              (left + right)
            }
            int main() {
              plus(plus(1, 2), 3)
            }
            """);

    final SourceLanguage language;
    final String left;
    final String right;
    final String heading;
    final String text;

    SampleProgram(SourceLanguage language, String left, String right, String heading, String text) {
        this.language = language;
        this.left = left;
        this.right = right;
        this.heading = heading;
        this.text = text;
    }

    /** The text with the cursor where {@code marked} has it. */
    String at(String marked) {
        String plain = marked.replace("‸", "");
        assertThat(text).containsOnlyOnce(plain);
        return text.replace(plain, marked);
    }

    String variable(String name) {
        return this == EK ? "$" + name : name;
    }
}
