package etude.tools.generate.model;

import static etude.tools.generate.model.Expr.Nothing.NULL;
import static etude.tools.generate.model.Expr.Nothing.UNIT;
import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Rules.Logic;
import etude.tools.generate.model.Store.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * The operators that use memory, jump, or decide which of their operands are evaluated. The others only compute a value
 * from values, and are {@link Primitives}.
 */
final class EffectfulOperations {
    private final Evaluator evaluator;
    private final Rules rules;
    private final Store memory;
    private final Primitives primitives;

    EffectfulOperations(Evaluator evaluator, Rules rules, Store memory, Primitives primitives) {
        this.evaluator = evaluator;
        this.rules = rules;
        this.memory = memory;
        this.primitives = primitives;
    }

    /** The value of an operation. Where its right operand is in tail position, that may be a pending call. */
    Object apply(Operation operation, Scope<Cell> scope) {
        if (operation.operator().assigns()) {
            Object value = assign(operation, scope);
            return operation.type() == Type.Basic.UNIT ? UNIT : value;
        }
        return switch (operation.operator()) {
            case AND, OR -> logic(operation, scope);
            case ELVIS -> {
                Object left = evaluator.evaluate(operation.operand(0), scope);
                yield left == NULL ? evaluator.evaluate(operation.operand(1), scope) : left;
            }
            case ADDRESS -> place(operation.operand(0), scope);
            case DEREFERENCE, INDEX -> memory.read(place(operation, scope));
            case NEW -> memory.allocateOnHeap(evaluator.evaluate(operation.operand(0), scope));
            case DELETE -> {
                memory.delete((Cell) evaluator.evaluate(operation.operand(0), scope));
                yield UNIT;
            }
            case READ -> {
                Literal line = (Literal) operation.operand(0);
                memory.readLine(line.asInput());
                yield line.value();
            }
            case NEW_RANDOM -> new Random((Long) evaluator.evaluate(operation.operand(0), scope));
            case NEXT_INT -> nextInt(operands(operation.children(), scope));
            case NEW_ARRAY -> newArray(operation, scope);
            case SIZE -> (long) ((Cell[]) evaluator.evaluate(operation.operand(0), scope)).length;
            case PRINT -> {
                Expr printed = operation.operand(0);
                memory.printLine(primitives.text(evaluator.evaluate(printed, scope), printed.type()));
                yield UNIT;
            }
            case DISCARD -> {
                evaluator.evaluate(operation.operand(0), scope);
                yield UNIT;
            }
            case RETURN -> throw new Jump(Jump.Kind.RETURN, evaluator.evaluate(new Block(operation.children()), scope));
            case BREAK -> throw new Jump(Jump.Kind.BREAK);
            case CONTINUE -> throw new Jump(Jump.Kind.CONTINUE);
            default -> primitives.apply(operation, operands(operation.children(), scope));
        };
    }

    /** Evaluates operands, and rejects the program if it depends on an order that the rules leave unspecified. */
    List<Object> operands(List<Expr> operands, Scope<Cell> scope) {
        return memory.evaluate(operands, rules.operands(), operand -> evaluator.evaluate(operand, scope));
    }

    private Object logic(Operation operation, Scope<Cell> scope) {
        int start = memory.now();
        boolean left = evaluator.holds(operation.operand(0), scope);
        boolean decides = left == operation.is(Operator.OR);
        if (rules.logic() == Logic.SHORT_CIRCUIT) {
            return decides ? left : evaluator.begin(operation.operand(1), scope);
        }
        Supplier<Object> right =
                () -> memory.after(start, rules.operands(), () -> evaluator.evaluate(operation.operand(1), scope));
        Object value = decides && rules.logic() == Logic.OPEN ? memory.withoutEffects(right) : right.get();
        return decides ? left : value;
    }

    private static long nextInt(List<Object> operands) {
        Random generator = (Random) operands.get(0);
        if (operands.size() == 1) {
            return generator.nextInt();
        }
        long bound = (Long) operands.get(1);
        Jump.failUnless(1 <= bound && bound <= Integer.MAX_VALUE);
        return generator.nextInt((int) bound);
    }

    private Cell[] newArray(Operation operation, Scope<Cell> scope) {
        long size = (Long) evaluator.evaluate(operation.operand(0), scope);
        Jump.failUnless(size >= 0);
        require(size <= rules.steps(), "an array is too large");
        Cell[] elements = new Cell[(int) size];
        Arrays.setAll(elements, i -> memory.allocate(evaluator.evaluate(operation.operand(1), scope)));
        return elements;
    }

    private Object assign(Operation operation, Scope<Cell> scope) {
        Expr target = operation.operand(0);
        int start = memory.now();
        Supplier<Cell> place = locate(target, scope);
        if (operation.is(Operator.ASSIGN)) {
            Object value = memory.after(start, rules.operands(), () -> evaluator.evaluate(operation.operand(1), scope));
            memory.write(place.get(), value);
            return value;
        }
        Object old = memory.read(place.get());
        Object amount =
                operation.children().size() == 1 ? (Object) 1L : evaluator.evaluate(operation.operand(1), scope);
        boolean adds = operation.is(Operator.ADD_ASSIGN) || operation.is(Operator.INCREMENT);
        memory.write(
                place.get(),
                target.type() == Type.Basic.STRING
                        ? primitives.join(operation.children(), List.of(old, amount))
                        : primitives.arithmetic(adds ? Operator.ADD : Operator.SUBTRACT, old, amount, target.type()));
        return old;
    }

    private Cell place(Expr place, Scope<Cell> scope) {
        return locate(place, scope).get();
    }

    /**
     * Evaluates the parts of a place (an l-value). An index is checked later, because an assignment first evaluates its
     * right side.
     */
    private Supplier<Cell> locate(Expr place, Scope<Cell> scope) {
        if (place instanceof Variable variable) {
            return scope.find(variable.name())::orElseThrow;
        }
        List<Object> parts = operands(place.children(), scope);
        if (parts.get(0) instanceof Cell target) {
            return () -> target;
        }
        Cell[] elements = (Cell[]) parts.get(0);
        long index = (Long) parts.get(1);
        return () -> {
            Jump.failUnless(0 <= index && index < elements.length);
            return elements[(int) index];
        };
    }
}
