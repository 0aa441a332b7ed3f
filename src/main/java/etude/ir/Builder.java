package etude.ir;

import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes one function for a front end, which thinks in assignable {@link Variable}s and gets SSA form.
 *
 * <p>Make all the edges to a block before you {@link #enter} it; only a {@link #newLoopHeader loop header} may get
 * more later. Code that follows a terminator cannot run. It can be emitted like any other, and {@link #finish} drops it.
 */
public final class Builder extends Emitter {
    private final Map<Block, List<ControlFlow.Incoming>> incoming = new HashMap<>();
    private final Set<Block> loopHeaders = new HashSet<>();
    private final Set<Block> closed = new HashSet<>();
    private final SsaVariables variables = new SsaVariables(new SsaVariables.Predecessors() {
        @Override
        public List<ControlFlow.Incoming> of(Block block) {
            return incoming.getOrDefault(block, List.of());
        }

        @Override
        public boolean isOpen(Block block) {
            return loopHeaders.contains(block);
        }
    });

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

    /** A block that can be jumped back to. */
    public Block newLoopHeader(String label) {
        Block header = newBlock(label);
        loopHeaders.add(header);
        return header;
    }

    /** Goes on in a new block. The current one must have its terminator. */
    @Override
    public void enter(Block block) {
        if (isReachable()) {
            throw new IllegalStateException("block " + block() + " has no terminator");
        }
        boolean isReachable = incoming.containsKey(block);
        if (!isReachable || !loopHeaders.contains(block)) {
            closed.add(block);
        }
        super.enter(isReachable ? block : nowhere);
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
        instruction.edges().forEach(this::connect);
        if (instruction.opcode().isTerminator()) {
            super.enter(nowhere);
        }
        return instruction;
    }

    private void connect(Edge edge) {
        Block target = edge.target();
        if (closed.contains(target)) {
            throw new IllegalStateException("block " + target + " is not a loop header that can be reached");
        }
        incoming.computeIfAbsent(target, key -> new ArrayList<>()).add(new ControlFlow.Incoming(block(), edge));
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
        if (isReachable()) {
            throw new IllegalStateException("block " + block() + " has no terminator");
        }
        variables.complete();
        Tidy.up(function());
    }
}
