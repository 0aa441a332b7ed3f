package etude.tools.course;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import java.nio.file.Files;
import java.util.List;

/** What Klein's five commands share: each takes one file, whose extension may be left out. */
final class KleinCommand implements CourseTool {
    /** What a command does with its file. It returns the exit status. */
    interface Action {
        int perform(KleinStages stages) throws DriverException;
    }

    private final Action action;

    KleinCommand(Action action) {
        this.action = action;
    }

    @Override
    public int execute(List<String> arguments, Console console) throws DriverException {
        for (String word : arguments) {
            if (word.startsWith("-")) {
                throw new UnknownOptionException(word);
            }
        }
        if (arguments.size() != 1) {
            throw new DriverException("give the name of one Klein source file");
        }
        String name = arguments.get(0);
        // A script of the same name is often next to the source, so the name with the extension is tried first.
        String extended = name + SourceLanguage.KLEIN.extension();
        if (Files.isRegularFile(console.path(extended))) {
            name = extended;
        }
        Compilation program = Compilation.of(console.read(name), SourceLanguage.KLEIN);
        return action.perform(new KleinStages(program, console));
    }
}
