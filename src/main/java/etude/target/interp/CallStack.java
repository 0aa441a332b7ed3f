package etude.target.interp;

import etude.ir.Function;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls that have begun and not yet returned. Like a machine's stack, it has a limited size. */
final class CallStack {
    private static final int MAX_FRAMES = 2_000_000;

    /** Keeps the endless recursion of a large function from filling the heap first. */
    private static final int MAX_VALUES = 64_000_000;

    // Generous sizes in the heap: a frame with its array, and a reference with the box that it points to.
    private static final long FRAME_BYTES = 64;
    private static final long VALUE_BYTES = 24;

    /** In a small heap, such as that of a run under limits, this is reached before either of the above. */
    private final long maxBytes = Runtime.getRuntime().maxMemory() / 8 * 7;

    private final Deque<ActivationRecord> frames = new ArrayDeque<>();
    private final Map<Function, FrameLayout> layouts = new HashMap<>();
    private int valueCount;

    void push(Function function, @Nullable Object[] arguments) {
        long bytes = frames.size() * FRAME_BYTES + valueCount * VALUE_BYTES;
        if (frames.size() >= MAX_FRAMES || valueCount >= MAX_VALUES || bytes >= maxBytes) {
            throw new StackOverflowError();
        }
        ActivationRecord frame = new ActivationRecord(function, layouts.computeIfAbsent(function, FrameLayout::new));
        frame.enter(function.entry(), arguments);
        frames.push(frame);
        valueCount += frame.size();
    }

    void pop() {
        ActivationRecord frame = frames.pop();
        valueCount -= frame.size();
        frame.finish();
    }

    /** Lets Java's garbage collector free the objects that only dead values refer to. */
    void dropDeadValues() {
        frames.forEach(ActivationRecord::dropDeadValues);
    }

    ActivationRecord top() {
        return frames.element();
    }

    boolean isEmpty() {
        return frames.isEmpty();
    }
}
