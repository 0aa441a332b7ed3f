package etude.front.hy;

import etude.ir.Constant;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.List;

/** Maps the types of hy to the types of the IR. */
final class Representation {
    /**
     * The value of type {@code Unit}. A program can store, pass and compare it, so it needs a representation, and that
     * is {@code false}. A function with the result type {@code Unit} returns nothing.
     */
    static final Constant NO_VALUE = Constant.bool(false);

    private Representation() {}

    static Type of(HyType type) {
        if (type instanceof HyType.Function function) {
            return of(function);
        }
        if (type instanceof HyType.Pointer pointer) {
            return Cells.holding(of(pointer.target()));
        }
        return switch ((HyType.Basic) type) {
            case INT -> Primitive.I64;
            case BOOL, UNIT -> Primitive.BOOL;
            case UNKNOWN -> throw new IllegalArgumentException("a tree with errors cannot be lowered");
        };
    }

    static FunctionType of(HyType.Function function) {
        List<Type> parameters = new ArrayList<>();
        for (HyType parameter : function.parameters()) {
            parameters.add(of(parameter));
        }
        return new FunctionType(
                parameters, function.result() == HyType.Basic.UNIT ? Primitive.VOID : of(function.result()));
    }
}
