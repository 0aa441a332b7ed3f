package etude.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** How a run buffers its output and how it ends. */
class RunTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void outputKeepsItsOrderWhateverTheSizeOfItsPieces() throws IOException {
        List<String> pieces = List.of("a", "b".repeat(100_000), "c".repeat(30_000), "d".repeat(30_000), "");
        assertThat(execute(out, run -> pieces.forEach(piece -> Printing.printString(run, piece.getBytes(UTF_8)))))
                .isZero();
        assertThat(out.toString(UTF_8)).isEqualTo(String.join("", pieces));
    }

    @Test
    void aPromptIsOutBeforeTheProgramWaits() throws IOException {
        InputStream echo = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("input is read in blocks");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return new ByteArrayInputStream(out.toByteArray()).read(buffer, offset, length);
            }
        };
        Run run = new Run("f", List.of(), echo, out, err);
        Runnable program = () -> {
            Printing.printlnI32(run, 41);
            Printing.printlnI64(run, Reading.readIntegerLine(run, "") + 1);
        };
        assertThat(run.execute(program, 0)).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo("41\n42\n");
    }

    @Test
    void outputAppearsWhileTheProgramIsBusy() throws IOException {
        CompletableFuture<Integer> firstByte = new CompletableFuture<>();
        OutputStream watched = sink(firstByte::complete);
        int status = execute(watched, run -> {
            Printing.printlnI32(run, 7);
            firstByte.orTimeout(1, TimeUnit.MINUTES).join();
        });
        assertThat(status).isZero();
        assertThat(firstByte).isCompletedWithValue((int) '7');
    }

    @Test
    void outputComesBeforeAnError() throws IOException {
        Run run = new Run("a{}.kln", List.of(), InputStream.nullInputStream(), out, out);
        Runnable program = () -> {
            Printing.printlnBool(run, true);
            throw Failure.of(":1:2: {} then {}", 3, -4, 5);
        };
        assertThat(run.execute(program, 0)).isEqualTo(3);
        assertThat(out.toString(UTF_8)).isEqualTo("true\na{}.kln:1:2: 3 then -4\n");
    }

    @Test
    void aClosedPipeEndsTheProgramQuietly() throws IOException {
        assertThat(execute(failing("Broken pipe"), RunTest::printForEver)).isZero();
        assertThat(execute(new PrintStream(failing("hidden"), false, UTF_8), RunTest::printForEver))
                .isZero();
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    @Test
    void aFullDiskIsAnError() throws IOException {
        assertThat(execute(failing("No space"), run -> Printing.printlnI32(run, 1)))
                .isEqualTo(3);
        assertThat(err.toString(UTF_8)).isEqualTo("f: runtime error: cannot write the output: No space\n");
    }

    private static void printForEver(Run run) {
        while (true) {
            Printing.printlnI32(run, 1);
        }
    }

    private int execute(OutputStream stream, Consumer<Run> program) throws IOException {
        Run run = new Run("f", List.of(), InputStream.nullInputStream(), stream, err);
        return run.execute(() -> program.accept(run), 0);
    }

    private interface ByteSink {
        void accept(int b) throws IOException;
    }

    private static OutputStream failing(String message) {
        return sink(b -> {
            throw new IOException(message);
        });
    }

    private static OutputStream sink(ByteSink sink) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                sink.accept(b);
            }
        };
    }
}
