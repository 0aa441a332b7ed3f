package etude.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Console;
import etude.driver.Streams;
import etude.tools.play.Playground;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PlayCommandTest {
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    private int play(OutputStream out, String port) {
        Streams streams = new Streams(InputStream.nullInputStream(), out, errors);
        return new Cli(new Console(streams, Path.of(""), false)).execute(List.of("play", "--no-open", "--port", port));
    }

    @Test
    void printsItsAddressAndServesThereUntilInterrupted() throws Exception {
        PipedInputStream printed = new PipedInputStream();
        PipedOutputStream out = new PipedOutputStream(printed);
        FutureTask<Integer> command = new FutureTask<>(() -> play(out, "0"));
        Thread thread = new Thread(command);
        thread.start();
        try {
            String address = new BufferedReader(new InputStreamReader(printed, StandardCharsets.UTF_8)).readLine();
            assertThat(address).matches("http://127\\.0\\.0\\.1:[1-9]\\d*/");
            try (InputStream catalogue =
                    URI.create(address + "api/catalogue").toURL().openStream()) {
                assertThat(catalogue).asString(StandardCharsets.UTF_8).contains("euclid");
            }
        } finally {
            thread.interrupt();
        }
        assertThat(command.get()).isEqualTo(ExitStatus.INTERRUPTED);
    }

    @Test
    void aBusyPortIsRefused() throws IOException {
        try (Playground other = Playground.start(0)) {
            int port = other.address().getPort();
            assertThat(play(OutputStream.nullOutputStream(), "" + port)).isEqualTo(ExitStatus.REFUSED);
            assertThat(errors.toString(StandardCharsets.UTF_8)).startsWith("etude: port " + port + " is in use");
        }
    }

    @Test
    void aNumberThatIsNoPortIsRefused() {
        assertThat(play(OutputStream.nullOutputStream(), "65536")).isEqualTo(ExitStatus.REFUSED);
        assertThat(errors.toString(StandardCharsets.UTF_8)).contains("from 0 to 65535");
    }
}
