package etude.ir.build;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies blocks and instructions, into the same function or another, and maps the originals to their copies. */
public final class Copier {
    private final Function destination;
    private final Map<Local, Value> values = new HashMap<>();
    private final Map<Block, Block> blocks = new HashMap<>();

    public Copier(Function destination) {
        this.destination = destination;
    }

    /** Makes the copies use {@code value} wherever the originals use {@code original}. */
    public void map(Local original, Value value) {
        values.put(original, value);
    }

    public void map(List<? extends Local> originals, List<? extends Value> values) {
        for (int i = 0; i < originals.size(); i++) {
            map(originals.get(i), values.get(i));
        }
    }

    /** The copy of a value, or the value itself if it has none. */
    public Value copyOf(Value value) {
        return value instanceof Local local ? Local.resolve(values.getOrDefault(local, local)) : value;
    }

    /** The copy of a block, or the block itself if it has none. */
    public Block copyOf(Block block) {
        return blocks.getOrDefault(block, block);
    }

    /** A new edge between the copies. */
    public Edge copyOf(Edge edge) {
        Edge copy = new Edge(copyOf(edge.target()), edge.arguments());
        copy.mapArguments(this::copyOf);
        return copy;
    }

    /** Copies blocks, given so that each comes after its dominators, and returns the copies in the same order. */
    public List<Block> copy(List<Block> originals) {
        List<Block> copies = new ArrayList<>();
        for (Block original : originals) {
            Block copy = destination.newBlock(original.label());
            original.parameters().forEach(each -> map(each, copy.addParameter(each.type(), each.name())));
            blocks.put(original, copy);
            copies.add(copy);
        }
        for (Block original : originals) {
            Emitter emitter = new Emitter(copyOf(original), destination.span());
            original.instructions().forEach(instruction -> copy(instruction, emitter));
        }
        return copies;
    }

    /** Emits a copy of one instruction. */
    public Instruction copy(Instruction original, Emitter emitter) {
        List<Value> operands = new ArrayList<>(original.operands());
        operands.replaceAll(this::copyOf);
        List<Edge> edges = new ArrayList<>(original.edges());
        edges.replaceAll(this::copyOf);
        Instruction copy = emitter.at(original.span()).emit(original.operation(), operands, edges);
        copy.setName(original.name());
        map(original, copy);
        return copy;
    }
}
