package etude.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.tools.course.Course;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script in a checkout of its own, with small scripts in the place of Maven and Java. */
class LauncherTest {
    /** Its "jar" is the text of the sources. */
    private static final String MAVEN = """
            cat >/dev/null
            echo built >> builds
            for argument; do case $argument in -Detude.buildDirectory=*) out=${argument#*=} ;; esac; done
            echo 'the log'
            ! grep -q broken src/main/* && cat src/main/* > "$out/etude.jar"
            """;

    /** Prints the jar, the arguments of the main class, and its input. */
    private static final String JAVA = """
            while [ "$1" != -cp ]; do shift || exit; done
            cat "$2"
            shift 3
            printf '[%s]' "$@"
            cat
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path launcher;
    private final Map<String, String> environment = new HashMap<>();

    private record Outcome(int status, String out, String err) {}

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        Files.createDirectories(checkout.resolve("src/main"));
        Files.createDirectories(checkout.resolve("conformance"));
        Files.createDirectories(checkout.resolve("examples"));
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.writeString(checkout.resolve("src/main/A"), "a");
        Files.writeString(checkout.resolve("src/main/B"), "b");
        launcher = script(checkout.resolve("etude"), Files.readString(Path.of("etude")));
        script(checkout.resolve("packaging/checkout.sh"), Files.readString(Path.of("packaging/checkout.sh")));
        script(folder.resolve("tools/mvn"), "#!/bin/sh\n" + MAVEN);
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\n" + JAVA);
        environment.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    }

    private static Path script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
        return file;
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", launcher.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        return builder.redirectInput(
                        Files.writeString(folder.resolve("input"), "<in>").toFile())
                .start();
    }

    private static Outcome finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds"));
    }

    /** A file system's clock is too coarse to tell a change from the build just before it. */
    private void letTimePass() throws IOException {
        Instant now = Instant.now();
        try (Stream<Path> files = Files.walk(checkout)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.from(now.minusSeconds(60)));
            }
        }
    }

    @Test
    void buildsQuietlyOnceAndPassesArgumentsAndInputOn() throws Exception {
        assertThat(finish(start("a b", "", "*"))).isEqualTo(new Outcome(0, "ab[a b][][*]<in>", ""));
        assertThat(finish(start("x")).out).isEqualTo("ab[x]<in>");
        assertThat(builds()).hasSize(1);
    }

    @Test
    void actsAsTheCourseCommandThatItsLinkIsNamedAfter() throws Exception {
        Path script = launcher;
        for (Course course : Course.values()) {
            launcher = Files.createSymbolicLink(folder.resolve(course.toString()), script);
            assertThat(finish(start("a b")).out).isEqualTo("ab[course][" + course + "][a b]<in>");
        }
        launcher = Files.createSymbolicLink(folder.resolve("compiler.sh"), script);
        assertThat(finish(start("serve")).out).isEqualTo("ab[course][hy][serve]<in>");
    }

    @Test
    void buildsAgainAfterAChangeOrADeletionButNotAfterATouch() throws Exception {
        finish(start());
        letTimePass();
        Files.writeString(checkout.resolve("src/main/A"), "c");
        assertThat(finish(start()).out).startsWith("cb[");
        letTimePass();
        Files.delete(checkout.resolve("src/main/B"));
        assertThat(finish(start()).out).startsWith("c[");
        letTimePass();
        Files.writeString(checkout.resolve("src/main/A"), "c");
        assertThat(finish(start()).out).startsWith("c[");
        assertThat(builds()).hasSize(3);
    }

    @Test
    void worksThroughAChainOfLinks() throws Exception {
        Files.createSymbolicLink(folder.resolve("tools/near"), Path.of("../my checkout/etude"));
        Files.createSymbolicLink(folder.resolve("far"), folder.resolve("tools/near"));
        launcher = Path.of("far");
        assertThat(finish(start("x"))).isEqualTo(new Outcome(0, "ab[x]<in>", ""));
    }

    @Test
    void twoFirstRunsBuildOnce() throws Exception {
        Path home = Files.createDirectories(checkout.resolve("target/launcher"));
        Path lock = Files.createSymbolicLink(
                home.resolve("lock"), Path.of("" + ProcessHandle.current().pid()));
        List<Process> runs = List.of(start("x"), start("x"));
        Files.delete(lock);
        for (Process run : runs) {
            assertThat(finish(run)).isEqualTo(new Outcome(0, "ab[x]<in>", ""));
        }
        assertThat(builds()).hasSize(1);
        assertThat(home.toFile().list()).containsExactlyInAnyOrder("etude.jar", "fingerprint", "stamp");
    }

    @Test
    void breaksTheLockOfAProcessThatIsGone() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Path home = Files.createDirectories(checkout.resolve("target/launcher"));
        Files.createSymbolicLink(home.resolve("lock"), Path.of("" + gone.pid()));
        assertThat(finish(start()).status).isZero();
    }

    @Test
    void aFailedBuildShowsItsLogAndNeverRunsTheOldJar() throws Exception {
        finish(start());
        letTimePass();
        Files.writeString(checkout.resolve("src/main/A"), "broken");
        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome outcome = finish(start());
            assertThat(outcome.err).startsWith("the log\netude: the build failed");
            assertThat(outcome).extracting(Outcome::status, Outcome::out).containsExactly(2, "");
        }
    }

    @Test
    void replacesALocaleOnlyIfItHasNoAccentsOrIsMissing() throws Exception {
        finish(start());
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf %s \"$LC_ALL ${ETUDE_USER_LC_ALL-kept}\"");
        script(folder.resolve("tools/locale"), """
                #!/bin/sh
                case $1-$LC_ALL in
                    -a-*) printf '%s\\n' C de_DE fi_FI.utf8 POSIX ;;
                    *-de_DE) echo ISO-8859-1 ;;
                    *) echo 'locale: Cannot set LC_ALL' >&2; echo ANSI_X3.4-1968 ;;
                esac
                """);
        environment.put("LC_ALL", "de_DE");
        assertThat(finish(start()).out).isEqualTo("de_DE kept");
        environment.put("LC_ALL", "xx_YY");
        assertThat(finish(start()).out).isEqualTo("fi_FI.utf8 xx_YY");
        environment.put("LC_ALL", "POSIX");
        assertThat(finish(start()).out).isIn("C.UTF-8 POSIX", "fi_FI.utf8 POSIX");
    }

    @Test
    void refusesToStartInADeletedFolder() throws Exception {
        Path gone = Files.createDirectory(folder.resolve("gone"));
        launcher = script(folder.resolve("go"), "cd '" + gone + "' && rmdir ../gone && exec sh '" + launcher + "'");
        Outcome outcome = finish(start());
        assertThat(outcome.err).contains("etude: the current folder no longer exists");
        assertThat(outcome.status).isEqualTo(2);
    }

    @Test
    void saysWhatToInstall() throws Exception {
        environment.put("JAVA_HOME", "/nowhere");
        assertThat(finish(start()).err)
                .startsWith("etude: JAVA_HOME is /nowhere")
                .hasLineCount(1);
        environment.putAll(Map.of("JAVA_HOME", "", "PATH", "/nowhere"));
        Outcome outcome = finish(start());
        assertThat(outcome.err).contains("install a JDK 17").hasLineCount(1);
        assertThat(outcome.status).isEqualTo(2);
    }
}
