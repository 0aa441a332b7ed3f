package etude.codegen.machine;

import etude.ir.analysis.BlockFrequencies;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A basic block of machine instructions. The last one transfers control and has no results.
 *
 * <p>No edge is critical: a block with several successors is the only predecessor of each, and they have no parameters.
 * So every edge has a place for moves, at the end of its source or the start of its target.
 */
public final class MachineBlock {
    /** A move that needs a block of its own also needs a jump, to get back from there. */
    private static final double SPLIT_EDGE_PENALTY = 1.5;

    private final int index;
    private final String label;
    private final double frequency;
    private final @Nullable MachineLoop loop;
    private final ArrayList<VirtualRegister> parameters = new ArrayList<>();
    private final ArrayList<MachineInstruction> instructions = new ArrayList<>();
    private final ArrayList<VirtualRegister> arguments = new ArrayList<>();
    private final ArrayList<MachineBlock> successors = new ArrayList<>(2);
    private final ArrayList<MachineBlock> predecessors = new ArrayList<>(2);
    private MachineBlock dominator = this;
    private boolean needsFrame;

    MachineBlock(int index, String label, double frequency, @Nullable MachineLoop loop) {
        this.index = index;
        this.label = label;
        this.frequency = frequency;
        this.loop = loop;
    }

    /** The block's place in {@link MachineFunction#blocks()}. */
    public int index() {
        return index;
    }

    /** A name that makes listings easier to read. */
    public String label() {
        return label;
    }

    /** An estimate of how often the block runs for one call of its function. */
    public double frequency() {
        return frequency;
    }

    /** Whether the block leads only to a run-time error. */
    public boolean isCold() {
        return frequency <= BlockFrequencies.COLD;
    }

    /** What one more move in this block would cost for one call of its function. */
    public double moveCost() {
        boolean isBareJump = instructions.size() == 1 && successors.size() == 1;
        return isBareJump ? SPLIT_EDGE_PENALTY * frequency : frequency;
    }

    /** The innermost loop around the block. */
    public @Nullable MachineLoop loop() {
        return loop;
    }

    public int loopDepth() {
        return loop == null ? 0 : loop.depth();
    }

    /** The list itself, which the caller may change. */
    public List<VirtualRegister> parameters() {
        return parameters;
    }

    /** The list itself, which the caller may change. */
    public List<MachineInstruction> instructions() {
        return instructions;
    }

    public MachineInstruction terminator() {
        return instructions.get(instructions.size() - 1);
    }

    /** The mutable list of the values for the parameters of the only successor. */
    public List<VirtualRegister> arguments() {
        return arguments;
    }

    /** A branch goes to the first if its condition holds. */
    public List<MachineBlock> successors() {
        return successors;
    }

    public List<MachineBlock> predecessors() {
        return predecessors;
    }

    public void addSuccessor(MachineBlock successor) {
        successors.add(successor);
        successor.predecessors.add(this);
    }

    /**
     * An earlier block on every path to this one, though not always the immediate dominator. The entry dominates
     * itself.
     */
    public MachineBlock dominator() {
        return dominator;
    }

    public void setDominator(MachineBlock dominator) {
        this.dominator = dominator;
    }

    /** Whether the block calls, or makes a record on the stack, and so needs the frame even if nothing is spilled. */
    public boolean needsFrame() {
        return needsFrame;
    }

    public void requireFrame() {
        needsFrame = true;
    }

    @Override
    public String toString() {
        return label + "." + index;
    }
}
