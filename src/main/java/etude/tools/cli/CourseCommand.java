package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.tools.cli.Syntax.Arity;
import etude.tools.course.Course;
import java.util.LinkedHashMap;
import java.util.Map;

/** {@code etude course}: hands the rest of the command line to one course's own command. */
final class CourseCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        syntax.parameter("NAME", Arity.ONE, "The course's command; see the list below.");
        syntax.parameter("ARG", Arity.REST, "Everything after NAME goes to that command, including -h.");
    }

    @Override
    public String moreHelp() {
        Map<String, String> commands = new LinkedHashMap<>();
        for (Course course : Course.values()) {
            commands.put(course.usage(), course.summary());
        }
        return "Commands, each with the flags and the exit statuses of its course:\n" + Help.table(commands) + """

                Started through a link with one of these names, or compiler.sh for hy, etude acts as that command.

                Examples:
                  etude course kleinv examples/euclid.kln
                  ln -s "$PWD/etude" kleinf && ./kleinf examples/euclid
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        Course course = Course.named(arguments.parameter(0));
        return course.execute(arguments.rest(), console);
    }
}
