package etude.target.jvm;

import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import java.util.Collection;

/**
 * Chooses the size of a program's stack: enough for a million nested calls of its largest recursive function, and no
 * more. HotSpot visits every frame when the stack overflows, so a larger one would make endless recursion slow to end.
 */
final class StackSize {
    private static final long DEPTH = 1 << 20;
    private static final long MAX_BYTES = 512 << 20;

    // A frame in HotSpot's interpreter, where frames are largest: a fixed part, and a word for each local slot. We
    // allow as much again for operands that wait on the stack during a call.
    private static final long FRAME_BYTES = 96;
    private static final long BYTES_PER_SLOT = 16;

    private final CallGraph calls;

    /** An indirect call takes a frame for its dispatcher too. */
    private int framesPerCall = 1;

    private int slots = 2;

    StackSize(Program program, Collection<Function> dispatchers) {
        calls = new CallGraph(program);
        for (Function dispatcher : dispatchers) {
            if (calls.isRecursive(dispatcher)) {
                framesPerCall = 2;
            }
        }
    }

    void allowFor(Function function, int slotCount) {
        if (calls.isRecursive(function)) {
            slots = Math.max(slots, slotCount);
        }
    }

    long bytes() {
        return Math.min(MAX_BYTES, DEPTH * framesPerCall * (FRAME_BYTES + BYTES_PER_SLOT * slots));
    }
}
