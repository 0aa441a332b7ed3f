package etude.ir;

/** What the code for a target is judged by, and so which optimizations pay. */
public enum CostModel {
    /** Cycles on a pipelined processor, where a mispredicted branch or a division costs many instructions. */
    CYCLES,

    /** Another optimizing compiler follows, and does best on code whose structure it can still see. */
    LATER_COMPILER,

    /** The number of instructions executed, whatever they are. */
    INSTRUCTIONS
}
