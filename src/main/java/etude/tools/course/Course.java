package etude.tools.course;

import etude.driver.Choices;
import etude.driver.Console;
import etude.driver.DriverException;
import java.util.List;
import java.util.Locale;

/** The table of course commands. The launcher script has their names too, for when it is started through a link. */
public enum Course {
    KLEINS("FILE", "Klein: list the tokens."),
    KLEINF("FILE", "Klein: say whether the syntax is valid."),
    KLEINP("FILE", "Klein: show the syntax tree."),
    KLEINV("FILE", "Klein: check the program and show its symbol table."),
    KLEINC("FILE", "Klein: write the TM program beside the source."),
    EKCC("[OPTIONS] FILE [ARG...]", "ek: write the tree, LLVM IR or an executable, or run."),
    K0("[OPTIONS] FILE...", "k0: compile, or show the tree or the symbol tables."),
    HY("compile|serve [FILE] [FLAGS]", "hy: write a static executable, or serve Test Gadget."),
    SIMPLE_SEXP("< FILE", "simple: translate standard input to an S-expression.");

    private final String synopsis;
    private final String summary;

    Course(String synopsis, String summary) {
        this.synopsis = synopsis;
        this.summary = summary;
    }

    public static Course named(String name) throws DriverException {
        return Choices.named(name, "course command", List.of(values()));
    }

    /** Runs the command and returns the exit status that its course specifies. */
    public int execute(List<String> arguments, Console console) throws DriverException {
        CourseTool command = command();
        try {
            return command.execute(arguments, console);
        } catch (DriverException e) {
            if (e instanceof UnknownOptionException unknown && unknown.asksForHelp()) {
                console.print("Usage: " + usage() + "\n" + summary + "\n" + command.options());
                return CourseTool.SUCCESS;
            }
            return command.refuse(toString(), String.valueOf(e.getMessage()), console);
        }
    }

    private CourseTool command() {
        return switch (this) {
            case KLEINS -> new KleinCommand(KleinStages::scan);
            case KLEINF -> new KleinCommand(KleinStages::recognize);
            case KLEINP -> new KleinCommand(KleinStages::parse);
            case KLEINV -> new KleinCommand(KleinStages::validate);
            case KLEINC -> new KleinCommand(KleinStages::compile);
            case EKCC -> new EkCommand();
            case K0 -> new K0Command();
            case HY -> new HyCommand();
            case SIMPLE_SEXP -> new SimpleCommand();
        };
    }

    public String usage() {
        return this + " " + synopsis;
    }

    public String summary() {
        return summary;
    }

    /** The name that {@link #named} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
