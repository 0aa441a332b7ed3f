package etude.target;

import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** A target whose simulator also runs files with its {@link #outputExtension()}, whoever wrote them. */
public interface LoadingTarget extends Target {
    /** A file as the loader has read it. */
    interface Image {
        /** What is wrong with the file. One that has an error cannot be run. */
        List<Diagnostic> diagnostics();

        /** Runs the code to its end and returns its exit status. */
        int run(Invocation invocation) throws TargetException, IOException;
    }

    /**
     * Loads any bytes at all into a machine with the given size of memory.
     *
     * @param source the same bytes decoded, for diagnostics to point into
     */
    Image load(SourceFile source, byte[] bytes, OptionalInt memory) throws TargetException;
}
