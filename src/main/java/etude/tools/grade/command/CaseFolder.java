package etude.tools.grade.command;

import etude.tools.grade.Case;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder in which one case is compiled and run, and what the words of a command mean there. */
final class CaseFolder {
    /** The name is short because the course's TM simulator accepts no file name longer than 19 characters. */
    static final String STEM = "prog";

    private final Path folder;
    private final Path home;
    private final Case test;
    private final String productExtension;

    /** {@code home} is the folder in which the user started Etude, to which the paths in the commands are relative. */
    CaseFolder(Path folder, Path home, Case test, String productExtension) {
        this.folder = folder;
        this.home = home;
        this.test = test;
        this.productExtension = productExtension;
    }

    Path path() {
        return folder;
    }

    Path source() {
        return folder.resolve(STEM + test.language().extension());
    }

    Path product() {
        return folder.resolve(STEM + productExtension);
    }

    List<String> commandLine(CommandTemplate command) {
        List<String> line = new ArrayList<>();
        for (String word : command.words()) {
            if (word.equals(CommandTemplate.ARGUMENTS)) {
                line.addAll(test.arguments());
            } else {
                line.add(expand(word));
            }
        }
        return line;
    }

    Path inputFile(String word) {
        return folder.resolve(expand(word));
    }

    Path outputFile(String word) {
        return folder.resolve(substitute(word));
    }

    /** The files that the run command names, and that the compiler must therefore have written. */
    List<Path> productsNamedBy(CommandTemplate run) {
        return Stream.concat(run.words().stream(), run.input().stream())
                .filter(CaseFolder::namesOwnFile)
                .map(word -> outputFile(word).normalize())
                .filter(file -> !file.equals(source()))
                .toList();
    }

    static boolean namesOwnFile(String word) {
        return word.startsWith(CommandTemplate.PRODUCT) || word.matches("\\./" + STEM + "|(\\./)?" + STEM + "\\.\\w+");
    }

    private String expand(String word) {
        String substituted = substitute(word);
        if (!substituted.equals(word)) {
            return substituted;
        }
        // A path may also be the value of an option, and one of several, as in --class-path=a.jar:b.jar.
        int value = word.startsWith("-") ? word.indexOf('=') + 1 : 0;
        return Stream.of(word.substring(value).split(File.pathSeparator, -1))
                .map(this::absolutePath)
                .collect(Collectors.joining(File.pathSeparator, word.substring(0, value), ""));
    }

    private String substitute(String word) {
        String product = product().toString();
        return word.replace(CommandTemplate.PRODUCT + productExtension, product)
                .replace(CommandTemplate.PRODUCT, product)
                .replace(CommandTemplate.SOURCE, source().toString());
    }

    /**
     * Makes a path to one of the user's files absolute. A plain word such as {@code build} is left unchanged, because
     * it may be a subcommand even if a folder has that name.
     */
    private String absolutePath(String word) {
        File atHome = new File(home.toFile(), word);
        boolean isUsersFile = (word.contains("/") || word.contains("."))
                && !new File(word).isAbsolute()
                && !namesOwnFile(word)
                && atHome.exists()
                && !new File(folder.toFile(), word).isFile();
        return isUsersFile ? atHome.getPath() : word;
    }
}
