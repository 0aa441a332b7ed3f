package etude.driver;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void aFileNameThatJavaCouldNotDecodeIsBlamedOnTheLocale() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(new Streams(InputStream.nullInputStream(), nowhere, nowhere), Path.of(""), false);
        assertThatThrownBy(() -> console.path("caf\uFFFD.kln"))
                .isInstanceOf(DriverException.class)
                .hasMessageContaining("caf\uFFFD.kln in this locale");
    }
}
