package etude.target.riscv;

import etude.codegen.machine.Register;
import etude.source.Span;
import org.jspecify.annotations.Nullable;

/** A line of assembly, before it is known how far each jump has to reach. */
sealed interface Line {
    /**
     * A line whose text is settled.
     *
     * @param words the most real instructions that it stands for
     */
    record Text(String text, int words, @Nullable Span origin) implements Line {}

    /** A label of the code, with a remark for the reader or "". */
    record Label(String name, String remark) implements Line {}

    /** A line whose length depends on the distance to its target. */
    sealed interface Transfer extends Line {
        String target();
    }

    record Branch(
            Relation relation,
            Register left,
            Register right,
            String target,
            @Nullable Span origin) implements Transfer {}

    /** A jump, which leaves the address after it in {@code link} unless that is the zero register. */
    record Jump(Register link, String target, @Nullable Span origin) implements Transfer {}

    /** An instruction or a directive, with its operands in a column. */
    static String format(String mnemonic, Object... operands) {
        StringBuilder text = new StringBuilder("    ").append(mnemonic);
        for (int i = 0; i < operands.length; i++) {
            text.append(i > 0 ? ", " : " ".repeat(Math.max(1, 8 - mnemonic.length())));
            text.append(operands[i]);
        }
        return text.toString();
    }
}
