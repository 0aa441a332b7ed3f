package etude.tools.grade.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a compiler is used, and what its course lets pass.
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

    /** Fills in what the commands leave unsaid: how they get the source and the arguments, and the machine. */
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

    /** False where the program's standard input is taken, as by its source. */
    public boolean canGiveInput() {
        return run.flatMap(CommandTemplate::input).isEmpty();
    }
}
