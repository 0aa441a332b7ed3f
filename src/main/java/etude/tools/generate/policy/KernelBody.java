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
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import etude.tools.generate.policy.KernelShape.Overrun;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The statements in the innermost loop of an {@link ArrayKernel}: maps, stencils, conditional stores, reductions, guards
 * and early exits. Reads and writes choose their arrays and their offsets independently, which gives every kind of
 * dependence between iterations.
 */
final class KernelBody {
    /** What the statements may use besides the arrays. */
    record Variables(CountedLoop loop, Variable row, Expr length, Variable k, Variable x, Variable pitch) {}

    private final PieceBuilder piece;
    private final RandomChoices random;
    private final PortableOperators portable;
    private final FunctionBuilder function;
    private final KernelShape shape;
    private final ArrayOperands arrays;
    private final Type mainType;
    private final boolean mayContinue;
    private final boolean isUpward;
    private final Variable i;
    private final Variable row;
    private final Expr length;
    private final Variable k;
    private final Variable x;
    private final Variable pitch;
    private final List<Variable> results = new ArrayList<>();

    KernelBody(
            PieceBuilder piece,
            FunctionBuilder function,
            KernelShape shape,
            ArrayOperands arrays,
            Variables variables) {
        this.piece = piece;
        this.random = piece.random();
        this.portable = piece.portable();
        this.function = function;
        this.shape = shape;
        this.arrays = arrays;
        this.mainType = shape.element();
        this.mayContinue = variables.loop().isFor();
        this.isUpward = variables.loop().isUpward();
        this.i = variables.loop().counter();
        this.row = variables.row();
        this.length = variables.length();
        this.k = variables.k();
        this.x = variables.x();
        this.pitch = variables.pitch();
    }

    /** The variables in which the statements leave their results. */
    List<Variable> results() {
        return results;
    }

    List<Expr> statements() {
        List<Expr> statements = new ArrayList<>();
        boolean isInBounds = shape.overrun() == Overrun.NONE;
        int count = isInBounds ? random.pick(List.of(1, 1, 2, 2, 3)) : random.between(0, 1);
        for (int done = 0; done < count; done++) {
            statements.addAll(Block.itemsOf(step()));
        }
        if (!isInBounds) {
            statements.add(random.percent(70) ? 0 : statements.size(), overrun());
            if (random.percent(40)) {
                statements.add(0, print(i));
            }
        }
        return statements;
    }

    /** The access that leaves the first array. */
    private Expr overrun() {
        Variable array = arrays.first();
        int distance = random.between(1, 3);
        return switch (shape.overrun()) {
            case AT_END -> use(element(array, add(i, shape.after())));
            case AT_INVARIANT_INDEX -> use(element(array, random.percent(50) ? length : add(k, -shape.before() - 1)));
            case IN_GUARD ->
                random.percent(50)
                        ? guarded(array, add(i, -shape.before() - distance), 1, 0)
                        : guarded(array, add(i, shape.after() + distance), 0, 1);
            default -> use(element(array, add(i, -shape.before())));
        };
    }

    private Expr step() {
        int irregular = shape.isPlain() ? 0 : 1;
        return random.<Expr>weighted()
                .add(10, () -> store(place(mainType)))
                .add(2, () -> store(place(KernelShape.elementType(piece))))
                .add(3, () -> onlyIf(condition(), store(place(mainType))))
                .add(3, this::nestedConditions)
                .add(3, shape.margins() > 0, this::recurrence)
                .add(2, this::storeInBothArms)
                .add(8, () -> reduction(value(reducedType(), random.between(0, 1))))
                .add(1, () -> onlyIf(condition(), reduction(value(reducedType(), 1))))
                .add(1 + 2 * irregular, this::carriedValue)
                .add(6 * irregular + 3, this::guardedAccess)
                .add(3 * irregular, this::guardedDivision)
                .add(4 * irregular, () -> onlyIf(condition(), exit()))
                .add(2 * irregular, this::swap)
                .add(irregular, () -> print(access(mainType)))
                .choose();
    }

    /** A reduction of reals has to keep its order, which rules out a vector loop. */
    private Type reducedType() {
        return random.percent(shape.isPlain() && mainType == DOUBLE ? 15 : 75) ? mainType : INT;
    }

    private Expr nestedConditions() {
        Expr inner = random.percent(70) ? onlyIf(condition(), store(place(mainType))) : storeInBothArms();
        return random.percent(70) ? onlyIf(condition(), inner) : either(condition(), store(place(mainType)), inner);
    }

    /** Reads at the index at which the iteration before has stored, in the same array or in another. */
    private Expr recurrence() {
        int lower = random.between(-shape.before(), shape.after() - 1);
        Expr previous = element(arrays.values(mainType, 1), add(i, isUpward ? lower : lower + 1));
        Expr place = element(arrays.values(mainType, 1), add(i, isUpward ? lower + 1 : lower));
        return assign(place, mainType == INT || mainType == DOUBLE ? add(previous, value(mainType, 0)) : previous);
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
        Expr place = place(mainType);
        Expr other = random.percent(50) ? place : place(mainType);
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
                .add(4, () -> assign(total, apply(random.percent(50) ? MIN : MAX, total, item)))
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
        int distance = random.between(1, 9);
        Expr index = random.pick(
                shape.isPlain()
                        ? List.of(k, add(i, distance), add(i, -distance), add(i, k))
                        : List.of(k, k, add(i, distance), add(i, -distance), add(i, k), multiply(i, 2), access(INT)));
        return guarded(arrays.values(mainType, 1), index, 0, 0);
    }

