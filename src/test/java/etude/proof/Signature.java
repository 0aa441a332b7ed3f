package etude.proof;

import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** An opcode with one choice of types. */
record Signature(Opcode opcode, Type result, List<Type> operands) {
    static final Type ARRAY = new ArrayType(Primitive.I64);
    static final List<Type> INTEGERS = List.of(Primitive.I32, Primitive.I64);
    static final List<Type> SCALARS =
            List.of(Primitive.BOOL, Primitive.I32, Primitive.I64, Primitive.F32, Primitive.F64);

    /** Every operation within these types. A new arithmetic opcode is among them as soon as it is declared. */
    static List<Signature> over(Collection<Type> types) {
        List<Signature> all = new ArrayList<>();
        for (Type type : types) {
            for (Opcode opcode : Opcode.values()) {
                Type result = opcode.isComparison() ? Primitive.BOOL : type;
                if (opcode.isArithmetic() && opcode.operands().canBe(type)) {
                    all.add(new Signature(
                            opcode,
                            result,
                            Collections.nCopies(opcode.operands().count(), type)));
                } else if (opcode == Opcode.EQ || opcode == Opcode.NE) {
                    all.add(new Signature(opcode, result, List.of(type, type)));
                }
            }
            all.add(new Signature(Opcode.SELECT, type, List.of(Primitive.BOOL, type, type)));
            types.stream()
                    .filter(to -> converts(type, to))
                    .forEach(to -> all.add(new Signature(Opcode.CONVERT, to, List.of(type))));
        }
        if (types.contains(ARRAY)) {
            all.add(new Signature(Opcode.NEW_ARRAY, ARRAY, List.of(Primitive.I64)));
            all.add(new Signature(Opcode.LENGTH, Primitive.I64, List.of(ARRAY)));
        }
        return all;
    }

    private static boolean converts(Type from, Type to) {
        return from == Primitive.BOOL ? to.isInteger() : isNumber(from) && isNumber(to) && !from.equals(to);
    }

    private static boolean isNumber(Type type) {
        return type.isInteger() || type.isFloat();
    }

    boolean isShift() {
        return opcode == Opcode.SHL || opcode == Opcode.SAR || opcode == Opcode.SHR;
    }

    /** The valid terms that take each operand from the list at its position. */
    Stream<Term> applyToAll(List<List<Term>> choices) {
        return Cases.product(choices).filter(this::accepts).map(chosen -> new Term.Application(opcode, result, chosen));
    }

    private boolean accepts(List<Term> chosen) {
        return !isShift()
                || (chosen.get(1) instanceof Term.Literal literal
                        && literal.value() instanceof Constant.Int count
                        && 0 <= count.value()
                        && count.value() < count.type().bits());
    }
}
