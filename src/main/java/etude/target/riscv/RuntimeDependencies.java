package etude.target.riscv;

import etude.codegen.machine.Register;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** What a program's functions depend on: run-time routines, and registers that the start-up code must set. */
final class RuntimeDependencies {
    private final Set<String> routines = new LinkedHashSet<>();
    private final Set<Register> registers = new HashSet<>();

    /** Notes that the code calls a run-time routine, and returns its label. */
    String routine(String name) {
        routines.add(RuntimeLibrary.PREFIX + name);
        return RuntimeLibrary.PREFIX + name;
    }

    /** Notes that the code reads a register with a fixed purpose, and returns it. */
    Register register(Register register) {
        registers.add(register);
        return register;
    }

    Set<String> routines() {
        return routines;
    }

    boolean reads(Register register) {
        return registers.contains(register);
    }
}
