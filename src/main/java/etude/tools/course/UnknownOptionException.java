package etude.tools.course;

import etude.driver.DriverException;
import java.util.Set;

/** An argument that looks like an option but is not one of the command's options. It may be a request for help. */
final class UnknownOptionException extends DriverException {
    private static final long serialVersionUID = 1;

    private final String option;

    UnknownOptionException(String option) {
        super("there is no option `" + option + "`; -h lists them");
        this.option = option;
    }

    boolean asksForHelp() {
        return Set.of("-h", "-?", "--help").contains(option);
    }
}
