package etude.codegen.machine;

import org.jspecify.annotations.Nullable;

/** A natural loop among the machine blocks. Each block knows the innermost one around it. */
public final class MachineLoop {
    private final int header;
    private final @Nullable MachineLoop parent;
    private final int depth;

    public MachineLoop(int header, @Nullable MachineLoop parent) {
        this.header = header;
        this.parent = parent;
        this.depth = parent == null ? 1 : parent.depth + 1;
    }

    /** The index of the block through which the loop is entered. */
    public int header() {
        return header;
    }

    /** The loop directly around this one. */
    public @Nullable MachineLoop parent() {
        return parent;
    }

    /** 1 for an outermost loop. */
    public int depth() {
        return depth;
    }
}
