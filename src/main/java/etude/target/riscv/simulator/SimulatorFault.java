package etude.target.riscv.simulator;

/** The simulated program has done something that stops RARS, such as reading outside its memory. */
final class SimulatorFault extends Exception {
    private static final long serialVersionUID = 1;

    SimulatorFault(String message) {
        super(message);
    }

    static SimulatorFault at(int address, String problem) {
        return new SimulatorFault("the address 0x" + Integer.toHexString(address) + " is " + problem);
    }
}
