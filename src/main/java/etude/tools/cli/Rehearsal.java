package etude.tools.cli;

import etude.driver.Console;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Goes through the usual commands once and discards what they print, so that the JVM can note which classes they load.
 * The launcher makes a class-data archive of those, from which every later start is much quicker.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes a source for each language, the first one for every target. They must end without arguments or input. */
    public static void main(String[] files) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Cli cli =
                new Cli(new Console(new Streams(InputStream.nullInputStream(), nowhere, nowhere), Path.of(""), false));
        for (String file : files) {
            cli.execute(List.of("check", file));
            cli.execute(List.of("run", file));
        }
        for (TargetMachine target : TargetMachine.values()) {
            cli.execute(List.of("run", "--target", target.toString(), files[0]));
        }
    }
}
