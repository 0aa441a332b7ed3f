package etude.target.x86;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.VectorType;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.VectorConstant;
import etude.target.x86.VectorTree.Apply;
import etude.target.x86.VectorTree.Held;
import etude.target.x86.VectorTree.Load;
import etude.target.x86.X86Operation.Plain;
import java.util.ArrayList;
import java.util.List;

/** Emits the instructions of a {@link VectorTree} from the leaves up, with a virtual register for each inner node. */
final class VectorEmitter {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;

    VectorEmitter(InstructionSelection selection, ArgumentSelector arguments) {
        this.selection = selection;
        this.arguments = arguments;
    }

    /** Computes a tree now, so that it can be used several times. */
    Held hold(VectorTree tree) {
        if (tree instanceof Held held) {
            return held;
        }
        VirtualRegister temporary = selection.temporary(VectorType.INTEGERS);
        emit(tree, temporary);
        return new Held(temporary);
    }

    void emit(VectorTree tree, VirtualRegister result) {
        if (tree instanceof Apply apply) {
            apply(apply, result);
        } else if (tree instanceof VectorConstant constant && constant.isZero()) {
            Allocated cleared = arguments.result(result);
            selection.emit(new Plain("vpxor", cleared, cleared, cleared));
        } else {
            selection.emit(new Plain("vmovups", registerOrMemory(tree), arguments.result(result)));
        }
    }

    private void apply(Apply apply, VirtualRegister result) {
        List<VectorTree> leaves = new ArrayList<>();
        for (VectorTree input : apply.inputs()) {
            boolean canStay = leaves.size() == apply.inMemory() && !(input instanceof Apply);
            leaves.add(canStay ? input : hold(input));
        }
        List<Argument> line = new ArrayList<>();
        if (apply.immediate() != Apply.NONE) {
            line.add(new Argument.Immediate(apply.immediate()));
        }
        for (int i = leaves.size() - 1; i >= 0; i--) {
            line.add(i == apply.inMemory() ? registerOrMemory(leaves.get(i)) : register((Held) leaves.get(i)));
        }
        line.add(arguments.result(result));
        selection.emit(new Plain(apply.mnemonic(), line));
    }

    /** An input of the next machine instruction. */
    Allocated register(Held vector) {
        return new Allocated(selection.operands().use(vector.register(), Constraint.REGISTER));
    }

    private Argument registerOrMemory(VectorTree leaf) {
        if (leaf instanceof Held held) {
            return new Allocated(selection.operands().use(held.register(), Constraint.ANY));
        }
        return leaf instanceof Load load ? arguments.address(load.access()) : (VectorConstant) leaf;
    }
}
