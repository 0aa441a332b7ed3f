package etude.target.riscv.simulator;

import java.io.ByteArrayOutputStream;

/** The data segment and the stack, as little-endian words that start as zero. */
final class Memory {
    /** The stack, and after it the data segment. */
    private final int[] words = new int[(Rars.STACK_BYTES + Rars.DATA_BYTES) / Rars.WORD];

    int loadWord(int address) throws SimulatorFault {
        return words[indexOfAligned(address)];
    }

    void storeWord(int address, int value) throws SimulatorFault {
        words[indexOfAligned(address)] = value;
    }

    byte loadByte(int address) throws SimulatorFault {
        return (byte) (words[indexOf(address)] >> shiftOf(address));
    }

    void storeByte(int address, int value) throws SimulatorFault {
        int index = indexOf(address);
        int shift = shiftOf(address);
        words[index] = (words[index] & ~(0xff << shift)) | ((value & 0xff) << shift);
    }

    byte[] loadBytes(int address, int length) throws SimulatorFault {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < length; i++) {
            bytes.write(loadByte(address + i));
        }
        return bytes.toByteArray();
    }

    void storeBytes(int address, byte[] bytes) throws SimulatorFault {
        for (int i = 0; i < bytes.length; i++) {
            storeByte(address + i, bytes[i]);
        }
    }

    /** The bytes before the next zero. */
    byte[] loadString(int address) throws SimulatorFault {
        int length = 0;
        while (loadByte(address + length) != 0) {
            length++;
        }
        return loadBytes(address, length);
    }

    private static int shiftOf(int address) {
        return address % Rars.WORD * Byte.SIZE;
    }

    private static int indexOfAligned(int address) throws SimulatorFault {
        if (address % Rars.WORD != 0) {
            throw SimulatorFault.at(address, "not aligned to a word");
        }
        return indexOf(address);
    }

    private static int indexOf(int address) throws SimulatorFault {
        if (address >= Rars.STACK_BOTTOM) {
            return (address - Rars.STACK_BOTTOM) / Rars.WORD;
        }
        if (address >= Rars.DATA_START && address < Rars.DATA_START + Rars.DATA_BYTES) {
            return (Rars.STACK_BYTES + address - Rars.DATA_START) / Rars.WORD;
        }
        throw SimulatorFault.at(address, "out of range");
    }
}
