package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ABS;
import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.ADD_ASSIGN;
import static etude.tools.generate.model.Operator.AND;
import static etude.tools.generate.model.Operator.BREAK;
import static etude.tools.generate.model.Operator.CONTINUE;
import static etude.tools.generate.model.Operator.DIVIDE;
import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.INCREMENT;
import static etude.tools.generate.model.Operator.IN_RANGE;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.LESS_EQUAL;
import static etude.tools.generate.model.Operator.MAX;
import static etude.tools.generate.model.Operator.MIN;
import static etude.tools.generate.model.Operator.MULTIPLY;
import static etude.tools.generate.model.Operator.NEGATE;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.Operator.OR;
import static etude.tools.generate.model.Operator.REMAINDER;
import static etude.tools.generate.model.Operator.RETURN;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static etude.tools.generate.model.Operator.SUBTRACT_ASSIGN;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.onlyIf;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.DOUBLE;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.COMPARISONS;
import static etude.tools.generate.policy.Trees.ORDERINGS;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.either;
import static etude.tools.generate.policy.Trees.element;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.print;
import static etude.tools.generate.policy.Trees.size;
import static etude.tools.generate.policy.Trees.subtract;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import etude.tools.generate.policy.CountedLoop.Bound;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A function with a loop, or a nest of two, over the arrays that it is given. Its first parameters are the length n, an
 * index or a distance k, a stride and a value x. It prints its reductions after the loop.
 *
 * <p>The loop leaves a margin at each end, and the indices stay within that distance of the counter. So a kernel is in
 * bounds if each array has its scale times n elements and k is an index, unless the kernel is made to be off by one.
 */
final class ArrayKernel {
    /** An array parameter, which needs {@code scale * n} elements. */
    record Operand(Variable array, int scale, boolean holdsIndices) {
        Type elementType() {
            return ((Type.Array) array.type()).element();
        }
    }

    /** How a kernel leaves the bounds of its first array. */
    private enum Overrun {
        NONE,
        AT_START,
        AT_END,
        /** A guard lets one index too many through. */
        IN_GUARD,
        /** The stride is so large that the counter wraps around to a negative number. */
        BY_WRAPPING
    }

    private static final int MOST_ARRAYS = 4;

    private final PieceBuilder piece;
    private final RandomChoices random;
    private final Dialect dialect;
    private final FunctionBuilder function;
    private final Overrun overrun;
    private final Variable n;
    private final Variable k;
    private final Variable x;
    private final List<Operand> operands = new ArrayList<>();
    private final List<Variable> results = new ArrayList<>();
    private final Type mainType;
    private final int before;
    private final int after;
    private final int rows;
    private final long stride;
    private final Expr length;
    private final Variable row;
    private final CountedLoop loop;
    private final Variable i;
    private final Callee callee;

    /** A plain kernel has only the indices and statements that a vectorizer is expected to handle. */
    private final boolean isPlain;

    ArrayKernel(PieceBuilder piece, boolean isOffByOne) {
        this.piece = piece;
        random = piece.random();
        dialect = piece.dialect();
        function = piece.function("kernel");
        overrun = !isOffByOne
                ? Overrun.NONE
                : random.<Overrun>weighted()
                        .add(4, () -> Overrun.AT_START)
                        .add(5, () -> Overrun.AT_END)
                        .add(2, () -> Overrun.IN_GUARD)
                        .add(1, () -> Overrun.BY_WRAPPING)
                        .choose();
        isPlain = random.percent(55);
        n = function.parameter("n", INT);
        k = function.parameter("k", INT);
        Variable strideParameter = function.parameter("stride", INT);
        x = function.parameter("x", INT);
        mainType = elementType();
        before = overrun == Overrun.BY_WRAPPING ? 1 : chooseMargin();
        after = chooseMargin();
        rows = !isOffByOne && random.percent(20) ? random.between(2, 3) : 1;
        Variable lead = newOperand(mainType, 1, false).array();
        length = random.percent(isOffByOne ? 80 : 55) ? size(lead) : n;
        stride = overrun == Overrun.BY_WRAPPING ? piece.edges().largest() : random.between(1, 3);
        Expr step = overrun == Overrun.BY_WRAPPING || random.percent(isPlain ? 5 : 30)
                ? random.percent(50) ? strideParameter : Literal.of(stride)
                : Literal.of(1);
        row = function.variable("row", INT);
        loop = new CountedLoop(
                function, random, step, overrun == Overrun.BY_WRAPPING || random.percent(isOffByOne ? 85 : 72));
        i = loop.counter();
        callee = define(lead);
    }

