package etude.driver;

import java.util.List;
import java.util.Locale;

/** The forms that a program takes on its way through the compiler, each of which can be shown as text. */
public enum Stage {
    TOKENS("the tokens and comments"),
    AST("the syntax tree"),
    SYMBOLS("each declared name, with its type and its uses"),
    IR("the intermediate representation, in SSA form"),
    CFG("the control-flow graphs of the IR, for Graphviz"),
    ASM("the code for the target"),
    REMARKS("what the optimizer did at each place in the source, or why it did not");

    private final String description;

    Stage(String description) {
        this.description = description;
    }

    /** The stage with a name such as {@code ast}. */
    public static Stage named(String name) throws DriverException {
        return Choices.named(name, "stage", List.of(values()));
    }

    public String description() {
        return description;
    }

    /** The name that {@link #named} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
