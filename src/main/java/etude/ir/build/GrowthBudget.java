package etude.ir.build;

import etude.ir.Program;

/**
 * How many instructions one pass may still make by copying. A limit for each function is not enough: it would let a
 * program of many small functions grow thirtyfold.
 */
public final class GrowthBudget {
    /** More than a program written by hand ever uses. */
    private static final int BASE = 50_000;

    private int left;

    /** A pass may about double a large program. */
    public GrowthBudget(Program program) {
        left = BASE + program.size();
    }

    public boolean isLeft() {
        return left > 0;
    }

    public void spend(int instructions) {
        left -= instructions;
    }
}
