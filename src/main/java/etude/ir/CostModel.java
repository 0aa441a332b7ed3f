package etude.ir;

/** What the code for a target is judged by, and so which optimizations pay. */
public enum CostModel {
    /** Cycles on a pipelined processor, where a mispredicted branch or a division costs many instructions. */
    CYCLES,

    /** Another optimizing compiler follows, and does best on code whose structure it can still see. */
    LATER_COMPILER,

    /**
     * A just-in-time compiler follows. It compiles one method at a time while the program runs, so it does best on small
     * methods, and it knows loops only in the forms that Java programs have.
     */
    JUST_IN_TIME,

    /** The number of instructions executed, whatever they are. */
    INSTRUCTIONS
}
