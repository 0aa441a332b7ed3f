package etude.target.tm;

import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.Operand;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.StackSlot;
import etude.ir.Function;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations of the machine IR for TM. Each is one instruction, or a few with jumps among them. */
sealed interface TmOperation extends MachineOperation {

    record Compute(TmOpcode opcode, Operand result, Operand left, Operand right) implements TmOperation {
        @Override
        public List<String> words(Names names) {
            return List.of(opcode.name(), names.of(left), names.of(right));
        }
    }

    record AddConstant(Operand result, Operand value, int constant) implements TmOperation {
        @Override
        public List<String> words(Names names) {
            return List.of(TmOpcode.LDA.name(), constant + "(" + names.of(value) + ")");
        }
    }

    /**
     * A division.
     *
     * @param scratch a register for the test that keeps MIN / -1 away from {@code DIV}, if that test is needed
     * @param failure the error that a fault of the {@code DIV} stands for, if the divisor can be zero
     */
    record Divide(
            Operand result,
            Operand dividend,
            Operand divisor,
            @Nullable Operand scratch,
            @Nullable RuntimeError failure)
            implements TmOperation {}

    /** Gives 1 if the condition holds, and otherwise 0. */
    record SetIf(Operand result, Condition condition) implements TmOperation {}

    record Branch(Condition condition) implements TmOperation {
        @Override
        public List<String> words(Names names) {
            return List.of(
                    condition instanceof Condition.Sign sign ? sign.jump().name() : "branch");
        }
    }

    record Check(Condition condition, RuntimeError failure) implements TmOperation {}

    record Fail(RuntimeError failure) implements TmOperation {}

    record Load(Operand result, StackSlot slot) implements TmOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("load", slot.toString());
        }
    }

    record Store(Operand value, StackSlot slot) implements TmOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("store", names.of(value), slot.toString());
        }
    }

    record LoadArgument(Operand result, int index) implements TmOperation {}

    record Print(Operand value, OutputFormat format) implements TmOperation {}

    record Call(Function callee) implements TmOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("call", callee.name());
        }
    }

    /** Jumps to a function, which returns to the caller of this one. */
    record TailCall(Function callee) implements TmOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("tail_call", callee.name());
        }
    }

    record Return(Operand address) implements TmOperation {}

    record Halt() implements TmOperation {}
}
