package etude.opt.call;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.LiveSegments;
import etude.ir.analysis.Uses;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates the words in a function's stack frame, for any target: the return address, the most values that are live at
 * once (the register pressure), and the fields of its stack records. The time is quadratic, so it is meant for small
 * functions.
 */
final class FrameSize {
    private FrameSize() {}

    static int of(Function function) {
        List<Local> locals = new ArrayList<>();
        int[][] liveCounts = new int[function.blockCount()][];
        int fields = 0;
        for (Block block : function.blocks()) {
            liveCounts[block.id()] = new int[block.instructions().size() + 1];
            locals.addAll(block.parameters());
            for (Instruction instruction : block.instructions()) {
                locals.add(instruction);
                fields += instruction.is(Opcode.STACK_RECORD) ? instruction.operandCount() : 0;
            }
        }
        LiveSegments ranges = new LiveSegments(new ControlFlow(function), new Uses(function));
        int pressure = 0;
        for (Local local : locals) {
            for (LiveSegments.Segment segment : ranges.of(local)) {
                for (int i = segment.first(); i <= segment.last(); i++) {
                    pressure = Math.max(pressure, ++liveCounts[segment.block().id()][i]);
                }
            }
        }
        return 1 + pressure + fields;
    }
}
