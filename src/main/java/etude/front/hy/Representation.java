package etude.front.hy;

import etude.ir.Constant;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.List;

/** How the values of hy's types look in the IR. */
final class Representation {
    /**
     * Stands for {@code Unit}, which has no value to speak of. It can be stored, passed and compared like any other, so it needs some form, and
     * {@code false} will do. A function does not bother to return it.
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
