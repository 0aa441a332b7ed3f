package etude.front;

import etude.driver.SourceLanguage;
import etude.driver.Tables;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the tests of the front ends share. */
public final class FrontEnds {
    static final FrontEnd KLEIN = Tables.frontEndOf(SourceLanguage.KLEIN);
    static final FrontEnd HY = Tables.frontEndOf(SourceLanguage.HY);
    static final FrontEnd K0 = Tables.frontEndOf(SourceLanguage.K0);
    static final FrontEnd EK = Tables.frontEndOf(SourceLanguage.EK);
    static final FrontEnd SIMPLE = Tables.frontEndOf(SourceLanguage.SIMPLE);
    public static final List<FrontEnd> ALL =
            Stream.of(SourceLanguage.values()).map(Tables::frontEndOf).toList();

    private FrontEnds() {}

    static FrontEnd named(String name) {
        return ALL.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    }

    static Analysis analyse(FrontEnd language, String text) {
        return analyse(language, text, LanguageOptions.DEFAULT);
    }

    static Analysis analyse(FrontEnd language, String text, LanguageOptions options) {
        return language.analyse(new SourceFile("test." + language.extension(), text), options);
    }

    /** A file in a folder named {@code strict}, or such as {@code edition-2022}, is meant for that option. */
    static LanguageOptions options(Path file) {
        String folder = file.getName(file.getNameCount() - 2).toString();
        Optional<String> edition = Optional.of(folder)
                .filter(name -> name.startsWith("edition-"))
                .map(name -> name.replace("edition-", ""));
        return new LanguageOptions(folder.equals("strict"), edition, false);
    }

    static List<Diagnostic> errors(Analysis analysis) {
        return analysis.diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    /** The source files of one language anywhere below a folder, in the order of their paths. */
    public static List<Path> sources(FrontEnd language, Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith("." + language.extension()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