    Callee callee() {
        return callee;
    }

    List<Operand> operands() {
        return operands;
    }

    /** The least k at which the loop may start. */
    int margin() {
        return before;
    }

    /** By how much the trip count is less than n. */
    int margins() {
        return before + after;
    }

    int rows() {
        return rows;
    }

    long stride() {
        return stride;
    }

    private int chooseMargin() {
        return random.percent(overrun == Overrun.NONE ? 45 : 80) ? 0 : random.pick(List.of(1, 1, 1, 2, 2, 3, 4, 7, 8));
    }

    private Type elementType() {
        return random.pick(Stream.of(INT, INT, INT, INT, INT, DOUBLE, DOUBLE, DOUBLE, BYTE, BOOL)
                .filter(piece.basicTypes()::contains)
                .toList());
    }

    private Callee define(Variable lead) {
        List<Expr> body = new ArrayList<>();
        if (overrun != Overrun.NONE) {
            if (random.percent(40)) {
                body.add(print(i));
            }
            body.add(
                    overrun == Overrun.IN_GUARD
                            ? guardedAccess()
                            : use(element(lead, add(i, overrun == Overrun.AT_END ? after : -before))));
        }
        for (int count = overrun == Overrun.NONE ? random.pick(List.of(1, 1, 2, 2, 3)) : random.between(0, 1);
                count > 0;
                count--) {
            body.addAll(random.between(0, body.size()) == 0 ? 0 : body.size(), Block.itemsOf(step()));
        }
        Bound first = new Bound(random.percent(20) ? k : Literal.of(before), overrun == Overrun.AT_START ? -1 : 0);
        if (rows > 1 && random.percent(30)) {
            first = new Bound(row, before);
        }
        List<Expr> nest = loop.around(first, new Bound(length, (overrun == Overrun.AT_END ? 1 : 0) - after), body);
        if (rows > 1) {
            function.add(new For(row.name(), Literal.of(0), Literal.of(rows), false, new Block(nest)));
        } else {
            nest.forEach(function::add);
        }
        if (!loop.isFor() && random.percent(60)) {
            results.add(i);
        }
        results.forEach(result -> function.add(print(result)));
        return function.finish();
    }

    // Statements

    private Expr step() {
        int irregular = isPlain ? 0 : 1;
        return random.<Expr>weighted()
                .add(10, () -> store(access(mainType)))
                .add(2, () -> store(access(elementType())))
                .add(3, () -> onlyIf(condition(), store(access(mainType))))
                .add(2, this::storeInBothArms)
                .add(6, () -> reduction(value(random.percent(75) ? mainType : INT, 1)))
                .add(1, () -> onlyIf(condition(), reduction(value(mainType, 1))))
                .add(2, this::carriedValue)
                .add(8 * irregular + 1, this::guardedAccess)
                .add(3 * irregular, this::guardedDivision)
                .add(4 * irregular, () -> onlyIf(condition(), exit()))
                .add(2 * irregular, this::swap)
                .add(irregular, () -> print(access(mainType)))
                .choose();
    }

    private Expr use(Expr element) {
        return random.percent(50) ? store(element) : reduction(element);
    }

    private Expr store(Expr place) {
        Expr value = value(place.type(), random.between(0, 2));
        return place.type().isNumber() && random.percent(25)
                ? statement(random.percent(70) ? ADD_ASSIGN : SUBTRACT_ASSIGN, place, value)
                : assign(place, value);
    }

    private Expr storeInBothArms() {
        Expr place = access(mainType);
        Expr other = random.percent(50) ? place : access(mainType);
        return either(condition(), assign(place, value(mainType, 0)), assign(other, value(mainType, 0)));
    }

    private Expr swap() {
        Expr one = access(mainType);
        Expr other = access(mainType);
        Variable saved = result("saved", mainType);
        return block(assign(saved, one), assign(one, other), assign(other, saved));
    }

    /** A variable that one iteration leaves for the next: the previous element, a running sum or a second counter. */
    private Expr carriedValue() {
        Variable carried = result("carried", mainType);
        Expr next = mainType.isNumber() && random.percent(60) ? add(carried, value(mainType, 0)) : access(mainType);
        Expr store = assign(access(mainType), carried);
        return random.percent(50) ? block(store, assign(carried, next)) : block(assign(carried, next), store);
    }

