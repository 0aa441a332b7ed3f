package etude.target.riscv.simulator;

import java.util.List;

/** An assembled program: the contents of its text and data segments. */
public final class Image {
    private final List<DecodedInstruction> text;
    private final byte[] data;

    Image(List<DecodedInstruction> text, byte[] data) {
        this.text = text;
        this.data = data;
    }

    /** The number of real instructions. A pseudo-instruction counts for as many as it stands for. */
    public int instructionCount() {
        return text.size();
    }

    List<DecodedInstruction> text() {
        return text;
    }

    byte[] data() {
        return data;
    }
}
