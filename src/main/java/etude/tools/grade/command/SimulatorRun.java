package etude.tools.grade.command;

import etude.driver.DriverException;
import etude.driver.MachineCode;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.Streams;
import etude.source.diagnostic.DiagnosticRenderer;
import etude.tools.grade.Case;
import etude.tools.grade.command.Execution.Ending;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One run of a file of machine code on Etude's own simulator, in this process and within the limits. */
final class SimulatorRun {
    private static final int NOT_LOADED = 1;

    private final CommandLimits limits;
    private final Capture stdout = new Capture();
    private final Capture stderr = new Capture();

    SimulatorRun(CommandLimits limits) {
        this.limits = limits;
    }

    Execution run(Path file, Case test) {
        FutureTask<Integer> task = new FutureTask<>(() -> simulate(file, test));
        Thread thread = new Thread(task, "etude-grade-simulator");
        thread.setDaemon(true);
        thread.start();
        try {
            return execution(Ending.EXITED, task.get(limits.time().toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException e) {
            return execution(Ending.OUT_OF_TIME, 0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            task.cancel(true);
        }
    }

    private int simulate(Path file, Case test) {
        InputStream stdin = new ByteArrayInputStream(test.stdin().getBytes(StandardCharsets.UTF_8));
        try {
            MachineCode code = MachineCode.load(Source.read(String.valueOf(file.getFileName()), file), Options.DEFAULT);
            if (code.isAccepted()) {
                return code.run(test.arguments(), new Streams(stdin, stdout, stderr));
            }
            stderr.say(new DiagnosticRenderer(false).render(code.source(), code.diagnostics()));
        } catch (DriverException e) {
            stderr.say(e.getMessage() + "\n");
        }
        return NOT_LOADED;
    }

    private Execution execution(Ending ending, int status) {
        return new Execution(stdout.isOverfull() ? Ending.OUT_OF_SPACE : ending, status, stdout.text(), stderr.text());
    }

    /** Keeps what is written, and fails beyond the limit, which stops the program. */
    private final class Capture extends OutputStream {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] values, int offset, int length) throws IOException {
            if (isOverfull()) {
                throw new IOException("too much output");
            }
            bytes.write(values, offset, length);
        }

        void say(String message) {
            bytes.writeBytes(message.getBytes(StandardCharsets.UTF_8));
        }

        boolean isOverfull() {
            return bytes.size() > limits.outputBytes();
        }

        String text() {
            return bytes.toString(StandardCharsets.UTF_8);
        }
    }
}
