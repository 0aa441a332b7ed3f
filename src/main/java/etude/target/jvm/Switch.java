package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.build.Emitter;
import java.util.List;

/** A jump to one of many blocks, written in the IR as a binary search. HotSpot does the same with a small switch. */
final class Switch {
    /** The block for the numbers from {@code first} up to those of the next arm. */
    record Arm(int first, Block target) {}

    private Switch() {}

    /** Ends the emitter's block. There is at least one arm, and the arms are in ascending order. */
    static void emit(Emitter emitter, Value selector, List<Arm> arms) {
        if (arms.size() == 1) {
            emitter.jump(arms.get(0).target());
            return;
        }
        int middle = arms.size() / 2;
        emitter.branch(
                emitter.binary(Opcode.LT, selector, arms.get(middle).first()),
                search(emitter, selector, arms.subList(0, middle)),
                search(emitter, selector, arms.subList(middle, arms.size())));
    }

    private static Block search(Emitter outer, Value selector, List<Arm> arms) {
        if (arms.size() == 1) {
            return arms.get(0).target();
        }
        Block block = outer.function().newBlock("search");
        emit(new Emitter(block, outer.span()), selector, arms);
        return block;
    }
}
