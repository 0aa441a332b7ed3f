package etude.tools.grade.report;

import etude.driver.DriverException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files of a report. */
final class TextFiles {
    private TextFiles() {}

    /** Writes a file, and creates its folder if that is missing. */
    static void write(Path path, String text) throws DriverException {
        try {
            Path folder = path.toAbsolutePath().getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(path, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new DriverException("cannot write " + path, e);
        }
    }
}
