package etude.ir.verify;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %x: i32 = add %p, 1                                             | has no terminator
            return 1 / return 2                                             | a terminator stands before the end
            jump entry(1)                                                   | an edge leads to the entry
            return 1 / lost: / return 2                                     | cannot be reached
            return 1L                                                       | `return` has the wrong types
            %x: i32 = add %p, 1L / return %x                                | `add` has the wrong types
            %x: i32 = shl %p, 32 / return %x                                | `shl` has the wrong types
            %x: i32 = call @f / return %x                                   | `call` has the wrong types
            %r: {i32} = new_record 1 / %x: i32 = get_field #1 %r / return 1 | `get_field` has the wrong types
            check true / return 1                                           | the wrong message
            check true else "{}" / return 1                                 | the wrong message
            return null(i32)                                                | uses null as a number
            switch %p, a / a: / return 1                                    | has no case
            switch %p, a, 1..3: a, 3: a / a: / return 1                     | cases that overlap
            switch %p, a, 4294967296: a / a: / return 1                     | a case outside its type
            switch true, a, 1: a / a: / return 1                            | `switch` has the wrong types
            jump next / next(%q: i32): / return %q                          | passes the wrong arguments
            %x: i32 = add %x, 1 / return %x                                 | does not dominate
            branch true, a, b / a: / %x: i32 = neg %p / jump b / b: / return %x | does not dominate
            """)
    void rejects(String body, String fault) {
        Program program = IrParser.parse(new SourceFile("bad.ir", """
                entry @main
                function @main() -> void {
                entry:
                  return
                }
                function @f(%p: i32) -> i32 {
                entry:
                """ + body.replace(" / ", "\n") + "\n}\n"));
        assertThatThrownBy(() -> Verifier.verify(program))
                .isInstanceOf(InvalidIrException.class)
                .hasMessageContainingAll("@f", fault);
    }
}
