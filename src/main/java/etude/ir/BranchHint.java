package etude.ir;

import java.util.Locale;

/** Says of a branch that its condition nearly always holds, or hardly ever. It does not change what a program does. */
public enum BranchHint implements Attribute {
    LIKELY,
    UNLIKELY;

    /** The expected edge is assumed to be taken this many times for each time that the other is. */
    public static final int ODDS = 31;

    /** The index of the edge that is nearly always taken. */
    public int expectedEdge() {
        return this == LIKELY ? 0 : 1;
    }

    /** The hint for the same branch with its edges exchanged. */
    public BranchHint opposite() {
        return this == LIKELY ? UNLIKELY : LIKELY;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