    private Expr reduction(Expr element) {
        if (element.type() == BOOL) {
            Variable count = result("count", INT);
            Variable flag = result("flag", BOOL);
            return random.percent(60)
                    ? onlyIf(element, statement(INCREMENT, count))
                    : assign(flag, test(random.percent(50) ? AND : OR, flag, element));
        }
        Expr item = element.type() == BYTE ? cast(INT, element) : element;
        Variable total = result("total", item.type());
        Expr isBetter = test(random.pick(ORDERINGS), item, total);
        return random.<Expr>weighted()
                .add(5, () -> statement(ADD_ASSIGN, total, item))
                .add(1, () -> assign(total, random.percent(50) ? subtract(total, item) : subtract(item, total)))
                .add(1, () -> assign(total, random.percent(50) ? hash(total, item) : multiply(total, item)))
                .add(2, () -> assign(total, apply(random.percent(50) ? MIN : MAX, total, item)))
                .add(2, () -> onlyIf(isBetter, assign(total, item)))
                .add(
                        1,
                        () -> new If(
                                isBetter, block(assign(total, item), assign(result("position", INT), i)), Block.EMPTY))
                .add(2, () -> onlyIf(condition(), statement(INCREMENT, result("count", INT))))
                .add(1, () -> assign(total, item))
                .choose();
    }

    /** A variable that is printed after the loop. It seldom starts at the identity of its reduction. */
    private Variable result(String word, Type type) {
        Variable result = type == INT && piece.has(LanguageFeature.GLOBALS) && random.percent(12)
                ? piece.global(word, Literal.of(random.between(0, 9)))
                : function.local(
                        word, random.percent(30) ? Literal.simplest(type).orElseThrow() : invariant(type));
        results.add(result);
        return result;
    }

    /** An access that only its guard keeps in bounds. */
    private Expr guardedAccess() {
        Variable array = overrun == Overrun.IN_GUARD
                ? operands.get(0).array()
                : operand(mainType, 1).array();
        int distance = random.between(1, 9);
        Expr index = overrun == Overrun.IN_GUARD
                ? add(i, random.percent(50) ? after + distance : -before - distance)
                : random.pick(
                        List.of(k, k, add(i, distance), add(i, -distance), add(i, k), multiply(i, 2), access(INT)));
        int slack = overrun == Overrun.IN_GUARD ? 1 : 0;
        Expr low = random.percent(50)
                ? test(GREATER_EQUAL, index, Literal.of(-slack))
                : test(GREATER, index, Literal.of(-1 - slack));
        Expr high = random.percent(50)
                ? test(LESS_EQUAL, index, add(size(array), slack - 1))
                : test(LESS, index, add(size(array), slack));
        Expr access = use(element(array, index));
        return switch (random.between(0, 3)) {
            case 0 -> onlyIf(low, onlyIf(high, access));
            case 1 -> onlyIf(test(IN_RANGE, index, Literal.of(-slack), add(size(array), slack - 1)), access);
            default -> onlyIf(test(AND, low, high), access);
        };
    }

    private Expr guardedDivision() {
        Expr divisor = random.percent(60) ? add(k, -before) : access(INT);
        Expr quotient = apply(random.percent(50) ? DIVIDE : REMAINDER, random.percent(50) ? x : access(INT), divisor);
        return onlyIf(test(random.percent(50) ? NOT_EQUAL : GREATER, divisor, Literal.of(0)), reduction(quotient));
    }

    private Expr exit() {
        return statement(
                random.pick(loop.isFor() ? List.of(BREAK, BREAK, CONTINUE, RETURN) : List.of(BREAK, BREAK, RETURN)));
    }

    // Values

    private Expr condition() {
        if (mainType == BOOL && random.percent(70)) {
            return access(BOOL);
        }
        Type type = mainType == BOOL ? INT : mainType;
        Expr comparison = random.<Expr>weighted()
                .add(
                        4,
                        () -> test(
                                random.pick(COMPARISONS),
                                access(type),
                                Literal.simplest(type).orElseThrow()))
                .add(4, () -> test(random.pick(COMPARISONS), access(type), value(type, 0)))
                .add(1, () -> test(random.pick(COMPARISONS), i, random.percent(50) ? k : divide(n, 2)))
                .add(1, () -> dialect.compare(EQUAL, dialect.remainder(random.percent(70) ? i : x, 2), 0))
                .choose();
        return random.percent(15) ? dialect.not(comparison) : comparison;
    }

