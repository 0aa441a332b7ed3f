package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.UNIT;

import etude.front.k0.check.K0Type;
import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Maps the types of k0 to the types of the IR. {@code Int}, {@code Byte} and {@code Char} are all {@code i64}. A
 * nullable number or {@code Boolean} is <em>boxed</em>: it is either null or a record with one field. Any other
 * nullable type is a reference already.
 */
final class Representation {
    /** A placeholder for the value of an expression that has none. */
    static final Constant NO_VALUE = Constant.bool(false);

    private Representation() {}

    static Type of(K0Type type) {
        if (type instanceof K0Type.OrNull) {
            return isBoxed(type) ? RecordType.of(of(type.base())) : of(type.base());
        }
        if (type instanceof K0Type.Array array) {
            return new ArrayType(of(array.element()));
        }
        return switch ((K0Type.Simple) type) {
            case INT, BYTE, CHAR -> Primitive.I64;
            case DOUBLE -> Primitive.F64;
            case STRING, NULL -> Primitive.STRING;
            case RANDOM -> RandomGenerator.STATE;
            case BOOLEAN, UNIT, NOTHING -> Primitive.BOOL;
            case PRINTABLE, ANY_ARRAY, UNKNOWN -> throw new IllegalArgumentException("no value has the type " + type);
        };
    }

    static FunctionType of(K0Type.Signature signature) {
        List<Type> parameters = new ArrayList<>();
        for (K0Type parameter : signature.parameters()) {
            parameters.add(of(parameter));
        }
        return new FunctionType(parameters, signature.result() == UNIT ? Primitive.VOID : of(signature.result()));
    }

    static boolean isBoxed(K0Type type) {
        return type instanceof K0Type.OrNull && !of(type.base()).isReference();
    }

    /** Zero, false or null. */
    static Constant zero(K0Type type) {
        return Constant.zero(of(type));
    }
}
