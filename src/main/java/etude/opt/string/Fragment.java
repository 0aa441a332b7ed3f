package etude.opt.string;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Emitter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operand of a concatenation. It can be appended to a buffer without first being made into a string of its own. */
sealed interface Fragment {
    /** The number of its bytes. */
    Value length();

    record Text(Value string, Value length) implements Fragment {
        static Text of(Value string, Emitter code) {
            if (string instanceof Constant.Text text) {
                return new Text(string, Constant.i64(text.bytes().length()));
            }
            return new Text(string, onlyByte(string) != null ? Constant.i64(1) : code.length(string));
        }
    }

    record Decimal(Value number, Value length) implements Fragment {}

    record Pair(Fragment left, Fragment right, Value length) implements Fragment {}

    /** Emits the appends to a buffer that holds {@code count} bytes, and returns the buffer that holds the result. */
    default Value appendTo(Value buffer, Value count, Emitter code) {
        Value result = buffer;
        Value end = count;
        for (Fragment leaf : leaves()) {
            result = appendLeaf(leaf, result, end, code);
            end = code.binary(Opcode.ADD, end, leaf.length());
        }
        return result;
    }

    private static Value appendLeaf(Fragment leaf, Value buffer, Value count, Emitter code) {
        if (leaf instanceof Decimal decimal) {
            return code.runtime(Routine.APPEND_DECIMAL, buffer, count, decimal.number(), decimal.length());
        }
        Value string = ((Text) leaf).string();
        Value onlyByte = onlyByte(string);
        return onlyByte != null
                ? code.runtime(Routine.APPEND_BYTE, buffer, count, onlyByte)
                : code.runtime(Routine.APPEND_STRING, buffer, count, string);
    }

    /** From left to right. The stack is explicit, since a chain of concatenations may be very long. */
    private List<Fragment> leaves() {
        List<Fragment> leaves = new ArrayList<>();
        Deque<Fragment> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Fragment fragment = pending.pop();
            if (fragment instanceof Pair pair) {
                pending.push(pair.right());
                pending.push(pair.left());
            } else {
                leaves.add(fragment);
            }
        }
        return leaves;
    }

    /** The byte of a string that is known to have exactly one, or else null. */
    static @Nullable Value onlyByte(Value string) {
        if (string instanceof Constant.Text text && text.bytes().length() == 1) {
            return Constant.i64(text.bytes().charAt(0));
        }
        return string instanceof Instruction call && call.calls(Routine.BYTE_TO_STRING) ? call.operand(0) : null;
    }
}
