package etude.codegen.machine;

import java.util.Objects;

/** A physical register. A target makes one object for each. */
public final class Register implements Location {
    private final int number;
    private final String name;
    private final RegisterClass registerClass;

    /** The number is below 64 and differs from that of every other register, whatever its class. */
    public Register(int number, String name, RegisterClass registerClass) {
        this.number = Objects.checkIndex(number, Long.SIZE);
        this.name = name;
        this.registerClass = registerClass;
    }

    public int number() {
        return number;
    }

    /** The register's bit in a set of registers. */
    public long bit() {
        return 1L << number;
    }

    public RegisterClass registerClass() {
        return registerClass;
    }

    @Override
    public String toString() {
        return name;
    }
}
