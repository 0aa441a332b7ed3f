package etude.tools.play;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of the page, and under {@code /lib/NAME/} those of the WebJars that it uses. All come from the class path. */
final class Assets {
    /** No part of a path may start with a dot or contain an escape, which prevents path traversal. */
    private static final Pattern PATH =
            Pattern.compile("(?:/lib/(?<library>[a-z]+))?(?<file>(?:/\\w[\\w.-]*){1,8}\\.(?<extension>[a-z]+))");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private Assets() {}

    static Reply at(String path) throws RequestException, IOException {
        Matcher parts = PATH.matcher(path.equals("/") ? "/index.html" : path);
        String type = parts.matches() ? TYPES.get(parts.group("extension")) : null;
        if (type == null) {
            throw missing();
        }
        String library = parts.group("library");
        String folder = library == null ? "/etude/tools/play" : folderOf(library);
        return new Reply(Reply.OK, type, read(folder + parts.group("file")).orElseThrow(Assets::missing));
    }

    /**
     * A WebJar keeps its files in a folder named after its version, which is read from the properties that Maven puts
     * in the jar.
     */
    private static String folderOf(String library) throws RequestException, IOException {
        byte[] note = read("/META-INF/maven/org.webjars.npm/" + library + "/pom.properties")
                .orElseThrow(Assets::missing);
        Properties properties = new Properties();
        properties.load(new StringReader(new String(note, StandardCharsets.UTF_8)));
        return "/META-INF/resources/webjars/" + library + "/" + properties.getProperty("version");
    }

    static Optional<byte[]> read(String resource) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }

    private static RequestException missing() {
        return new RequestException(RequestException.NOT_FOUND, "there is nothing at this address");
    }
}
