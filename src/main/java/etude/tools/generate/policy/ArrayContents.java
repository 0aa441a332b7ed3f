package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.MAX;
import static etude.tools.generate.model.Operator.NEW_ARRAY;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.DOUBLE;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.element;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.size;
import static etude.tools.generate.policy.Trees.subtract;

import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the functions that fill arrays with irregular values, and those that show every element by a checksum. */
final class ArrayContents {
    /** Multiplying a fraction by this brings all its bits before the point. */
    private static final double FRACTION_SCALE = 0x1p62;

    private final PieceBuilder piece;
    private final RandomChoices random;
    private final PortableOperators portable;
    private final Map<Type, DefinedFunction> fillers = new HashMap<>();
    private final Map<Type, DefinedFunction> checksums = new HashMap<>();

    ArrayContents(PieceBuilder piece) {
        this.piece = piece;
        this.random = piece.random();
        this.portable = piece.portable();
    }

    Expr values(Type element, Expr length, Expr seed) {
        return fillers.computeIfAbsent(element, this::filler).call(length, seed);
    }

    /** Indices below a bound. Some are repeated, so that indirect stores collide. */
    Expr indices(Expr length, Expr bound, Expr seed) {
        FunctionBuilder function = piece.function("indices");
        Variable n = function.parameter("n", INT);
        Variable limit = function.parameter("limit", INT);
        Variable start = function.parameter("seed", INT);
        Variable i = function.variable("i", INT);
        Expr index = portable.remainder(
                add(multiply(i, random.percent(50) ? i : start), start), apply(MAX, limit, Literal.of(1)));
        return filled(function, n, i, index).call(length, bound, seed);
    }

    private DefinedFunction filler(Type element) {
        FunctionBuilder function = piece.function("filled");
        Variable n = function.parameter("n", INT);
        Variable seed = function.parameter("seed", INT);
        Variable i = function.variable("i", INT);
        Expr wide = multiply(add(i, seed), piece.edges().arbitrary());
        Expr narrow = portable.remainder(wide, random.pick(List.of(7, 19, 101, 1009)));
        Expr value = switch ((Type.Basic) element) {
            case BOOL -> portable.compare(GREATER, narrow, 0);
            case BYTE -> cast(BYTE, wide);
            case DOUBLE -> real(narrow);
            default -> random.percent(35) ? wide : add(narrow, multiply(sign(seed), 2_000));
        };
        return filled(function, n, i, value);
    }

    /** Mostly 0. Otherwise it moves all elements to one side of zero, which tests where a minimum or a maximum starts. */
    private Expr sign(Expr seed) {
        return divide(add(portable.remainder(seed, 5), -2), 2);
    }

    /** Quotients that are rounded. Some fills also give zeros of both signs, or NaN and the infinities. */
    private Expr real(Expr integer) {
        Expr small = cast(DOUBLE, portable.remainder(integer, 3));
        return random.<Expr>weighted()
                .add(5, () -> divide(cast(DOUBLE, integer), random.pick(List.of(3, 7, 10))))
                .add(2, () -> multiply(small, divide(cast(DOUBLE, divide(integer, 4)), 7)))
                .add(2, () -> divide(small, cast(DOUBLE, portable.remainder(integer, 7))))
                .choose();
    }

    private static DefinedFunction filled(FunctionBuilder function, Variable n, Variable i, Expr value) {
        Type type = new Type.Array(value.type());
        Variable array = function.local(
                "items",
                Operation.of(NEW_ARRAY, type, n, Literal.simplest(value.type()).orElseThrow()));
        function.add(new For(i.name(), Literal.of(0), n, false, block(assign(element(array, i), value))));
        return function.returning(array);
    }

    Expr checksumOf(Expr array) {
        return checksums.computeIfAbsent(array.type(), this::checksummer).call(array);
    }

    private DefinedFunction checksummer(Type type) {
        FunctionBuilder function = piece.function("checksum");
        Variable array = function.parameter("items", type);
        Variable total = function.local("total", size(array));
        Variable i = function.variable("i", INT);
        Declare item = new Declare("item", element(array, i));
        Expr body = block(item, assign(total, hash(total, bitsOf(item.variable()))));
        function.add(new For(i.name(), Literal.of(0), size(array), false, body));
        return function.returning(total);
    }

    /** An integer that changes with the last bit of a real, and tells NaN, 0.0 and -0.0 apart. */
    private Expr bitsOf(Expr value) {
        if (value.type() != DOUBLE) {
            return value.type() == BOOL ? portable.bit(value) : cast(INT, value);
        }
        Expr whole = cast(INT, value);
        Expr fraction = multiply(subtract(value, cast(DOUBLE, whole)), new Literal(FRACTION_SCALE, DOUBLE));
        return add(add(whole, cast(INT, fraction)), cast(INT, divide(number(DOUBLE, 1), value)));
    }
}
