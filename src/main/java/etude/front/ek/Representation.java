package etude.front.ek;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.F32;
import static etude.ir.Primitive.I32;

import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.List;

/** Maps the types of ek to the types of the IR. A reference is a record whose only field holds the variable. */
final class Representation {
    private Representation() {}

    static Type of(EkType type) {
        Type value = switch (type.valueType()) {
            case INT, CINT -> I32;
            case FLOAT, SFLOAT -> F32;
            case BOOL -> BOOL;
            case VOID -> Primitive.VOID;
            case UNKNOWN -> throw new IllegalArgumentException("a tree with errors cannot be lowered");
        };
        return type instanceof EkType.Reference ? RecordType.of(value) : value;
    }

    static FunctionType of(EkType.Signature signature) {
        List<Type> parameters = new ArrayList<>();
        for (EkType parameter : signature.parameters()) {
            parameters.add(of(parameter));
        }
        return new FunctionType(parameters, of(signature.result()));
    }
}
