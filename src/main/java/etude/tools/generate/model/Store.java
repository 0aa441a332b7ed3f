package etude.tools.generate.model;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Rules.Order;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * The variables, the input and the output of a run. It detects when the run depends on an order of evaluation that the rules leave
 * unspecified.
 *
 * <p>Every access gets a time stamp. While an operand is evaluated, the time stamps of the operands before it form an
 * <em>unordered span</em>: another compiler may evaluate those operands afterwards. So an access is rejected if the
 * same cell was accessed within such a span and one of the two accesses is a write. Input and output count as one more cell.
 */
final class Store {
    /** A variable, an array's element, or what a pointer points to. */
    static final class Cell {
        private final int created;
        private final List<Integer> readsSinceWrite = new ArrayList<>();
        private int written = -1;
        private Object value;
        private boolean isOnHeap;
        private boolean isDeleted;

        private Cell(Object value, int created) {
            this.value = value;
            this.created = created;
        }
    }

    private record UnorderedSpan(int start, int end, Order order) {}

    private final Deque<UnorderedSpan> spans = new ArrayDeque<>();
    private final StringBuilder input = new StringBuilder();
    private final StringBuilder output = new StringBuilder();
    private int lastTransfer = -1;
    private int time;

    /**
     * Cells that were created before this time may not be written, because short-circuiting might skip the code that is
     * running.
     */
    private int frozenBefore;

    /** False if the rules fix every order, so that reads need not be recorded. */
    private final boolean recordsReads;

    Store(Rules rules) {
        recordsReads = rules.operands() != Order.LEFT_TO_RIGHT || rules.arguments() != Order.LEFT_TO_RIGHT;
    }

    Cell allocate(Object value) {
        return new Cell(value, time++);
    }

    Cell allocateOnHeap(Object value) {
        Cell cell = allocate(value);
        cell.isOnHeap = true;
        return cell;
    }

    /** Deleting counts as a write, so its order matters in the same way. */
    void delete(Cell cell) {
        Jump.failUnless(cell.isOnHeap);
        write(cell, cell.value);
        cell.isDeleted = true;
    }

    Object read(Cell cell) {
        Jump.failUnless(!cell.isDeleted);
        if (recordsReads) {
            requireOrdered(cell.written, false);
            cell.readsSinceWrite.add(time++);
        }
        return cell.value;
    }

    void write(Cell cell, Object value) {
        Jump.failUnless(!cell.isDeleted);
        require(cell.created >= frozenBefore, "an assignment depends on short-circuiting");
        requireOrdered(cell.written, false);
        cell.readsSinceWrite.forEach(read -> requireOrdered(read, false));
        cell.readsSinceWrite.clear();
        cell.written = time++;
        cell.value = value;
    }

    void printLine(String text) {
        transferLine(text, output);
    }

    /** Records that the program reads this line. */
    void readLine(String text) {
        transferLine(text, input);
    }

    private void transferLine(String text, StringBuilder stream) {
        require(frozenBefore == 0, "output depends on short-circuiting");
        requireOrdered(lastTransfer, true);
        lastTransfer = time++;
        stream.append(text).append('\n');
    }

    String input() {
        return input.toString();
    }

    String output() {
        return output.toString();
    }

    /**
     * Evaluates operands from left to right, and rejects the program if it depends on that more than the given order
     * allows.
     */
    List<Object> evaluate(List<Expr> operands, Order order, java.util.function.Function<Expr, Object> evaluator) {
        int start = time;
        List<Object> values = new ArrayList<>(operands.size());
        for (Expr operand : operands) {
            values.add(
                    order == Order.LEFT_TO_RIGHT
                            ? evaluator.apply(operand)
                            : after(start, order, () -> evaluator.apply(operand)));
        }
        return values;
    }

    int now() {
        return time;
    }

    /** Evaluates an operand. The evaluation of the operands before it began at the time {@code start}. */
    Object after(int start, Order order, Supplier<Object> operand) {
        if (order == Order.LEFT_TO_RIGHT || start == time) {
            return operand.get();
        }
        spans.push(new UnorderedSpan(start, time, order));
        try {
            return operand.get();
        } finally {
            spans.pop();
        }
    }

    /**
     * Evaluates an operand that another compiler may skip, and rejects the program if the operand has a side effect.
     */
    Object withoutEffects(Supplier<Object> operand) {
        int before = frozenBefore;
        frozenBefore = ++time;
        try {
            return operand.get();
        } finally {
            frozenBefore = before;
        }
    }

    private void requireOrdered(int earlier, boolean isOutput) {
        for (UnorderedSpan span : spans) {
            boolean isOpen = !isOutput || span.order() == Order.OPEN;
            require(!isOpen || earlier < span.start() || earlier >= span.end(), "the order of evaluation matters");
        }
    }
}
