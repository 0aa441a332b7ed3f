package etude.codegen;

import etude.ir.Function;
import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;

/** Reads the IR that the back end's tests are written in. */
public final class IrSamples {
    private static final String MAIN = """
            entry @main

            function @main() -> void {
            entry:
              return
            }
            """;

    private IrSamples() {}

    /** A program of the given globals and functions, and an entry that does nothing. */
    public static Program program(String text) {
        Program program = IrParser.parse(new SourceFile("sample.ir", MAIN + text));
        Verifier.verify(program);
        return program;
    }

    /** The first function of the text. */
    public static Function function(String text) {
        return program(text).functions().get(1);
    }
}
