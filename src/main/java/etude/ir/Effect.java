package etude.ir;

/** What an instruction does besides yielding a value, and so what an optimizer may do with it. */
public enum Effect {
    /** Nothing. It can be removed, merged with its like, and run where the program would not have run it. */
    PURE,
    /** Like {@link #PURE}, but it has a precondition, so it must stay behind the check or branch that ensures it. */
    GUARDED,
    /** It reads mutable memory, and may have a precondition. */
    READS,
    /** It makes a new object, different from every other. */
    ALLOCATES,
    /** It either ends the program with a run-time error or has no effect. Once passed, it would pass again. */
    MAY_FAIL,
    /** It changes a field, an element or a global. */
    WRITES,
    /** It deals with the world outside the program and may fail, but leaves fields, elements and globals alone. */
    EXTERNAL,
    /** It may do all of these, or never finish. */
    ANY;

    /** Whether the instruction can go when its value is not used. */
    public boolean isRemovable() {
        return this == PURE || this == GUARDED || this == READS || this == ALLOCATES;
    }

    /** Whether a second instruction with the same operands yields the same value and adds no effect. */
    public boolean isIdempotent() {
        return this == PURE || this == GUARDED || this == MAY_FAIL;
    }
}
