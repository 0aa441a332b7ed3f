package etude.driver.limited;

import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.source.SourceFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Everything that the child process needs to compile and run a program. It is passed to the child in a file. */
record RunRequest(SourceFile source, String language, Dialect dialect, Options options, List<String> arguments) {
    private static final String FILE_NAME = "request";

    int run(Streams streams) throws DriverException {
        return Compilation.of(Source.of(source.name(), source.text()), SourceLanguage.named(language), dialect)
                .run(arguments, streams, options);
    }

    void writeTo(Path folder) throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE_NAME))))) {
            writeText(out, source.name());
            writeText(out, source.text());
            writeText(out, language);
            writeDialect(out);
            writeOptions(out);
            out.writeInt(arguments.size());
            for (String argument : arguments) {
                writeText(out, argument);
            }
        }
    }

    static RunRequest readFrom(Path folder) throws IOException {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve(FILE_NAME))))) {
            SourceFile source = new SourceFile(readText(in), readText(in));
            String language = readText(in);
            Dialect dialect = readDialect(in);
            Options options = readOptions(in);
            List<String> arguments = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                arguments.add(readText(in));
            }
            return new RunRequest(source, language, dialect, options, arguments);
        }
    }

    private void writeDialect(DataOutputStream out) throws IOException {
        out.writeBoolean(dialect.isStrict());
        writeText(out, dialect.edition().orElse(""));
    }

    private static Dialect readDialect(DataInputStream in) throws IOException {
        Dialect dialect = Dialect.DEFAULT.withStrictness(in.readBoolean());
        String edition = readText(in);
        return edition.isEmpty() ? dialect : dialect.withEdition(edition);
    }

    private void writeOptions(DataOutputStream out) throws IOException {
        out.writeUTF(options.targetForRunning().name());
        out.writeUTF(options.cpuName().orElse(""));
        out.writeBoolean(options.optimizes());
        out.writeBoolean(options.verifies());
        out.writeBoolean(options.simulation().statistics());
        out.writeBoolean(options.simulation().memory().isPresent());
        out.writeInt(options.simulation().memory().orElse(0));
    }

    private static Options readOptions(DataInputStream in) throws IOException {
        Options options = readMachine(in)
                .withOptimization(in.readBoolean())
                .withVerification(in.readBoolean())
                .withStatistics(in.readBoolean());
        boolean hasMemory = in.readBoolean();
        int cells = in.readInt();
        return hasMemory ? options.withMemory(cells) : options;
    }

    private static Options readMachine(DataInputStream in) throws IOException {
        Options options = Options.DEFAULT.withTarget(TargetMachine.valueOf(in.readUTF()));
        String cpu = in.readUTF();
        try {
            return cpu.isEmpty() ? options : options.withCpu(cpu);
        } catch (DriverException unknown) {
            throw new IOException(unknown);
        }
    }

    /**
     * Writes the characters directly, because {@code writeUTF} is limited to 64 KiB and an encoder would replace half a
     * surrogate pair.
     */
    private static void writeText(DataOutputStream out, String text) throws IOException {
        out.writeInt(text.length());
        out.writeChars(text);
    }

    private static String readText(DataInputStream in) throws IOException {
        char[] text = new char[in.readInt()];
        for (int i = 0; i < text.length; i++) {
            text[i] = in.readChar();
        }
        return new String(text);
    }
}
