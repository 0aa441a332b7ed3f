package etude.target.riscv;

import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.Operand;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.StackSlot;
import etude.ir.Function;
import etude.ir.Routine;
import java.util.ArrayList;
import java.util.List;

/** The machine operations of RISC-V. */
sealed interface RiscvOperation extends MachineOperation {
    /** A relation between two registers. */
    record Condition(Relation relation, Argument left, Argument right) {
        Condition negated() {
            return new Condition(relation.negated(), left, right);
        }

        List<String> words(String prefix, Names names) {
            return List.of(prefix + relation.branch(), left.word(names), right.word(names));
        }
    }

    /** One instruction, written as it stands. */
    record Plain(String mnemonic, List<Argument> arguments) implements RiscvOperation {
        @Override
        public List<String> words(Names names) {
            List<String> words = new ArrayList<>(List.of(mnemonic));
            for (Argument argument : arguments) {
                if (!(argument instanceof Argument.Allocated place
                        && place.operand().isDefinition())) {
                    words.add(argument.word(names));
                }
            }
            return words;
        }
    }

    record Load(Operand result, StackSlot slot) implements RiscvOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("load", slot.toString());
        }
    }

    record Store(Argument value, StackSlot slot) implements RiscvOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("store", value.word(names), slot.toString());
        }
    }

    /** Loads a word of the command line: word 0 is the number of arguments, and word 1 points at the first. */
    record LoadCommandLine(Operand result, int word) implements RiscvOperation {}

    record Branch(Condition condition) implements RiscvOperation {
        @Override
        public List<String> words(Names names) {
            return condition.words("", names);
        }
    }

    /** Goes on if the condition holds, and otherwise fails. */
    record Check(Condition condition, RuntimeError failure) implements RiscvOperation {
        @Override
        public List<String> words(Names names) {
            return condition.words("check_", names);
        }
    }

    record Fail(RuntimeError failure) implements RiscvOperation {}

    record Call(Function callee) implements RiscvOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("call", callee.name());
        }
    }

    record CallRoutine(Routine routine) implements RiscvOperation {
        @Override
        public List<String> words(Names names) {
            return List.of("call", routine.toString());
        }
    }

    record Return() implements RiscvOperation {}
}