    private Expr value(Type type, int depth) {
        if (depth == 0) {
            return random.<Expr>weighted()
                    .add(8, () -> access(type))
                    .add(2, () -> invariant(type))
                    .add(1, type != BOOL, () -> cast(type, i))
                    .add(1, type == INT && mainType != BOOL, () -> cast(INT, access(mainType)))
                    .choose();
        }
        if (type == BOOL) {
            return random.percent(50)
                    ? condition()
                    : test(random.pick(List.of(AND, OR, NOT_EQUAL)), access(BOOL), value(BOOL, depth - 1));
        }
        Expr left = value(type, depth - 1);
        Expr right = value(type, 0);
        Type result = type == BYTE ? INT : type;
        return cast(
                type,
                random.<Expr>weighted()
                        .add(
                                10,
                                () -> Operation.of(
                                        random.pick(List.of(ADD, ADD, SUBTRACT, MULTIPLY)), result, left, right))
                        .add(1, () -> divide(cast(result, left), random.pick(List.of(2, 3, 4, 8))))
                        .add(1, () -> apply(random.percent(50) ? NEGATE : ABS, cast(result, left)))
                        .add(1, type != BYTE, () -> apply(random.percent(50) ? MIN : MAX, left, right))
                        .add(2, () -> new If(condition(), left, right))
                        .choose());
    }

    private Expr invariant(Type type) {
        if (type == BOOL) {
            return dialect.compare(GREATER, x, 50);
        }
        if (random.percent(50)) {
            return number(
                    type,
                    type == INT && random.percent(25)
                            ? piece.edges().any()
                            : piece.edges().small());
        }
        return type == DOUBLE ? divide(cast(DOUBLE, x), 7) : cast(type, random.percent(50) ? x : dialect.negate(x));
    }

    // Elements

    private Expr access(Type type) {
        int irregular = isPlain ? 0 : 1;
        Supplier<Variable> array = () -> operand(type, 1).array();
        return random.<Expr>weighted()
                .add(10, () -> element(array.get(), i))
                .add(12, margins() > 0, () -> element(array.get(), near()))
                .add(1 + 2 * irregular, () -> element(array.get(), subtract(add(length, -1), near())))
                .add(
                        1 + 2 * irregular,
                        () -> element(array.get(), random.percent(60) ? k : Literal.of(random.between(0, 2))))
                .add(3 * irregular, () -> element(operand(type, 2).array(), add(multiply(i, 2), random.between(0, 1))))
                .add(3 * irregular, () -> element(array.get(), element(indexArray(), i)))
                .add(
                        irregular,
                        () -> element(
                                array.get(), random.percent(50) ? divide(i, 2) : dialect.remainder(add(i, x), length)))
                .add(irregular, () -> element(array.get(), subtract(i, add(k, -before))))
                .add(20, rows > 1, () -> element(operand(type, rows).array(), add(multiply(row, length), near())))
                .add(4 * irregular, rows > 1, () -> element(operand(type, rows).array(), add(multiply(i, rows), row)))
                .add(2, rows > 1, () -> element(array.get(), row))
                .choose();
    }

    /** The counter plus an offset within the margins, and often at their ends. */
    private Expr near() {
        return add(i, random.pick(List.of(-before, after, random.between(-before, after))));
    }

    private Operand operand(Type type, int scale) {
        List<Operand> fitting = operands.stream()
                .filter(operand -> operand.elementType() == type && operand.scale() == scale && !operand.holdsIndices())
                .toList();
        boolean isNew = fitting.isEmpty() || (operands.size() < MOST_ARRAYS && random.percent(45 / fitting.size()));
        return isNew ? newOperand(type, scale, false) : random.pick(fitting);
    }

    private Variable indexArray() {
        return operands.stream()
                .filter(Operand::holdsIndices)
                .findFirst()
                .orElseGet(() -> newOperand(INT, 1, true))
                .array();
    }

    private Operand newOperand(Type type, int scale, boolean holdsIndices) {
        Operand operand = new Operand(
                function.parameter(holdsIndices ? "order" : "a", new Type.Array(type)), scale, holdsIndices);
        operands.add(operand);
        return operand;
    }
}
