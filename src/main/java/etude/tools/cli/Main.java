package etude.tools.cli;

import etude.driver.Console;
import etude.driver.Streams;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;

/** The entry point, which connects the command line to this process. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Picocli would look for Groovy, and load java.sql and java.time for converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");

        // System.out would hide a closed pipe, and would encode text as the locale says.
        Streams streams = new Streams(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), true);
        // Java cannot tell whether standard error is a terminal, so the launcher passes that as a property.
        boolean colour = Console.wantsColour(Boolean.getBoolean("etude.terminal"), System.getenv());
        System.exit(new Cli(new Console(streams, Path.of(""), colour)).execute(List.of(arguments)));
    }
}
