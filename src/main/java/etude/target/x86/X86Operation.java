package etude.target.x86;

import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.RuntimeError;
import etude.ir.Cases;
import etude.target.x86.Argument.Allocated;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The machine instructions of this target.
 *
 * <p>Whatever sets the flags is one operation with whatever reads them. So the flags are dead between operations, and
 * the allocator's moves may change them. Some operations take their final form only when their registers are known.
 */
sealed interface X86Operation extends MachineOperation {
    /** One line of assembly. As always in AT&amp;T syntax, the destination comes last. */
    record Plain(String mnemonic, List<Argument> arguments) implements X86Operation {
        Plain(String mnemonic, Argument... arguments) {
            this(mnemonic, List.of(arguments));
        }

        Plain(String stem, Width width, Argument... arguments) {
            this(stem + width.suffix(), List.of(arguments));
        }

        @Override
        public List<String> words(Names names) {
            List<String> words = new ArrayList<>(List.of(mnemonic));
            for (Argument argument : arguments) {
                if (!(argument instanceof Allocated place && place.operand().isDefinition())) {
                    words.add(argument.word(names));
                }
            }
            return words;
        }
    }

    record Sequence(List<Plain> lines) implements X86Operation {
        Sequence(Plain... lines) {
            this(List.of(lines));
        }

        @Override
        public List<String> words(Names names) {
            return List.of(String.join("+", lines.stream().map(Plain::mnemonic).toList()));
        }
    }

    /** {@code result = left op right}, done in the place of whichever input the result shares, or else in a copy. */
    record Commutative(String mnemonic, Allocated result, Allocated left, Argument right) implements X86Operation {
        @Override
        public List<String> words(Names names) {
            return List.of(mnemonic, right.word(names));
        }
    }

    /** A {@link Commutative} addition of integers, which needs no copy thanks to {@code lea}. */
    record Add(Allocated result, Allocated left, Argument right) implements X86Operation {
        @Override
        public List<String> words(Names names) {
            return List.of("add", right.word(names));
        }
    }

    /** Divides {@code %rax}, leaving the quotient there and the remainder in {@code %rdx}. */
    record Divide(Allocated divisor) implements X86Operation {}

    /** Converts a float to an integer, saturating. */
    record Truncate(Allocated result, Allocated input) implements X86Operation {}

    /** Turns a test into 0 or 1. */
    record SetIf(Test test, Allocated result) implements X86Operation {
        @Override
        public List<String> words(Names names) {
            return test.words("set", names);
        }
    }

    record ConditionalMove(Test test, Allocated result, Allocated ifTrue, Allocated ifFalse) implements X86Operation {
        @Override
        public List<String> words(Names names) {
            return test.words("cmov", names);
        }
    }

    /** Fails unless the test holds. */
    record Check(Test test, RuntimeError failure) implements X86Operation {
        @Override
        public List<String> words(Names names) {
            return test.words("check_", names);
        }
    }

    /**
     * Fails if the arithmetic overflows.
     *
     * @param undo brings back an operand that the arithmetic has overwritten and the failure shows
     */
    record Checked(Plain arithmetic, @Nullable Plain undo, RuntimeError failure) implements X86Operation {
        @Override
        public List<String> words(Names names) {
            return new Plain(arithmetic.mnemonic() + "+jo", arithmetic.arguments()).words(names);
        }
    }

    /** Clears the upper halves of all vector registers. The scalar floats in the lower halves stay. */
    record ZeroUpper() implements X86Operation {}

    /**
     * The common case of a C function, done in line. If a test fails, a stub calls the function instead. The stub
     * keeps all integer registers but the result's, so the common case pays nothing for the call.
     *
     * @param arguments registers and immediates, which nothing before the last test may change
     */
    record FastPath(
            List<Step> steps, List<Plain> afterTests, String function, List<Argument> arguments, Allocated result)
            implements X86Operation {
        /** Some instructions, and a test that must then hold. */
        record Step(List<Plain> beforeTest, Test test) {}

        @Override
        public List<String> words(Names names) {
            return new Plain("inline_" + function, arguments).words(names);
        }
    }

    record CallIndirect(Allocated callee) implements X86Operation {}

    record Branch(Test test) implements X86Operation {
        @Override
        public List<String> words(Names names) {
            return test.words("j", names);
        }
    }

    /**
     * Jumps to the successor of {@code block} that the cases give for an index.
     *
     * @param table a temporary for the address of the table
     */
    record JumpTable(Allocated index, Allocated table, Cases cases, MachineBlock block) implements X86Operation {
        @Override
        public boolean isMultiwayJump() {
            return true;
        }
    }

    record Return() implements X86Operation {}

    record Fail(RuntimeError failure) implements X86Operation {}

    /** A line that sets the flags, and the state of them that means "true". */
    record Test(Plain comparison, Condition condition) {
        Test negated() {
            return new Test(comparison, condition.negated());
        }

        /** Together with the line that reads the flags, as in {@code cmpq+jl}. */
        List<String> words(String reader, Names names) {
            return new Plain(comparison.mnemonic() + "+" + reader + condition, comparison.arguments()).words(names);
        }
    }
}
