package etude.ir.build;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Value;
import etude.source.Span;
import java.util.HashSet;
import java.util.Set;

/**
 * Writes one function for a front end, which thinks in assignable {@link Variable}s and gets SSA form.
 *
 * <p>A block that no edge leads to when it is {@link #enter}ed cannot run, and nor can code that follows a terminator.
 * Such code can be emitted like any other, and is dropped.
 */
public final class Builder extends Emitter {
    private final Set<Block> reached = new HashSet<>();
    private final Set<Block> dropped = new HashSet<>();
    private final SsaVariables variables = new SsaVariables();

    /** Where instructions go from a terminator until the next block is entered. */
    private final Block nowhere;

    public Builder(Function function) {
        super(function.entry(), function.span());
        nowhere = function.newBlock("unreachable");
    }

    @Override
    public Builder at(Span span) {
        super.at(span);
        return this;
    }

    public Block newBlock(String label) {
        return function().newBlock(label);
    }

    /** Goes on in a new block. The current one must have its terminator. */
    @Override
    public void enter(Block block) {
        requireTerminator();
        if (reached.contains(block)) {
            super.enter(block);
        } else {
            dropped.add(block);
        }
    }

    /** Whether some path leads to the next instruction. */
    public boolean isReachable() {
        return !block().equals(nowhere);
    }

    @Override
    public Instruction append(Instruction instruction) {
        if (!isReachable()) {
            return instruction;
        }
        super.append(instruction);
        for (Edge edge : instruction.edges()) {
            if (dropped.contains(edge.target())) {
                throw new IllegalStateException("block " + edge.target() + " was entered before it could be reached");
            }
            reached.add(edge.target());
        }
        if (instruction.opcode().isTerminator()) {
            super.enter(nowhere);
        }
        return instruction;
    }

    public Value read(Variable variable) {
        return variables.read(block(), variable);
    }

    public void write(Variable variable, Value value) {
        if (value instanceof Local local && local.name().isEmpty()) {
            local.setName(variable.name());
        }
        variables.write(block(), variable, value);
    }

    /** Completes the function. Its last block must have a terminator. */
    public void finish() {
        requireTerminator();
        variables.completeWithinBudget(function());
    }

    private void requireTerminator() {
        if (isReachable()) {
            throw new IllegalStateException("block " + block() + " has no terminator");
        }
    }
}
