package etude.tools.course;

import etude.driver.Console;
import etude.driver.DriverException;
import java.util.List;

/** One course's command. It parses its own arguments, because each course has its own syntax for them. */
interface CourseTool {
    int SUCCESS = 0;
    /** The status of any failure, where a course does not tell them apart. */
    int FAILURE = 1;

    /** Does the work and returns the exit status. */
    int execute(List<String> arguments, Console console) throws DriverException;

    /** The lines of the help that explain the options. */
    default String options() {
        return "";
    }

    /** Reports wrong usage, an unreadable file or a missing tool, and returns the exit status for it. */
    default int refuse(String name, String message, Console console) {
        console.complain(name, message);
        return FAILURE;
    }
}
