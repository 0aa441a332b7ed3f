package etude.target.tm;

/** The ways in which the machine stops other than by {@code HALT}. */
enum Fault {
    INSTRUCTION_MEMORY("instruction memory fault: the program counter is out of range"),
    DATA_MEMORY("data memory fault: the address is out of range"),
    DIVISION_BY_ZERO("division by zero"),

    /** The course's simulators do not survive this one. */
    DIVISION_OVERFLOW("the division -2147483648 / -1 overflows"),

    END_OF_INPUT("the input has no number left for IN");

    private final String message;

    Fault(String message) {
        this.message = message;
    }

    String message() {
        return message;
    }
}
