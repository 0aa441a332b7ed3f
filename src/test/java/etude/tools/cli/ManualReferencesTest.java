package etude.tools.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.SourceLanguage;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.tools.course.Course;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual's prose names exists, and what exists is in the manual. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ManualReferencesTest {
    private static final String PAGES = "etude.tools.cli.ManualPage#all";
    private static final Path PACKAGES = Path.of("src/main/java/etude");
    private static final List<String> COMMON_OPTIONS = List.of("--help", "--version");

    private static final Pattern PROJECT_PATH = Pattern.compile(
            "(?<![\\w/.-])(src/(main|test)|docs|examples|editors|conformance|bench|fuzz|\\.ci)/[\\w/.-]*\\w");
    private static final Pattern SOURCE_PATH = Pattern.compile("[\\w/]+\\.(java|js)|(ir|lang|opt)/[\\w/]+");
    private static final Pattern QUALIFIED_NAME = Pattern.compile("etude(\\.[a-z0-9]+)*(\\.[A-Z]\\w+)?");
    private static final Pattern CLASS_NAME = Pattern.compile("\\b[A-Z][a-z0-9]+([A-Z][a-z0-9]+)*(?<!\\d)\\b");
    private static final Pattern SETTING = Pattern.compile("ETUDE_\\w+|(?<=-D)etude\\.\\w+|\\b[A-Z]\\w+Test\\b");
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z-]+");

    /** Every name in the project's code, with and without its qualifiers. */
    private final Set<String> names = new HashSet<>();

    private final List<Path> sources = new ArrayList<>();

    @BeforeAll
    void readTheCode() throws IOException {
        sources.addAll(ManualPage.filesUnder(Path.of("src")));
        sources.addAll(List.of(Path.of("etude"), Path.of("pom.xml"), Path.of("editors/vscode/package.json")));
        Pattern name = Pattern.compile("etude\\.[a-z]\\w+|\\w+");
        for (Path source : sources) {
            matches(name, Files.readString(source, ISO_8859_1)).forEach(names::add);
        }
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group);
    }

    private static Path target(ManualPage page, String destination) {
        String file = destination.split("#", -1)[0];
        return file.isEmpty() ? page.path() : page.path().resolveSibling(file).normalize();
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void linksLeadSomewhere(ManualPage page) throws IOException {
        for (String destination : page.destinations()) {
            Path target = target(page, destination);
            assertThat(target).as("%s in %s", destination, page).exists();
            if (destination.contains("#")) {
                assertThat(ManualPage.read(target).anchors())
                        .as("%s in %s", destination, page)
                        .contains(destination.substring(destination.indexOf('#') + 1));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void pathsExist(ManualPage page) {
        assertThat(matches(PROJECT_PATH, page.text()))
                .filteredOn(path -> !path.contains("CODE"))
                .allMatch(path -> Files.exists(Path.of(path)) || isSuffixless(path), "exists");
        if (!page.isDefinition()) {
            assertThat(page.spans())
                    .filteredOn(SOURCE_PATH.asMatchPredicate())
                    .allMatch(path -> Files.exists(PACKAGES.resolve(path))
                            || sources.stream().anyMatch(source -> source.endsWith(path)));
        }
    }

    /** The Klein course's commands let the extension be left out. */
    private static boolean isSuffixless(String path) {
        return Files.exists(Path.of(path + ".kln"));
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void namesExist(ManualPage page) {
        assertThat(matches(SETTING, page.text())).allMatch(names::contains, "is in the code");
        assertThat(page.spans())
                .filteredOn(QUALIFIED_NAME.asMatchPredicate())
                .allMatch(name -> isPackageOrClass(name) || isFileOrEditorSetting(name), "is a package or a class");
        if (!page.isDefinition()) {
            assertThat(page.spans())
                    .filteredOn(span -> span.matches("[\\w.()]+"))
                    .flatMap(span -> matches(CLASS_NAME, span).toList())
                    .allMatch(names::contains, "is in the code");
        }
    }

    private static boolean isPackageOrClass(String name) {
        Path path = PACKAGES.resolveSibling(name.replace('.', '/'));
        return Files.isDirectory(path) || Files.exists(Path.of(path + ".java"));
    }

    private static boolean isFileOrEditorSetting(String name) {
        return name.matches("etude\\.(jar|command|simple\\.edition|k0\\.strict)");
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void commandsInTheProseHaveRealOptions(ManualPage page) {
        for (String span : page.spans()) {
            String[] words = span.split(" ", -1);
            if (span.matches("(\\./)?etude [a-z].*") && !words[1].equals("course")) {
                assertThat(ManualShell.verb(words[1])).as(span).isPresent();
                assertThat(options(ManualShell.verb(words[1]).orElseThrow()))
                        .as(span)
                        .containsAll(matches(OPTION, span).toList());
            }
        }
    }

    private static List<String> options(Subcommand verb) {
        Stream<String> own = verb.syntax().options().stream()
                .map(option -> option.names().get(option.names().size() - 1));
        return Stream.concat(own, COMMON_OPTIONS.stream()).toList();
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void nothingPointsOutsideTheProject(ManualPage page) {
        assertThat(page.text())
                .doesNotContainPattern("(?m)^<{7} ")
                .doesNotContainPattern("\\.\\./shared|(?<![\\w.~])/(work|home|root|Users|tmp)/\\w|(?i)\\bissue #?\\d");
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void aReleaseIsNamedByTheCurrentVersion(ManualPage page) throws IOException {
        String version = matches(Pattern.compile("(?<=<version>)[^<]+"), Files.readString(Path.of("pom.xml")))
                .findFirst()
                .orElseThrow();
        assertThat(matches(Pattern.compile("(?<=etude-)\\d+(\\.\\d+)+"), page.text()))
                .allMatch(version::equals, version);
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(ManualPage.README);
        ManualPage table = ManualPage.of(ManualPage.README, readme.substring(readme.indexOf("## Manual")));
        assertThat(ManualPage.all())
                .map(ManualPage::path)
                .filteredOn(path -> !path.equals(ManualPage.README))
                .isSubsetOf(table.destinations().stream().map(Path::of).toList());
    }

    @Test
    void theReadmeListsEachLanguageWithItsTargets() throws IOException {
        String readme = Files.readString(ManualPage.README);
        for (SourceLanguage language : SourceLanguage.values()) {
            String targets = language.targets().stream()
                    .map(target -> "`" + target + "`")
                    .collect(Collectors.joining(", "));
            assertThat(readme.lines())
                    .filteredOn(line -> line.contains("| `" + language.extension() + "` |"))
                    .singleElement()
                    .matches(line -> line.endsWith("| " + targets + " |"), "ends in " + targets);
        }
    }

    @Test
    void everyCommandAndOptionIsDocumented() throws IOException {
        String commandLine = Files.readString(Path.of("docs/cli.md"));
        for (Subcommand verb : Subcommand.values()) {
            assertThat(commandLine).contains("`etude " + verb);
            String pages = commandLine + Files.readString(Path.of("docs", pageOf(verb)));
            assertThat(options(verb))
                    .as("the options of %s", verb)
                    .allMatch(option -> Pattern.compile(option + "(?![a-z-])")
                            .matcher(pages)
                            .find());
        }
        String courses = Files.readString(Path.of("docs/course-commands.md"));
        assertThat(Course.values()).allMatch(course -> courses.contains("`" + course));
    }

    private static String pageOf(Subcommand verb) {
        return switch (verb) {
            case GENERATE, GRADE -> "grading.md";
            case LSP -> "editors.md";
            default -> "cli.md";
        };
    }

    @Test
    void aSearchForATermOfTheGlossaryFindsItsFile() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("docs/glossary.md")).stream()
                .filter(line -> line.startsWith("| ") && line.contains("](../"))
                .toList();
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            StringBuilder text = new StringBuilder();
            for (String file :
                    matches(Pattern.compile("(?<=\\(\\.\\./)[^)]+"), row).toList()) {
                text.append(Files.readString(Path.of(file)).toLowerCase(Locale.ROOT));
            }
            for (String term : row.substring(2, row.indexOf(" | "))
                    .replaceAll(" \\(\\w+\\)", "")
                    .split(", ", -1)) {
                assertThat(text.indexOf(term.toLowerCase(Locale.ROOT)))
                        .as("`%s` on one line of its files", term)
                        .isNotNegative();
            }
        }
    }

    @Test
    void theTableOfPassesIsThePipeline() throws IOException {
        String page = Files.readString(Path.of("docs/architecture.md"));
        Pattern row = Pattern.compile("(?m)^\\| `([a-z-]+)` \\| `[A-Z]\\w+` \\|");
        assertThat(row.matcher(page).results().map(found -> found.group(1)))
                .containsExactlyElementsOf(
                        Pipeline.PASSES.stream().map(Pass::name).toList());
    }
}
