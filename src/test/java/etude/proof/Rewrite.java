package etude.proof;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.ValueRange;
import etude.ir.text.IrPrinter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** A function before and after a pass. */
record Rewrite(Function before, Function after) {
    static Rewrite of(Snippet snippet, Consumer<Function> pass) {
        Function after = snippet.toFunction();
        pass.accept(after);
        return new Rewrite(snippet.toFunction(), after);
    }

    boolean changesSomething() {
        return !IrPrinter.print(before).text().equals(IrPrinter.print(after).text());
    }

    /** Runs both functions on all combinations of edge values, and fails the test if they differ. */
    void testOnEdgeValues() {
        List<List<Constant>> choices =
                before.type().parameters().stream().map(this::edgeValues).toList();
        Cases.product(choices).forEach(arguments -> {
            Outcome expected = Outcome.of(before, arguments);
            if (!(expected instanceof Outcome.Undefined) && !expected.equals(Outcome.of(after, arguments))) {
                throw wrongFor(arguments);
            }
        });
    }

    /** Adds the neighbours of each constant, which may be a bound, and of its last multiples, as it may be a divisor. */
    private List<Constant> edgeValues(Type type) {
        Set<Constant> values = new LinkedHashSet<>(Cases.edgeValues(type));
        for (Instruction instruction : before.instructions()) {
            for (Value operand : instruction.operands()) {
                if (type.isInteger() && operand instanceof Constant.Int constant && constant.value() != 0) {
                    long c = constant.value();
                    ValueRange all = ValueRange.of(type);
                    LongStream.of(c, -c, all.max() / c * c, all.min() / c * c)
                            .flatMap(edge -> LongStream.of(edge - 1, edge, edge + 1))
                            .forEach(value -> values.add(Constant.integer(type, value)));
                }
            }
        }
        return List.copyOf(values);
    }

    AssertionError wrongFor(Object counterexample) {
        return new AssertionError("counterexample: " + counterexample + "\n" + this);
    }

    @Override
    public String toString() {
        return "before: " + IrPrinter.print(before).text() + "after: "
                + IrPrinter.print(after).text();
    }
}
