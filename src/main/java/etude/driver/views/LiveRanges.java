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
 * @param instructions the machine IR as the allocator was given it: before its moves, and before the blocks are laid
 *     out
 * @param values those that are ever in a register or on the stack, in the order in which they become live
 */
public record LiveRanges(String name, Span span, List<Line> instructions, List<Value> values) {
    /** One instruction, with the label of the block that it starts, if it starts one. */
    public record Line(String text, Span span, @Nullable String block) {}

    /** One value. Its span is that of the first instruction that mentions it, if any does. */
    public record Value(String name, @Nullable Span span, List<LiveInterval> intervals) {}

    /**
     * A live interval: a part of a value's live range during which the value is in one location. Instruction {@code i}
     * lies between the positions {@code i} and {@code i + 1}, reads in its middle third, and writes in its last.
     * {@code to} is not included.
     */
    public record LiveInterval(double from, double to, String location, boolean inRegister) {}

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
        intervalsByValue(compiled.allocation())
                .forEach((value, intervals) ->
                        values.add(new Value(printer.name(value), origins.get(value), intervals)));
        values.sort(Comparator.comparingDouble(value -> value.intervals().get(0).from()));
        return new LiveRanges(compiled.function().name(), span, List.copyOf(lines), List.copyOf(values));
    }

    private static Map<VirtualRegister, List<LiveInterval>> intervalsByValue(Allocation allocation) {
        Map<VirtualRegister, List<LiveInterval>> intervals = new LinkedHashMap<>();
        for (Allocation.LiveInterval interval : allocation.intervals()) {
            Location location = interval.location();
            if (!(location instanceof Literal)) {
                append(
                        intervals.computeIfAbsent(interval.value(), value -> new ArrayList<>()),
                        new LiveInterval(
                                position(interval.from()),
                                position(interval.to()),
                                location.toString(),
                                location instanceof Register));
            }
        }
        intervals.replaceAll((value, list) -> List.copyOf(list));
        return intervals;
    }

    /** The allocator may split a range and then give both parts the same location. They are shown as one interval. */
    private static void append(List<LiveInterval> intervals, LiveInterval next) {
        LiveInterval last = intervals.isEmpty() ? null : intervals.get(intervals.size() - 1);
        if (last != null && last.to() == next.from() && last.location().equals(next.location())) {
            intervals.set(
                    intervals.size() - 1, new LiveInterval(last.from(), next.to(), next.location(), next.inRegister()));
        } else {
            intervals.add(next);
        }
    }

    private static double position(int point) {
        return (double) point / Allocation.LiveInterval.POINTS_PER_INSTRUCTION;
    }
}
