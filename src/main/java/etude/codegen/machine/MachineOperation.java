package etude.codegen.machine;

import java.util.List;
import java.util.Locale;

/** What a machine instruction does. Each target has its own operations, beside the few that all have in common. */
public interface MachineOperation {
    /** Gives the names of values, for printing an operation. */
    interface Names {
        String of(Operand operand);
    }

    /**
     * The words with which it is printed: its name, and then the inputs that must appear in a certain order or that are
     * not operands. {@link MachinePrinter} adds the results and the remaining inputs. The default name is that of the
     * class.
     */
    default List<String> words(Names names) {
        String name = this instanceof Common common ? common.name() : getClass().getSimpleName();
        return List.of(name.replaceAll("([a-z])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT));
    }

    /** Whether it ends its block by jumping to any of the successors, so that it never falls through to one. */
    default boolean isMultiwayJump() {
        return false;
    }

    /** The operations that the shared back end makes by itself. */
    enum Common implements MachineOperation {
        /** Defines the function's parameters where the caller left them. It generates no code. */
        ENTER,
        /** Has one result and an input tied to it. It generates no code beyond the move that the tie may need. */
        COPY,
        /** Goes to the block's only successor. It has no operands. */
        JUMP
    }
}
