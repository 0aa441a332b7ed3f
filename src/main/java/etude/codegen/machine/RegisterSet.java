package etude.codegen.machine;

import java.util.List;

/** A set of physical registers, with one {@linkplain Register#bit bit} for each. */
public record RegisterSet(long bits) {
    public static final RegisterSet NONE = new RegisterSet(0);

    public static RegisterSet of(Register... registers) {
        return of(List.of(registers));
    }

    public static RegisterSet of(List<Register> registers) {
        long bits = 0;
        for (Register register : registers) {
            bits |= register.bit();
        }
        return new RegisterSet(bits);
    }

    public boolean contains(Register register) {
        return (bits & register.bit()) != 0;
    }

    public RegisterSet with(RegisterSet other) {
        return new RegisterSet(bits | other.bits);
    }

    public RegisterSet without(RegisterSet other) {
        return new RegisterSet(bits & ~other.bits);
    }
}
