package etude.target.interp;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Where the frames of a function keep each value. Values share a slot if their {@link LiveIntervals} do not overlap, so
 * a frame is about as large as the number of values that are live at once.
 *
 * <p>This is linear scan with an unlimited number of registers. Poletto and Sarkar, "Linear Scan Register Allocation",
 * 1999.
 */
final class FrameLayout {
    private final LiveIntervals intervals;
    private final int[] slots;
    private final Map<Instruction, BitSet> liveSlots = new HashMap<>();
    private int size;

    FrameLayout(Function function) {
        intervals = new LiveIntervals(function);
        slots = new int[function.localCount()];
        Queue<Local> active = new PriorityQueue<>((a, b) -> intervals.end(a) - intervals.end(b));
        Deque<Integer> free = new ArrayDeque<>();
        for (Local local : intervals.values()) {
            while (!active.isEmpty() && intervals.end(active.element()) < intervals.start(local)) {
                free.push(slotOf(active.remove()));
            }
            if (isStackRecord(local)) {
                slots[local.id()] = size++;
            } else {
                slots[local.id()] = free.isEmpty() ? size++ : free.pop();
                active.add(local);
            }
        }
    }

    /** A stack record has a slot to itself, by which the {@link Heap} tells whether the record still exists. */
    private static boolean isStackRecord(Local local) {
        return local instanceof Instruction instruction && instruction.is(Opcode.STACK_RECORD);
    }

    int size() {
        return size;
    }

    int slotOf(Local local) {
        return slots[local.id()];
    }

    /** The slots that may still be read by a frame that is in the middle of an instruction. */
    BitSet liveSlots(Instruction current) {
        return liveSlots.computeIfAbsent(current, this::findLiveSlots);
    }

    private BitSet findLiveSlots(Instruction current) {
        int position = intervals.start(current);
        // A call has handed its arguments over to the callee.
        int nextRead = current.is(Opcode.CALL) ? position + 1 : position;
        BitSet live = new BitSet();
        for (Local local : intervals.values()) {
            if (isStackRecord(local) || (intervals.start(local) < position && intervals.end(local) >= nextRead)) {
                live.set(slotOf(local));
            }
        }
        return live;
    }
}
