package etude.target.jvm;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Value;
import etude.ir.analysis.Dominators;
import etude.ir.build.Emitter;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies one group of a {@link Partition} into a function of its own.
 *
 * <p>The control flow comes first. The function switches on its first parameter to one of the group's entries, taking
 * that block's arguments from the frame. An edge that leaves the group puts its arguments there and returns the number
 * of its target.
 *
 * <p>Then come the instructions. A use takes the copy of its value if that dominates it in the new function, for then
 * both ran in the same call. Any other use reads the frame, and the definition, wherever it is, must write it.
 */
final class MethodPart {
    private final Function function;
    private final List<Block> originals;
    private final Partition partition;
    private final HeapFrame frame;
    private final List<Parameter> arrays;

    /** For a block of the group its copy, and for one outside it the block that leaves for there. */
    private final Map<Block, Block> targets = new HashMap<>();

    private final Map<Local, Local> copies = new LinkedHashMap<>();
    private final Block finish;

    MethodPart(Function function, List<Block> originals, Partition partition, HeapFrame frame) {
        this.function = function;
        this.originals = originals;
        this.partition = partition;
        this.frame = frame;
        this.arrays = function.parameters().subList(1, function.parameters().size());
        this.finish = leave(frame.results(), MethodSplitter.FINISHED, function.span());
        originals.forEach(this::declare);
        originals.forEach(this::copyTerminator);
        writeEntries();
        Dominators dominators = Dominators.of(function);
        function.blocks().removeIf(block -> !dominators.flow().isReachable(block));
        originals.forEach(block -> copyBody(block, dominators));
    }

    private void declare(Block original) {
        Block copy = function.newBlock(original.label());
        for (Parameter parameter : original.parameters()) {
            copies.put(parameter, copy.addParameter(parameter.type(), parameter.name()));
        }
        targets.put(original, copy);
    }

    /** The inputs of the copy remain the original values for now. */
    private void copyTerminator(Block original) {
        Instruction terminator = original.terminator();
        Emitter emitter = new Emitter(copyOf(original), terminator.span());
        if (terminator.is(Opcode.RETURN)) {
            emitter.jump(new Edge(finish, terminator.operands()));
            return;
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : terminator.edges()) {
            Block target = targets.computeIfAbsent(
                    edge.target(), far -> leave(far.parameters(), partition.entryNumber(far), terminator.span()));
            edges.add(new Edge(target, edge.arguments()));
        }
        emitter.emit(terminator.operation(), terminator.operands(), edges);
    }

    /**
     * A block that writes its parameters to the frame and returns. They are parameters so that all the arguments have
     * been read from the frame before the first is written.
     */
    private Block leave(List<Parameter> destinations, int next, Span span) {
        Block block = function.newBlock("leave");
        Emitter emitter = new Emitter(block, span);
        for (Parameter destination : destinations) {
            frame.store(emitter, arrays, destination, block.addParameter(destination.type(), ""));
        }
        emitter.returnValue(Constant.i32(next));
        return block;
    }

    private void writeEntries() {
        List<Switch.Arm> arms = new ArrayList<>();
        for (Block original : originals) {
            if (partition.isEntry(original)) {
                arms.add(new Switch.Arm(partition.entryNumber(original), enter(original)));
            }
        }
        Switch.emit(
                new Emitter(function.entry(), function.span()),
                function.parameters().get(0),
                arms);
    }

    private Block enter(Block original) {
        if (original.parameters().isEmpty()) {
            return copyOf(original);
        }
        Block block = function.newBlock("enter");
        Emitter emitter = new Emitter(block, original.instructions().get(0).span());
        List<Value> arguments = new ArrayList<>();
        for (Parameter parameter : original.parameters()) {
            arguments.add(frame.load(emitter, arrays, parameter));
        }
        emitter.jump(new Edge(copyOf(original), arguments));
        return block;
    }

    private void copyBody(Block original, Dominators dominators) {
        Block copy = copyOf(original);
        Instruction terminator = copy.removeTerminator();
        Emitter emitter = new Emitter(copy, terminator.span());
        Map<Local, Value> loaded = new HashMap<>();
        UnaryOperator<Value> translate = value -> {
            if (!(value instanceof Local local)) {
                return value;
            }
            Block definingBlock = partition.blockOf(local);
            return partition.areTogether(definingBlock, original) && dominators.dominates(copyOf(definingBlock), copy)
                    ? requireNonNull(copies.get(local))
                    : loaded.computeIfAbsent(local, key -> frame.loadShared(emitter, arrays, local));
        };
        for (Instruction instruction : original.body()) {
            emitter.at(instruction.span());
            List<Value> operands = new ArrayList<>(instruction.operands());
            operands.replaceAll(translate);
            copies.put(instruction, emitter.emit(instruction.operation(), operands));
        }
        emitter.at(terminator.span());
        terminator.mapInputs(translate);
        emitter.append(terminator);
    }

    /** Writes each value that is shared through the frame to it, right after its definition. */
    void saveDefinitions() {
        Map<Local, Local> shared = new HashMap<>();
        copies.forEach((original, copy) -> {
            if (frame.isShared(original)) {
                shared.put(copy, original);
            }
        });
        for (Block original : originals) {
            Block block = copyOf(original);
            Emitter emitter = new Emitter(block, block.instructions().get(0).span());
            List<Instruction> instructions = block.takeInstructions();
            block.parameters().forEach(parameter -> save(emitter, shared.get(parameter), parameter));
            for (Instruction instruction : instructions) {
                emitter.at(instruction.span()).append(instruction);
                save(emitter, shared.get(instruction), instruction);
            }
        }
    }

    private void save(Emitter emitter, @Nullable Local original, Local copy) {
        if (original != null) {
            frame.store(emitter, arrays, original, copy);
        }
    }

    private Block copyOf(Block original) {
        return requireNonNull(targets.get(original));
    }
}
