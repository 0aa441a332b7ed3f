package etude.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.ir.text.IrPrinter;
import etude.ir.text.IrSyntaxException;
import etude.ir.verify.InvalidIrException;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Any text is refused by the parser or the verifier, or is a program that reads back as it is printed. */
final class IrSubject implements Subject {
    @Override
    public List<String> seeds() throws IOException {
        List<String> seeds = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/ir/run"))) {
            for (Path file : files.sorted().toList()) {
                seeds.add(Files.readString(file));
            }
        }
        return seeds;
    }

    @Override
    public void exercise(byte[] input) {
        Program program;
        try {
            program = parse(new String(input, UTF_8));
        } catch (IrSyntaxException | InvalidIrException refused) {
            return;
        }
        String printed = IrPrinter.print(program).text();
        if (!IrPrinter.print(parse(printed)).text().equals(printed)) {
            throw new AssertionError("this reads back as another program:\n" + printed);
        }
    }

    private static Program parse(String text) {
        Program program = IrParser.parse(new SourceFile("fuzz.ir", text));
        Verifier.verify(program);
        return program;
    }
}
