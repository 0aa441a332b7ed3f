package etude.target.tm;

import etude.codegen.machine.Operand;

/** What TM can jump on: the signs of registers. */
sealed interface Condition {
    Condition negated();

    /** Holds if the conditional jump would be taken on the value. */
    record Sign(TmOpcode jump, Operand value) implements Condition {
        @Override
        public Sign negated() {
            return new Sign(jump.negated(), value);
        }
    }

    record Either(Sign first, Sign second) implements Condition {
        @Override
        public Condition negated() {
            return new Both(first.negated(), second.negated());
        }
    }

    record Both(Sign first, Sign second) implements Condition {
        @Override
        public Condition negated() {
            return new Either(first.negated(), second.negated());
        }
    }

    /**
     * Holds if at least two of three signs do. The jumps try {@code first}, and then the sign that is likelier to
     * agree with it: {@code mostlyTrue} if it holds, and {@code mostlyFalse} if it does not.
     */
    record Majority(Sign first, Sign mostlyTrue, Sign mostlyFalse) implements Condition {
        @Override
        public Condition negated() {
            return new Majority(first.negated(), mostlyFalse.negated(), mostlyTrue.negated());
        }
    }
}
