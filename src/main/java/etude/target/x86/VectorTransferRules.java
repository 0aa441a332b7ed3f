package etude.target.x86;

import static etude.ir.VectorType.BYTE_MASK;
import static etude.ir.VectorType.FLOATS;
import static etude.ir.VectorType.INTEGERS;
import static etude.ir.VectorType.WORD_MASK;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.VectorTree.Held;
import etude.target.x86.X86Operation.Plain;
import etude.target.x86.X86Operation.Sequence;

/** Selects the instructions that move data between vectors on one side, and memory or scalars on the other. */
final class VectorTransferRules {
    /** Multiplying four bits by this makes copies of them 7 bits apart, so that bit i is also at the start of byte i. */
    private static final int SPREAD_BITS = 1 | 1 << 7 | 1 << 14 | 1 << 21;

    private static final int LOWEST_BIT_OF_EACH_BYTE = 0x0101_0101;

    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final VectorEmitter emitter;

    VectorTransferRules(InstructionSelection selection, ArgumentSelector arguments, VectorEmitter emitter) {
        this.selection = selection;
        this.arguments = arguments;
        this.emitter = emitter;
    }

    /** Whether a {@code get_vector} reads 32 bytes, rather than four that it has to widen. */
    static boolean readsWholeVector(Instruction load) {
        return !load.type().equals(WORD_MASK) && load.operand(0).type() != Primitive.STRING;
    }

    void load(Instruction load) {
        Argument address = arguments.address(load);
        Allocated result = arguments.result(load);
        Plain line = new Plain(readsWholeVector(load) ? "vmovups" : "vpmovzxbq", address, result);
        selection.emit(load.type().equals(WORD_MASK) ? new Sequence(line, onesToMask(result)) : line);
    }

    private static Plain onesToMask(Allocated vector) {
        return new Plain("vpcmpeqq", VectorTree.splat(1), vector, vector);
    }

    void store(Instruction store, Held vector) {
        if (!store.storedValue().type().equals(WORD_MASK)) {
            selection.emit(new Plain("vmovups", emitter.register(vector), arguments.address(store)));
            return;
        }
        VirtualRegister bytes = selection.temporary(Primitive.I32);
        Allocated packed = arguments.result(bytes);
        selection.emit(new Sequence(
                new Plain("vmovmskpd", emitter.register(vector), packed),
                new Plain("imull", new Immediate(SPREAD_BITS), packed, packed),
                new Plain("andl", new Immediate(LOWEST_BIT_OF_EACH_BYTE), packed)));
        Allocated source = new Allocated(selection.operands().use(bytes, Constraint.REGISTER));
        selection.emit(new Plain("movl", source, arguments.address(store)));
    }

    /** Selects a {@code splat} of a value that is not a constant. */
    void broadcast(Instruction splat) {
        Value scalar = splat.operand(0);
        Allocated result = arguments.result(splat);
        if (splat.type().equals(FLOATS) || (splat.type().equals(INTEGERS) && arguments.foldableLoad(scalar) != null)) {
            selection.emit(new Plain("vbroadcastsd", arguments.registerOrMemory(scalar), result));
            return;
        }
        Allocated lowHalf = lowHalf(result);
        Plain move = new Plain(splat.type().equals(INTEGERS) ? "vmovq" : "vmovd", arguments.register(scalar), lowHalf);
        Plain spread = new Plain(splat.type().equals(BYTE_MASK) ? "vpbroadcastb" : "vpbroadcastq", lowHalf, result);
        selection.emit(
                splat.type().equals(WORD_MASK)
                        ? new Sequence(move, spread, onesToMask(result))
                        : new Sequence(move, spread));
    }

    void getLane(Instruction getLane, Held vector) {
        int lane = (int) ((Constant.Int) getLane.operand(1)).value();
        if (getLane.type() == Primitive.BOOL) {
            Allocated result = arguments.result(getLane);
            selection.emit(new Sequence(
                    new Plain("vmovmskpd", emitter.register(vector), result),
                    new Plain("shrl", new Immediate(lane), result),
                    new Plain("andl", new Immediate(1), result)));
            return;
        }
        // Only the lower two lanes can be moved to an integer register directly.
        Held half = lane < 2 ? vector : upperHalf(vector);
        selection.emit(new Plain(
                "vpextrq", new Immediate(lane % 2), lowHalf(emitter.register(half)), arguments.result(getLane)));
    }

    private Held upperHalf(Held vector) {
        VirtualRegister half = selection.temporary(INTEGERS);
        selection.emit(
                new Plain("vextracti128", new Immediate(1), emitter.register(vector), lowHalf(arguments.result(half))));
        return new Held(half);
    }

    /** The {@code %xmm} register that is the lower half of a {@code %ymm} register. */
    private static Allocated lowHalf(Allocated vector) {
        return vector.as(Width.DOUBLE);
    }
}
