package etude.runtime;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** The superclass of the main class that the JVM target generates. */
public abstract class CompiledProgram {
    private final String fileName;
    private final long stackBytes;

    protected CompiledProgram(String fileName, long stackBytes) {
        this.fileName = fileName;
        this.stackBytes = stackBytes;
    }

    /** Calls the program's entry function. */
    protected abstract void start(Run run);

    /** Runs the program and returns its exit status. Its globals are static fields, so it can run only once. */
    public final int execute(List<String> arguments, InputStream in, OutputStream out, OutputStream err)
            throws IOException {
        Run run = new Run(fileName, arguments, in, out, err);
        // The first lambda in a process would cost more time than all the rest of a small program.
        Runnable program = new Runnable() {
            @Override
            public void run() {
                start(run);
            }
        };
        return run.execute(program, stackBytes);
    }

    /** The entry point of a built jar. It bypasses {@code System.out}, which hides a closed pipe. */
    public final void launch(String[] arguments) throws IOException {
        InputStream in = new FileInputStream(FileDescriptor.in);
        System.exit(execute(Arrays.asList(arguments), in, new FileOutputStream(FileDescriptor.out), System.err));
    }
}
