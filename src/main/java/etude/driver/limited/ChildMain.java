package etude.driver.limited;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;

/** The entry point of the process of a limited run. Its arguments are a scratch folder and its host's process id. */
final class ChildMain {
    private ChildMain() {}

    public static void main(String[] arguments) {
        ChildRun run = new ChildRun(Path.of(arguments[0]), Long.parseLong(arguments[1]));
        try {
            run.perform(System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        } finally {
            System.exit(0);
        }
    }
}
