package etude.ir.text;

import etude.ir.ArrayType;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import etude.ir.VectorType;
import etude.source.Span;
import java.util.List;

/** Reads types in IR text. */
final class IrTypeParser {
    private static final int MAX_DEPTH = 20_000;

    private final IrTokens tokens;
    private int depth;

    IrTypeParser(IrTokens tokens) {
        this.tokens = tokens;
    }

    /** annotation = ":" type */
    Type annotation() {
        tokens.expect(":");
        return valueType();
    }

    /** localAnnotation = ":" ( type | "<" LANES "x" PRIMITIVE ">" ) */
    Type localAnnotation() {
        tokens.expect(":");
        return tokens.at("<") ? vectorType() : valueType();
    }

    private Type vectorType() {
        Span start = tokens.span();
        tokens.expect("<");
        int lanes = tokens.accept("4") ? 4 : tokens.accept("32") ? 32 : 0;
        if (lanes == 0) {
            throw tokens.error(tokens.span(), "a vector has 4 or 32 lanes");
        }
        tokens.expect("x");
        Primitive element = tokens.oneOf(Primitive.values(), "a type");
        tokens.expect(">");
        if (!VectorType.exists(element, lanes)) {
            throw tokens.error(start.to(tokens.previousSpan()), "there is no such vector type");
        }
        return new VectorType(element, lanes);
    }

    Type valueType() {
        Type type = type();
        if (type == Primitive.VOID) {
            throw tokens.error(tokens.previousSpan(), "no value has type `void`");
        }
        return type;
    }

    /** type = PRIMITIVE | "[" type "]" | "{" types "}" | "fn" "(" types ")" "->" type */
    Type type() {
        if (++depth > MAX_DEPTH) {
            throw tokens.error(tokens.span(), "types nest at most " + MAX_DEPTH + " deep");
        }
        Type type;
        if (tokens.accept("[")) {
            type = new ArrayType(valueType());
            tokens.expect("]");
        } else if (tokens.accept("{")) {
            type = new RecordType(tokens.list(this::valueType, "}"));
        } else if (tokens.accept("fn")) {
            tokens.expect("(");
            type = withResult(tokens.list(this::valueType, ")"));
        } else {
            type = tokens.oneOf(Primitive.values(), "a type");
        }
        depth--;
        return type;
    }

    /** result = "->" type */
    FunctionType withResult(List<Type> parameters) {
        tokens.expect("->");
        return new FunctionType(parameters, type());
    }
}
