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
    record Variables(CountedLoop loop, Variable row, Expr length, Variable k, Variable x) {}

    private final PieceBuilder piece;
    private final RandomChoices random;
    private final PortableOperators portable;
    private final FunctionBuilder function;
    private final KernelShape shape;
    private final ArrayOperands arrays;
    private final Type mainType;
    private final boolean mayContinue;
    private final Variable i;
    private final Variable row;
    private final Expr length;
    private final Variable k;
    private final Variable x;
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
        this.i = variables.loop().counter();
        this.row = variables.row();
        this.length = variables.length();
        this.k = variables.k();
        this.x = variables.x();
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
                .add(10, () -> store(access(mainType)))
                .add(2, () -> store(access(KernelShape.elementType(piece))))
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
        int distance = random.between(1, 9);
        Expr index =
                random.pick(List.of(k, k, add(i, distance), add(i, -distance), add(i, k), multiply(i, 2), access(INT)));
        return guarded(arrays.values(mainType, 1), index, 0, 0);
    }

    /** The guard lets the indices through that lie so many places below 0, or above the last index. */
    private Expr guarded(Variable array, Expr index, int below, int above) {
        Expr least = Literal.of(-below);
        Expr greatest = add(size(array), above - 1);
        Expr low =
                random.percent(50) ? test(GREATER_EQUAL, index, least) : test(GREATER, index, Literal.of(-below - 1));
        Expr high = random.percent(50) ? test(LESS_EQUAL, index, greatest) : test(LESS, index, add(size(array), above));
        Expr access = use(element(array, index));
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
                .add(irregular, () -> element(array.get(), subtract(i, add(k, -shape.before()))))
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

    /** The counter plus an offset within the margins, and often at their ends. */
    private Expr near() {
        return add(
                i,
                random.pick(List.of(-shape.before(), shape.after(), random.between(-shape.before(), shape.after()))));
    }
}
