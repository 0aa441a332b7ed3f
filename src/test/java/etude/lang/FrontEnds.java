package etude.lang;

import etude.lang.ek.Ek;
import etude.lang.hy.Hy;
import etude.lang.k0.K0;
import etude.lang.klein.Klein;
import etude.lang.simple.Simple;
import etude.source.Diagnostic;
import etude.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the tests of the front ends share. */
public final class FrontEnds {
    static final Language KLEIN = new Klein();
    static final Language HY = new Hy();
    static final Language K0 = new K0();
    static final Language EK = new Ek();
    static final Language SIMPLE = new Simple();
    public static final List<Language> ALL = List.of(KLEIN, HY, K0, EK, SIMPLE);

    private FrontEnds() {}

    static Analysis analyse(Language language, String text) {
        return analyse(language, text, LanguageOptions.DEFAULT);
    }

    static Analysis analyse(Language language, String text, LanguageOptions options) {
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
    public static List<Path> sources(Language language, Path folder) {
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