    /** The guard lets the indices through that lie so many places below 0, or above the last index. */
    private Expr guarded(Variable array, Expr index, int below, int above) {
        Expr least = Literal.of(-below);
        Expr greatest = add(size(array), above - 1);
        Expr low =
                random.percent(50) ? test(GREATER_EQUAL, index, least) : test(GREATER, index, Literal.of(-below - 1));
        Expr high = random.percent(50) ? test(LESS_EQUAL, index, greatest) : test(LESS, index, add(size(array), above));
        // Any other access under the guard would keep its own check, and with it the loop would stay scalar.
        Expr access = shape.isPlain() && random.percent(60)
                ? assign(element(array, index), invariant(mainType))
                : use(element(array, index));
        return random.<Expr>weighted()
                .add(1, () -> onlyIf(low, onlyIf(high, access)))
                .add(1, () -> onlyIf(test(IN_RANGE, index, least, greatest), access))
                .add(2, () -> onlyIf(test(AND, low, high), access))
                .add(3, below > 0, () -> onlyIf(high, access))
                .add(1, above > 0, () -> onlyIf(low, access))
                .choose();
    }

    private Expr guardedDivision() {
        Expr divisor = random.percent(60) ? add(k, -shape.before()) : access(INT);
        Expr quotient = apply(random.percent(50) ? DIVIDE : REMAINDER, random.percent(50) ? x : access(INT), divisor);
        return onlyIf(test(random.percent(50) ? NOT_EQUAL : GREATER, divisor, Literal.of(0)), reduction(quotient));
    }

    private Expr exit() {
        return statement(
                random.pick(mayContinue ? List.of(BREAK, BREAK, CONTINUE, RETURN) : List.of(BREAK, BREAK, RETURN)));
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
                .add(1, () -> test(random.pick(COMPARISONS), i, random.percent(50) ? k : divide(length, 2)))
                .add(1, () -> portable.compare(EQUAL, portable.remainder(random.percent(70) ? i : x, 2), 0))
                .choose();
        return random.percent(15) ? portable.not(comparison) : comparison;
    }

    private Expr value(Type type, int depth) {
        if (depth == 0) {
            return random.<Expr>weighted()
                    .add(8, () -> access(type))
                    .add(2, () -> invariant(type))
                    .add(2, type != BOOL, () -> cast(type, i))
                    .add(1, type == INT && mainType != BOOL && !shape.isPlain(), () -> cast(INT, access(mainType)))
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
            return portable.compare(GREATER, x, 50);
        }
        if (random.percent(50)) {
            return number(
                    type,
                    type == INT && random.percent(25)
                            ? piece.edges().any()
                            : piece.edges().small());
        }
        return type == DOUBLE ? divide(cast(DOUBLE, x), 7) : cast(type, random.percent(50) ? x : portable.negate(x));
    }

    // Elements

    /** Where a store goes. In a plain kernel, it mostly meets a load only if the caller passes one array twice. */
    private Expr place(Type type) {
        if (!shape.isPlain()) {
            return access(type);
        }
        Variable array = random.percent(65) ? arrays.unused(type) : arrays.values(type, 1);
        return element(array, random.pick(List.of(i, i, near(), shifted())));
    }

    private Expr access(Type type) {
        int irregular = shape.isPlain() ? 0 : 1;
        Supplier<Variable> array = () -> arrays.values(type, 1);
        return random.<Expr>weighted()
                .add(10, () -> element(array.get(), i))
                .add(12, shape.margins() > 0, () -> element(array.get(), near()))
                .add(1 + 2 * irregular, () -> element(array.get(), subtract(add(length, -1), near())))
                .add(
                        1 + 2 * irregular,
                        () -> element(array.get(), random.percent(60) ? k : Literal.of(random.between(0, 2))))
                .add(3 * irregular, () -> element(arrays.values(type, 2), add(multiply(i, 2), random.between(0, 1))))
                .add(3 * irregular, () -> element(array.get(), element(arrays.indices(), i)))
                .add(
                        irregular,
                        () -> element(
                                array.get(), random.percent(50) ? divide(i, 2) : portable.remainder(add(i, x), length)))
                .add(shape.margins() > 4 ? 12 : 1, () -> element(array.get(), shifted()))
                .add(
                        2,
                        () -> element(
                                arrays.values(type, ArrayKernel.PITCH), add(multiply(i, pitch), random.between(0, 1))))
                .add(
                        20,
                        shape.rows() > 1,
                        () -> element(arrays.values(type, shape.rows()), add(multiply(row, length), near())))
                .add(
                        4 * irregular,
                        shape.rows() > 1,
                        () -> element(arrays.values(type, shape.rows()), add(multiply(i, shape.rows()), row)))
                .add(2, shape.rows() > 1, () -> element(array.get(), row))
                .choose();
    }

    /** The counter plus an offset that only the run knows. It is 0 if k is the first margin. */
    private Expr shifted() {
        return subtract(i, add(k, -shape.before()));
    }

    /** The counter plus an offset within the margins, and often at their ends. */
    private Expr near() {
        return add(
                i,
                random.pick(List.of(-shape.before(), shape.after(), random.between(-shape.before(), shape.after()))));
    }
}
