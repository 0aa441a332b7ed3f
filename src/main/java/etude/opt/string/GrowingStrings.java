package etude.opt.string;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.LiveSegments;
import etude.ir.analysis.StronglyConnectedComponents;
import etude.ir.analysis.Uses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the strings of a function that grow in a loop, and their last uses.
 *
 * <p>A string flows into each block parameter that it is passed to, and into each concatenation of which it is the left
 * operand. The strings that grow are those on a cycle of this graph that has a concatenation. A string that escapes in
 * the block that defines it is left out, since it would be copied out of its buffer every time.
 */
final class GrowingStrings {
    private final Uses uses;
    private final Map<Value, List<Local>> successors = new LinkedHashMap<>();

    /** For each growing string, the blocks at whose start it is live. */
    private final Map<Value, Set<Block>> liveIn = new HashMap<>();

    private final Set<Instruction> lastUses = new HashSet<>();

    GrowingStrings(ControlFlow flow, Uses uses) {
        this.uses = uses;
        List<Local> appends = new ArrayList<>();
        for (Block block : flow.order()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction.calls(Routine.CONCAT)) {
                    appends.add(instruction);
                    addFlow(instruction.operand(0), instruction);
                }
            }
            for (Edge edge : block.edges()) {
                for (int i = 0; i < edge.target().parameters().size(); i++) {
                    addFlow(edge.argument(i), edge.target().parameters().get(i));
                }
            }
        }
        successors.keySet().removeIf(string -> escapesAtOnce((Local) string));
        LiveSegments liveness = new LiveSegments(flow, uses);
        for (List<Local> component :
                StronglyConnectedComponents.of(appends, string -> successors.getOrDefault(string, List.of()))) {
            if (component.size() > 1 && component.stream().anyMatch(Instruction.class::isInstance)) {
                component.forEach(string -> add(string, liveness));
            }
        }
    }

    private void addFlow(Value from, Local to) {
        if (from instanceof Local && from.type() == Primitive.STRING) {
            successors.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
        }
    }

    private boolean escapesAtOnce(Local string) {
        for (Instruction user : uses.of(string)) {
            boolean isAppend = user.calls(Routine.CONCAT) && !user.operand(1).equals(string);
            boolean escapes = user.operands().contains(string) && !isAppend && !canReadBuffer(user);
            if (escapes && uses.blockOf(user).equals(uses.blockOf(string))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an instruction only looks at a string, in a way that also works while the string is in a buffer. */
    static boolean canReadBuffer(Instruction user) {
        return switch (user.opcode()) {
            case LENGTH, GET_BYTE -> true;
            case EQ, NE -> user.operand(1) instanceof Constant.Null;
            default -> user.calls(Routine.SUBSTRING) || user.calls(Routine.STRING_EQUAL);
        };
    }

    private void add(Local string, LiveSegments liveness) {
        Set<Block> blocks = new HashSet<>();
        for (LiveSegments.Segment segment : liveness.of(string)) {
            blocks.add(segment.block());
            if (!segment.isLiveOut()) {
                Instruction last = segment.block().instructions().get(segment.last());
                if (last.is(Opcode.RUNTIME) && last.operand(0).equals(string)) {
                    lastUses.add(last);
                }
            }
        }
        blocks.remove(uses.blockOf(string));
        liveIn.put(string, blocks);
    }

    boolean contains(Value string) {
        return string instanceof Local && liveIn.containsKey(string);
    }

    /** Whether the left operand of a concatenation is dead after it. */
    boolean isLastUse(Instruction append) {
        return lastUses.contains(append);
    }

    /** Whether a growing string that an edge passes on is known by only that one parameter afterwards. */
    boolean isLastUse(Edge edge, Value string) {
        List<Value> arguments = edge.arguments();
        return !liveIn.getOrDefault(string, Set.of()).contains(edge.target())
                && arguments.indexOf(string) == arguments.lastIndexOf(string);
    }
}
