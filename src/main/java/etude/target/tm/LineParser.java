package etude.target.tm;

import java.util.OptionalInt;

/**
 * Parses one instruction of a TM file. Each error message starts with the words that the course's loader has for it.
 *
 * <pre>
 * line = number ":" opcode register "," (register "," register | number ("(" | ",") register) comment
 * </pre>
 */
final class LineParser {
    /** A line that the loader does not take. */
    static final class SyntaxError extends Exception {
        private static final long serialVersionUID = 1;

        SyntaxError(String message) {
            super(message, null, false, false);
        }
    }

    private final LineScanner scanner;

    LineParser(LineScanner scanner) {
        this.scanner = scanner;
    }

    int address(int memorySize) throws SyntaxError {
        int address = number("bad location: a line starts with an address, or with `*` if it is a comment");
        if (address > memorySize) {
            throw new SyntaxError("location too large: the last cell of the machine is " + (memorySize - 1));
        }
        require(scanner.accept(':'), "missing colon after the address");
        return address;
    }

    TmInstruction instruction() throws SyntaxError {
        TmOpcode opcode = opcode();
        int r = register("first");
        comma();
        if (opcode.takesThreeRegisters()) {
            int s = register("second");
            comma();
            return TmInstruction.registers(opcode, r, s, register("third"));
        }
        int d = number("bad displacement: expected a number");
        require(scanner.accept('(') || scanner.accept(','), "missing `(` after the displacement");
        return TmInstruction.address(opcode, r, d, register("second"));
    }

    private TmOpcode opcode() throws SyntaxError {
        String word = scanner.word();
        require(!word.isEmpty(), "missing opcode");
        // The course's loader compares no more than four letters.
        String significant = word.substring(0, Math.min(word.length(), 4));
        for (TmOpcode opcode : TmOpcode.values()) {
            if (opcode.name().equals(significant)) {
                return opcode;
            }
        }
        throw new SyntaxError("illegal opcode `" + word + "`: expected one of TM's 17, in capitals");
    }

    private int register(String which) throws SyntaxError {
        int number = scanner.number().orElse(-1);
        if (number < 0 || number >= TmInstruction.REGISTER_COUNT) {
            throw new SyntaxError("bad " + which + " register: expected 0 to 7, with no `+` or `-` after it");
        }
        return number;
    }

    private int number(String message) throws SyntaxError {
        OptionalInt number = scanner.number();
        require(number.isPresent(), message);
        return number.getAsInt();
    }

    private void comma() throws SyntaxError {
        require(scanner.accept(','), "missing comma: an instruction needs all its operands, even those it ignores");
    }

    private static void require(boolean holds, String message) throws SyntaxError {
        if (!holds) {
            throw new SyntaxError(message);
        }
    }
}
