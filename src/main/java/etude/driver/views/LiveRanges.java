package etude.driver.views;

import etude.codegen.CompiledFunction;
import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachinePrinter;
import etude.codegen.machine.Register;
import etude.codegen.machine.VirtualRegister;
import etude.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the register allocator keeps each value of one function.
 *
 * @param instructions the machine IR as the allocator was given it: before its moves, and before the blocks are laid out
 * @param values those that are ever in a register or on the stack, in the order in which they come alive
 */
public record LiveRanges(String name, Span span, List<Line> instructions, List<Value> values) {
    /** One instruction, with the label of the block that it starts, if it starts one. */
    public record Line(String text, Span span, @Nullable String block) {}

    /** One value. Its span is that of the first instruction that mentions it, if any does. */
    public record Value(String name, @Nullable Span span, List<Stay> stays) {}

    /**
     * A stretch for which a value is in one place. Instruction {@code i} lies between the positions {@code i} and
     * {@code i + 1}, reads in its middle third, and writes in its last. {@code to} is not included.
     */
    public record Stay(double from, double to, String location, boolean inRegister) {}

    public static LiveRanges of(CompiledFunction compiled, Span span) {
        MachinePrinter printer = new MachinePrinter(compiled.function());
        List<Line> lines = new ArrayList<>();
        Map<VirtualRegister, Span> origins = new HashMap<>();
        for (MachineBlock block : compiled.function().blocks()) {
            String label = printer.label(block);
            for (MachineInstruction instruction : block.instructions()) {
                lines.add(new Line(printer.instruction(instruction, block), instruction.span(), label));
                instruction.operands().forEach(operand -> origins.putIfAbsent(operand.value(), instruction.span()));
                label = null;
            }
        }
        List<Value> values = new ArrayList<>();
        staysByValue(compiled.allocation())
                .forEach((value, stays) -> values.add(new Value(printer.name(value), origins.get(value), stays)));
        values.sort(Comparator.comparingDouble(value -> value.stays().get(0).from()));
        return new LiveRanges(compiled.function().name(), span, List.copyOf(lines), List.copyOf(values));
    }

    private static Map<VirtualRegister, List<Stay>> staysByValue(Allocation allocation) {
        Map<VirtualRegister, List<Stay>> stays = new LinkedHashMap<>();
        for (Allocation.Stay stay : allocation.stays()) {
            Location location = stay.location();
            if (!(location instanceof Literal)) {
                append(
                        stays.computeIfAbsent(stay.value(), value -> new ArrayList<>()),
                        new Stay(
                                position(stay.from()),
                                position(stay.to()),
                                location.toString(),
                                location instanceof Register));
            }
        }
        stays.replaceAll((value, list) -> List.copyOf(list));
        return stays;
    }

    /** The allocator may cut a range and then give both pieces the same place, which to a reader is one stay. */
    private static void append(List<Stay> stays, Stay next) {
        Stay last = stays.isEmpty() ? null : stays.get(stays.size() - 1);
        if (last != null && last.to() == next.from() && last.location().equals(next.location())) {
            stays.set(stays.size() - 1, new Stay(last.from(), next.to(), next.location(), next.inRegister()));
        } else {
            stays.add(next);
        }
    }

    private static double position(int point) {
        return (double) point / Allocation.Stay.POINTS_PER_INSTRUCTION;
    }
}
