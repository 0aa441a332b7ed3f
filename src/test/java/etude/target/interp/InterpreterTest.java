package etude.target.interp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import etude.target.Invocation;
import etude.target.Outcome;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the interpreter does. The meaning of programs is tested for all targets at once, in {@code IrRunTest}. */
class InterpreterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %r: i32 = rem 1, 0                                        | a divisor of zero in rem of @main at test.ir:4:1
            %r: [i32] = new_array -1L                                 | a length of -1
            %r: i64 = get_byte "ab", 2L                               | index 2 for a length of 2
            %a: [f32] = new_array 1L; set_element %a, 4294967296L, 0f | index 4294967296 for a length of 1
            %r: i32 = get_field #0 null({i32})                        | a null reference
            %r: string = runtime substring "ab", 1L, 3L               | the range from 1 to 3 for a length of 2
            runtime print_string null(string)                         | a null reference
            call null(fn() -> void)                                   | a null function
            %c: {i32} = call @escape; set_field #0 %c, 1              | a stack record that no longer exists
            """)
    void aBrokenPreconditionIsAnInternalError(String statements, String message) {
        assertThatThrownBy(() -> Outcome.of(new InterpTarget(), program(statements + "; return")))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aStackRecordEndsWhenItsInstructionRunsAgain() {
        Program program = program("""
                %first: {i32} = new_record 0
                jump loop(%first)
                loop(%previous: {i32}):
                %cell: {i32} = stack_record 1
                %x: i32 = get_field #0 %previous
                %again: bool = eq %x, 0
                branch %again, loop(%cell), done
                done:
                return""");
        assertThatThrownBy(() -> Outcome.of(new InterpTarget(), program)).hasMessageContaining("no longer exists");
    }

    @Test
    void anInterruptStopsAnEndlessLoop() throws Exception {
        Program program = program("%ended: bool = runtime end_of_input; jump loop; loop:; jump loop");
        Thread caller = Thread.currentThread();
        CompletableFuture<Thread> programThread = new CompletableFuture<>();
        InputStream interrupting = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                programThread.complete(Thread.currentThread());
                caller.interrupt();
                return -1;
            }
        };
        OutputStream nowhere = OutputStream.nullOutputStream();
        Invocation invocation = new Invocation(List.of(), interrupting, nowhere, nowhere, false);

        assertThatThrownBy(() -> new InterpTarget().run(program, invocation))
                .isInstanceOf(InterruptedIOException.class);

        assertThat(Thread.interrupted()).isTrue();
        programThread.get().join(60_000);
        assertThat(programThread.get().isAlive()).isFalse();
    }

    private static Program program(String body) {
        Program program = IrParser.parse(new SourceFile("test.ir", """
                entry @main
                function @main() -> void {
                entry:
                BODY
                }
                function @escape() -> {i32} {
                entry:
                  %cell: {i32} = stack_record 1
                  return %cell
                }
                """.replace("BODY", body.replace("; ", "\n"))));
        Verifier.verify(program);
        return program;
    }
}
