package etude.front.hy;

import etude.ir.Constant;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;

/**
 * The memory cells that pointers point to. A cell is a record of a value and a state. {@code delete} only changes the
 * state, and the garbage collector keeps the cell while a pointer to it exists. So a use after {@code delete} is always
 * detected, and is a run-time error.
 */
final class Cells {
    private static final int VALUE = 0;
    private static final int STATE = 1;

    private static final Constant DELETED = Constant.i32(0);
    private static final Constant MADE_BY_NEW = Constant.i32(1);
    private static final Constant OF_VARIABLE = Constant.i32(2);

    private final Builder code;

    Cells(Builder code) {
        this.code = code;
    }

    static Type holding(Type value) {
        return RecordType.of(value, Primitive.I32);
    }

    Value forVariable(Value value, Span span) {
        return code.at(span).newRecord(value, OF_VARIABLE);
    }

    Value allocate(Value value, Span span) {
        return code.at(span).newRecord(value, MADE_BY_NEW);
    }

    /** Reads a variable's cell, which is never deleted. */
    Value get(Value cell, Span span) {
        return code.at(span).getField(cell, VALUE);
    }

    void set(Value cell, Value value, Span span) {
        code.at(span).setField(cell, VALUE, value);
    }

    /** Reads a cell through a pointer, after checking that it has not been deleted. */
    Value load(Value pointer, Span span) {
        failIfState(DELETED, state(pointer, span), "cannot read this cell: it has been deleted");
        return get(pointer, span);
    }

    void store(Value pointer, Value value, Span span) {
        failIfState(DELETED, state(pointer, span), "cannot write to this cell: it has been deleted");
        set(pointer, value, span);
    }

    void delete(Value pointer, Span span) {
        Value state = state(pointer, span);
        failIfState(DELETED, state, "cannot delete this cell: it has been deleted already");
        failIfState(OF_VARIABLE, state, "cannot delete the cell of a variable; `delete` is for cells made by `new`");
        code.setField(pointer, STATE, DELETED);
    }

    private Value state(Value pointer, Span span) {
        return code.at(span).getField(pointer, STATE);
    }

    private void failIfState(Constant forbidden, Value state, String message) {
        code.check(code.binary(Opcode.NE, state, forbidden), message);
    }
}
