package etude.target.x86;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Register;
import etude.codegen.machine.StackSlot;
import etude.ir.Constant;
import etude.target.NativeAbi;
import etude.target.x86.Argument.Address;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.Argument.Placed;
import etude.target.x86.X86Operation.Plain;
import java.util.ArrayList;
import java.util.List;

/** Writes single instructions of one function, with the allocator's locations in the place of virtual registers. */
final class LineWriter {
    private final Assembly out;
    private final DataSection data;
    private final Allocation allocation;
    private final Frame frame;

    /** How many bytes {@code %rsp} lies below the return address. */
    private int depth;

    /** Whether instructions on scalar floats take the encoding of AVX, which is called VEX. */
    private boolean usesVex;

    LineWriter(Assembly out, DataSection data, Allocation allocation, Frame frame) {
        this.out = out;
        this.data = data;
        this.allocation = allocation;
        this.frame = frame;
    }

    int depth() {
        return depth;
    }

    /** States the depth of the stack from here on, which is what a debugger needs to find the caller. */
    void assumeDepth(int bytes) {
        if (bytes != depth) {
            depth = bytes;
            out.directive(".cfi_def_cfa_offset " + (depth + NativeAbi.WORD));
        }
    }

    /** Moves the stack pointer. */
    void changeDepth(int bytes) {
        if (bytes != depth) {
            out.instruction(bytes > depth ? "subq" : "addq", "$" + Math.abs(bytes - depth), "%rsp");
            assumeDepth(bytes);
        }
    }

    boolean usesVex() {
        return usesVex;
    }

    void useVex(boolean usesVex) {
        this.usesVex = usesVex;
    }

    Allocation allocation() {
        return allocation;
    }

    private Location locationOf(Operand operand) {
        return allocation.locationOf(operand);
    }

    boolean isRegister(Argument argument) {
        return argument instanceof Allocated allocated && locationOf(allocated.operand()) instanceof Register;
    }

    boolean shareLocation(Allocated a, Argument b) {
        return b instanceof Allocated other && locationOf(a.operand()).equals(locationOf(other.operand()));
    }

    void write(Plain original) {
        Plain line = usesVex && isSse(original) ? withVex(original) : original;
        String[] arguments = new String[line.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = text(line.arguments().get(i));
        }
        out.instruction(line.mnemonic(), arguments);
    }

    private static boolean isSse(Plain line) {
        for (Argument argument : line.arguments()) {
            if ((argument instanceof Allocated allocated && allocated.width().isFloat())
                    || (argument instanceof Placed placed && placed.width().isFloat())) {
                return !line.mnemonic().startsWith("v");
            }
        }
        return false;
    }

    // addsd x, y -> vaddsd x, y, y. An instruction that does not read its destination keeps its two operands.
    private static Plain withVex(Plain line) {
        String mnemonic = line.mnemonic();
        List<Argument> arguments = new ArrayList<>(line.arguments());
        if (!mnemonic.startsWith("mov") && !mnemonic.startsWith("ucomi") && !mnemonic.startsWith("cvtt")) {
            arguments.add(arguments.get(arguments.size() - 1));
        }
        return new Plain("v" + mnemonic, arguments);
    }

    void write(String mnemonic, Argument... arguments) {
        write(new Plain(mnemonic, arguments));
    }

    /** Copies into a register, unless the value is there. Leaves the flags alone. */
    void load(Argument source, Allocated target) {
        if (!shareLocation(target, source)) {
            write(moveMnemonic(target.width(), isRegister(source)), source, target);
        }
    }

    /** Makes a move that the allocator has asked for. May change the flags. */
    void move(Move move) {
        Width width = Width.of(move.type());
        Placed target = new Placed(move.to(), width);
        if (move.from() instanceof Literal literal) {
            materialize(literal.constant(), target);
        } else {
            boolean betweenRegisters = move.from() instanceof Register && move.to() instanceof Register;
            write(moveMnemonic(width, betweenRegisters), new Placed(move.from(), width), target);
        }
    }

    // Between registers, movsd would keep the target's upper half and so depend on its old value.
    private static String moveMnemonic(Width width, boolean betweenRegisters) {
        if (width == Width.VECTOR) {
            return "vmovups";
        }
        return width.isFloat() && betweenRegisters ? "movaps" : "mov" + width.suffix();
    }

    private void materialize(Constant constant, Placed target) {
        if (constant instanceof Constant.Int number) {
            materialize(number.value(), target);
        } else if (constant instanceof Constant.Null) {
            materialize(0, target);
        } else if (constant instanceof Constant.Real real && Double.doubleToLongBits(real.value()) == 0) {
            write("xorps", target, target);
        } else {
            String mnemonic = target.width().isFloat() ? moveMnemonic(target.width(), false) : "leaq";
            write(mnemonic, new Argument.Static(data.symbolOf(constant)), target);
        }
    }

    // Writing the low half of a register clears the upper, and takes a shorter instruction.
    private void materialize(long value, Placed target) {
        Placed lowHalf = new Placed(target.location(), Width.LONG);
        boolean isRegister = target.location() instanceof Register;
        if (isRegister && value == 0) {
            write("xorl", lowHalf, lowHalf);
        } else if (isRegister && value >>> Integer.SIZE == 0) {
            write("movl", new Immediate(value), lowHalf);
        } else {
            write(
                    Immediate.fits(value) ? moveMnemonic(target.width(), false) : "movabsq",
                    new Immediate(value),
                    target);
        }
    }

    String text(Argument argument) {
        if (argument instanceof Allocated allocated) {
            return text(locationOf(allocated.operand()), allocated.width());
        } else if (argument instanceof Placed placed) {
            return text(placed.location(), placed.width());
        } else if (argument instanceof Immediate immediate) {
            return "$" + immediate.value();
        } else if (argument instanceof Address address) {
            return text(address);
        } else if (argument instanceof Argument.Static memory) {
            return memory.symbol() + "(%rip)";
        } else if (argument instanceof Argument.VectorConstant vector) {
            return data.symbolOf(vector) + "(%rip)";
        }
        return ((Argument.Label) argument).name();
    }

    private String text(Location location, Width width) {
        if (location instanceof Register register) {
            return X86Machine.name(register, width);
        } else if (location instanceof StackSlot slot) {
            return displacement(frame.offset(slot, depth)) + "(%rsp)";
        }
        return data.symbolOf(((Literal) location).constant()) + "(%rip)";
    }

    private String text(Address address) {
        StringBuilder text = new StringBuilder(displacement(address.displacement())).append('(');
        if (address.base() != null) {
            text.append(locationOf(address.base()));
        }
        if (address.index() != null) {
            text.append(',').append(locationOf(address.index()));
        }
        if (address.scale() != 1) {
            text.append(',').append(address.scale());
        }
        return text.append(')').toString();
    }

    private static String displacement(int bytes) {
        return bytes == 0 ? "" : Integer.toString(bytes);
    }
}
