package etude.proof;

import etude.ir.Constant;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An expression as a tree. Unlike IR it cannot change, and equal terms are the same expression. */
sealed interface Term {
    Type type();

    record Variable(Type type, int index) implements Term {}

    record Literal(Constant value) implements Term {
        @Override
        public Type type() {
            return value.type();
        }
    }

    record Application(Opcode opcode, Type type, List<Term> operands) implements Term {}

    static Term integer(Type type, long value) {
        return new Literal(Constant.integer(type, value));
    }

    static Term binary(Opcode opcode, Term left, Term right) {
        return new Application(opcode, opcode.isComparison() ? Primitive.BOOL : left.type(), List.of(left, right));
    }

    /** Applies {@code mapping} to each operand. */
    default Term mapOperands(UnaryOperator<Term> mapping) {
        if (!(this instanceof Application application)) {
            return this;
        }
        return new Application(
                application.opcode(),
                type(),
                application.operands().stream().map(mapping).toList());
    }

    default Term replace(Term part, Term replacement) {
        return equals(part) ? replacement : mapOperands(operand -> operand.replace(part, replacement));
    }

    /** This term and all terms within it, in preorder. */
    default List<Term> subterms() {
        List<Term> subterms = new ArrayList<>(List.of(this));
        if (this instanceof Application application) {
            application.operands().forEach(operand -> subterms.addAll(operand.subterms()));
        }
        return subterms;
    }
}
