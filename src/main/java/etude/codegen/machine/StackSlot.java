package etude.codegen.machine;

import etude.ir.Type;
import etude.ir.VectorType;
import java.util.Locale;

/** One word of the stack, or for a vector the first of several. The target decides where each area lies in the frame. */
public record StackSlot(Area area, int index) implements Location {
    /** What a slot is for. Each area counts its slots from 0. */
    public enum Area {
        /** An argument of this function, in its caller's frame. This function may overwrite it. */
        INCOMING,
        /** An argument of the next call. */
        OUTGOING,
        /** A spill slot, which holds a value while it has no register. */
        SPILL,
        /** A field of a record, or an element of an array, that lives in the frame. */
        RECORD
    }

    /** How many consecutive slots a value takes. */
    public static int countFor(Type type) {
        return type.isVector() ? VectorType.WORD_LANES : 1;
    }

    @Override
    public String toString() {
        return area.name().toLowerCase(Locale.ROOT) + " " + index;
    }
}
