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
     * Holds if at least two of three signs do. Both orders of jumps for it start with {@code first}, and then try the
     * sign that is likelier to agree: {@code mostlyTrue} if the first holds, and {@code mostlyFalse} if it does not.
     */
    record Majority(Sign first, Sign mostlyTrue, Sign mostlyFalse) implements Condition {
        @Override
        public Condition negated() {
            return new Majority(first.negated(), mostlyFalse.negated(), mostlyTrue.negated());
        }
    }
}
