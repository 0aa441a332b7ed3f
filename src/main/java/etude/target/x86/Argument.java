package etude.target.x86;

import etude.codegen.machine.Location;
import etude.codegen.machine.MachineOperation.Names;
import etude.codegen.machine.Operand;
import etude.ir.Constant;
import etude.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operand as the assembly shows it: a register, an immediate, an address or a label. */
sealed interface Argument {
    /** Its text before register allocation, with the names of values in place of registers. */
    default String word(Names names) {
        if (this instanceof Allocated allocated) {
            return names.of(allocated.operand);
        }
        if (this instanceof Immediate immediate) {
            return "$" + immediate.value;
        }
        if (this instanceof Address address) {
            String base = address.base == null ? "" : names.of(address.base);
            String index = address.index == null ? "" : "," + names.of(address.index) + "," + address.scale;
            return (address.displacement == 0 ? "" : address.displacement) + "(" + base + index + ")";
        }
        if (this instanceof Placed placed) {
            return placed.location.toString();
        }
        if (this instanceof VectorConstant constant) {
            return constant.lanes.toString();
        }
        return this instanceof Static memory ? memory.symbol : ((Label) this).name;
    }

    /** Wherever the allocator puts an operand: a register of the given width, a stack slot or a constant in memory. */
    record Allocated(Operand operand, Width width) implements Argument {
        Allocated(Operand operand) {
            this(operand, Width.of(operand.value().type()));
        }

        Allocated as(Width other) {
            return new Allocated(operand, other);
        }
    }

    /** A location that is known without the allocator. */
    record Placed(Location location, Width width) implements Argument {}

    /** A number within the instruction. There is room for 32 bits, which are sign-extended. */
    record Immediate(long value) implements Argument {
        /** The value as an immediate, or null if it cannot be one. */
        static @Nullable Immediate of(Value value) {
            if (value instanceof Constant.Int number && fits(number.value())) {
                return new Immediate(number.value());
            }
            return value instanceof Constant.Null ? new Immediate(0) : null;
        }

        static boolean fits(long value) {
            return value == (int) value;
        }
    }

    /** The addressing mode {@code base + index * scale + displacement}, where the scale is 1, 2, 4 or 8. */
    record Address(@Nullable Operand base, @Nullable Operand index, int scale, int displacement) implements Argument {
        Address(Operand base, int displacement) {
            this(base, null, 1, displacement);
        }
    }

    /** The memory at a symbol, addressed relative to the instruction so that the program can be loaded anywhere. */
    record Static(String symbol) implements Argument {}

    /** Four lanes of 64 bits in the program's constant data. */
    record VectorConstant(List<Long> lanes) implements Argument, VectorTree {
        boolean isZero() {
            return lanes.equals(List.of(0L, 0L, 0L, 0L));
        }
    }

    /** A place in the code. */
    record Label(String name) implements Argument {}
}
