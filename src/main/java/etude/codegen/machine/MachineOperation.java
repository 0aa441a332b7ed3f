package etude.codegen.machine;

/** What a machine instruction does. Each target has its own operations, beside the few that all have in common. */
public interface MachineOperation {
    /** The operations that the shared back end makes by itself. */
    enum Common implements MachineOperation {
        /** Defines the function's parameters where the caller left them. It takes no code. */
        ENTER,
        /** Has one result and an input tied to it. It takes no code beyond the move that the tie may need. */
        COPY,
        /** Goes to the block's only successor. It has no operands. */
        JUMP
    }
}
