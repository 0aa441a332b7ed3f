package etude.tools.cli;

import etude.driver.Console;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * The training run for class-data sharing. It runs the usual commands once and discards their output, so that the JVM
 * can record which classes they load. The launcher makes a class-data archive of those classes, which makes every later
 * start much quicker.
 */
public final class TrainingRun {
    private TrainingRun() {}

    /**
     * Takes one source file for each language, and runs the first on every target. The programs must need no arguments
     * or input.
     */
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
