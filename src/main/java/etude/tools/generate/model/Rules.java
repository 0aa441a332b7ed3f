package etude.tools.generate.model;

import java.util.Set;

/**
 * Where the languages differ in meaning, and what a program may rely on.
 *
 * @param bits the width of an integer, 32 or 64
 * @param rulings whether reals may be rounded and printed, and the exit status may be any number
 * @param operands how far the order of an operator's operands is fixed
 * @param arguments how far the order of a call's arguments is fixed
 * @param logic whether {@code and} and {@code or} skip their right operand
 * @param steps the number of nodes that a run may evaluate
 * @param depth how deep calls may nest
 * @param longestString the number of characters that a string may have
 */
public record Rules(
        int bits,
        boolean rulings,
        Order operands,
        Order arguments,
        Logic logic,
        Set<Trait> traits,
        int steps,
        int depth,
        int longestString) {
    public Rules {
        traits = Set.copyOf(traits);
    }

    /** What a program may assume about the order of evaluation. */
    public enum Order {
        LEFT_TO_RIGHT,
        /** Output comes from left to right, but no operand may write a variable that another uses. */
        OUTPUT_ONLY,
        OPEN
    }

    /** What {@code and} and {@code or} do when the left operand already decides the result. */
    public enum Logic {
        SHORT_CIRCUIT,
        EAGER,
        /** It is unspecified whether the right operand is evaluated, so it must have no side effect. */
        OPEN
    }

    /** The rules that are either on or off. */
    public enum Trait {
        /** The result of {@code main} is the exit status. Otherwise it is printed, if there is one. */
        RESULT_IS_STATUS,
        /** Booleans print as 1 and 0. */
        NUMERIC_BOOLEANS,
        CONSTANT_PARAMETERS,
        /** A tail call does not count towards the depth. */
        FREE_TAIL_CALLS,
        /** The operands of an integer division may be negative. */
        NEGATIVE_DIVISION,
        /** Integers may wrap around. */
        OVERFLOW,
        /** The program may end in a run-time error. */
        RUNTIME_ERRORS
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public Rules withSteps(int limit) {
        return new Rules(bits, rulings, operands, arguments, logic, traits, limit, depth, longestString);
    }

    long largestInteger() {
        return Long.MAX_VALUE >> (Long.SIZE - bits);
    }
}
