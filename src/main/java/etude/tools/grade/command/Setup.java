package etude.tools.grade.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How to run the compiler under test, and how strictly to judge its results.
 *
 * @param compile absent for an interpreter
 * @param run absent where Etude's simulator runs the program
 * @param trims whether white space at both ends of the output is ignored
 * @param forbidsTraces whether a stack trace is a crash even where the program is invalid
 */
public record Setup(
        Optional<CommandTemplate> compile,
        Optional<CommandTemplate> run,
        Platform machine,
        CommandLimits limits,
        boolean trims,
        boolean forbidsTraces) {

    /** Fills in the defaults: how the commands get the source and the arguments, and which machine runs the program. */
    public Setup {
        List<CommandTemplate> given =
                Stream.concat(compile.stream(), run.stream()).toList();
        if (given.stream().noneMatch(command -> command.mentions(CommandTemplate.SOURCE))) {
            run = compile.isEmpty() ? run.map(CommandTemplate::withSourceAsInput) : run;
            compile = compile.map(CommandTemplate::withSourceAsInput);
        }
        if (given.stream().noneMatch(command -> command.mentions(CommandTemplate.ARGUMENTS))) {
            run = run.map(CommandTemplate::withArgumentsAtEnd);
        }
        if (machine == Platform.HOST && run.filter(Setup::namesTmFile).isPresent()) {
            machine = Platform.TM;
        }
    }

    private static boolean namesTmFile(CommandTemplate run) {
        return run.words().stream().anyMatch(word -> word.endsWith(Platform.TM.extension()));
    }

    /** False if the run command already redirects standard input, for example to read the source. */
    public boolean canGiveInput() {
        return run.flatMap(CommandTemplate::input).isEmpty();
    }
}
