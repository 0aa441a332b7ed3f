package etude.target.riscv.simulator;

/** The simulated program has done something that stops RARS, such as reading outside its memory. */
final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    Fault(String message) {
        super(message);
    }

    static Fault at(int address, String problem) {
        return new Fault("the address 0x" + Integer.toHexString(address) + " is " + problem);
    }
}
