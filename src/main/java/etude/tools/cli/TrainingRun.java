package etude.tools.cli;

import etude.driver.Console;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The training run for class-data sharing. The JVM records which classes it loads, and the launcher makes a class-data
 * archive of them, which makes every later start much quicker.
 *
 * <p>It loads all classes of the compiler, so that no language or pass depends on what the examples happen to use. To
 * find the classes of the JDK and the libraries, it runs the usual commands once and discards their output.
 */
public final class TrainingRun {
    private static final List<String> WHOLE_PACKAGES = List.of("etude/", "org/objectweb/asm/");

    /** It cannot be loaded from the boot class path. */
    private static final String PLAYGROUND = "etude/tools/play/";

    private TrainingRun() {}

    /** Takes the jar, a scratch folder and some source files. It builds and runs the first file on every target. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        runCommands(Path.of(arguments[1]), List.of(arguments).subList(2, arguments.length));
        loadClasses(arguments[0]);
    }

    private static void runCommands(Path scratch, List<String> files) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Cli cli = new Cli(new Console(new Streams(InputStream.nullInputStream(), nowhere, nowhere), scratch, false));
        for (String file : files) {
            cli.execute(List.of("check", file));
            cli.execute(List.of("run", file));
        }
        for (TargetMachine target : TargetMachine.values()) {
            cli.execute(List.of("run", "--target", target.toString(), files.get(0)));
            cli.execute(List.of("build", "--target", target.toString(), files.get(0)));
        }
        cli.execute(List.of("check", "--format=json", "--lang=klein", files.get(0)));
        cli.execute(List.of("check", "--lang=klein", files.get(0)));
        cli.execute(List.of("run", "--help"));
    }

    private static void loadClasses(String jar) throws IOException, ClassNotFoundException {
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String file = entry.getName();
                if (file.endsWith(".class")
                        && !file.startsWith(PLAYGROUND)
                        && WHOLE_PACKAGES.stream().anyMatch(file::startsWith)) {
                    String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
                    Class.forName(name, /* initialize= */ false, TrainingRun.class.getClassLoader());
                }
            }
        }
    }
}
