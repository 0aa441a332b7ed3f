package etude.tools.generate.policy;

import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.DOUBLE;
import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Type;
import java.util.List;
import java.util.stream.Stream;

/**
 * The choices that are made for an {@link ArrayKernel} before its statements.
 *
 * @param isPlain whether it has only the indices and statements that a vectorizer is expected to handle
 * @param element the type of most of its arrays' elements
 * @param before the number of elements that the loop leaves out at the start
 * @param after the number that it leaves out at the end
 * @param rows the trip count of the outer loop, or 1 if there is none
 * @param stride the distance between two values of the counter
 */
record KernelShape(Overrun overrun, boolean isPlain, Type element, int before, int after, int rows, long stride) {
    /** How a kernel leaves the bounds of its first array. */
    enum Overrun {
        NONE,
        AT_START,
        AT_END,
        /** A guard lets one index too many through, or tests only the other end. */
        IN_GUARD,
        /** An index that is the same in every iteration lies just outside the array. */
        AT_INVARIANT_INDEX,
        /** The stride is so large that the counter wraps around to a negative number. */
        BY_WRAPPING
    }

    static KernelShape inBounds(PieceBuilder piece) {
        RandomChoices random = piece.random();
        boolean isPlain = random.percent(70);
        // Wide margins leave room for every distance that matters to a vector loop.
        boolean isWide = isPlain && random.percent(40);
        Type element = elementType(piece);
        return new KernelShape(
                Overrun.NONE,
                isPlain,
                isPlain && element == BYTE ? INT : element,
                isWide ? random.between(3, 5) : margin(random, 55),
                isWide ? random.between(3, 5) : margin(random, 55),
                random.percent(15) ? random.between(2, 3) : 1,
                random.percent(isPlain ? 5 : 30) ? random.between(2, 3) : 1);
    }

    /** Such a kernel is kept simple, because an optimizer removes only the checks that it believes it understands. */
    static KernelShape outOfBounds(PieceBuilder piece) {
        RandomChoices random = piece.random();
        Overrun overrun = random.<Overrun>weighted()
                .add(4, () -> Overrun.AT_START)
                .add(4, () -> Overrun.AT_END)
                .add(3, () -> Overrun.IN_GUARD)
                .add(2, () -> Overrun.AT_INVARIANT_INDEX)
                .add(1, () -> Overrun.BY_WRAPPING)
                .choose();
        return overrun == Overrun.BY_WRAPPING
                ? new KernelShape(
                        overrun,
                        true,
                        elementType(piece),
                        1,
                        0,
                        1,
                        piece.edges().largest())
                : new KernelShape(overrun, true, elementType(piece), margin(random, 12), margin(random, 12), 1, 1);
    }

    static Type elementType(PieceBuilder piece) {
        return piece.random()
                .pick(Stream.of(INT, INT, INT, INT, INT, DOUBLE, DOUBLE, DOUBLE, BYTE, BOOL)
                        .filter(piece.basicTypes()::contains)
                        .toList());
    }

    private static int margin(RandomChoices random, int percent) {
        return random.percent(percent) ? random.pick(List.of(1, 1, 1, 2, 2, 3, 4, 7, 8)) : 0;
    }

    /** By how much the trip count is less than the length. */
    int margins() {
        return before + after;
    }
}
