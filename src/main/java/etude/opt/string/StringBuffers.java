package etude.opt.string;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Remark;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Uses;
import etude.ir.build.Emitter;
import etude.ir.build.SsaVariables;
import etude.ir.build.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds strings in buffers. Appending in a loop then takes amortized constant time, and a chain of concatenations
 * takes one allocation. This is the update in place of Hudak and Bloss, "The Aggregate Update Problem in Functional
 * Programming Systems", POPL 1985: a value that nobody can see any more may be changed.
 *
 * <p>Each of the {@link GrowingStrings} becomes two values, a buffer and the count of its bytes that are in use. Only a
 * buffer with room to spare is ever written to, so every ordinary string can serve as a buffer that is full.
 *
 * <pre>
 * loop(s):                 loop(buffer, count):
 *   t = concat s, x    -&gt;    longer = append_string buffer, count, x
 *   jump loop(t)             jump loop(longer, count + length x)
 * </pre>
 *
 * <p>A buffer with room has one owner. The last use of a string hands the buffer on, and a read only looks into it.
 * Before any other use the string is <em>frozen</em>: it is copied into a full buffer, which takes the place of the old
 * one. So later uses get the same object, and a later append makes a copy.
 */
public final class StringBuffers {
    public static final String NAME = "string-buffers";

    /** The buffer is a variable, since freezing changes it. */
    private record Buffered(Variable buffer, Value count) {}

    private final Program program;
    private final ControlFlow flow;
    private final Uses uses;
    private final GrowingStrings growing;
    private final SsaVariables variables = new SsaVariables();
    private final Map<Value, Buffered> buffered = new HashMap<>();

    /** The strings that are never made, because they only become a part of a longer one. */
    private final Map<Value, Fragment> deferred = new HashMap<>();

    private StringBuffers(Program program, Function function) {
        this.program = program;
        flow = new ControlFlow(function);
        uses = new Uses(function);
        growing = new GrowingStrings(flow, uses);
    }

    public static void run(Program program) {
        for (Function function : program.functions()) {
            if (concatenates(function)) {
                new StringBuffers(program, function).rewrite();
            }
        }
    }

    private static boolean concatenates(Function function) {
        for (Instruction instruction : function.instructions()) {
            if (instruction.calls(Routine.CONCAT)) {
                return true;
            }
        }
        return false;
    }

    private void rewrite() {
        flow.order().forEach(this::addCountParameters);
        for (Block block : flow.order()) {
            Emitter code = new Emitter(block, flow.function().span());
            for (Instruction instruction : block.takeInstructions()) {
                rewrite(instruction, code.at(instruction.span()));
            }
        }
        variables.complete(flow.function());
    }

    private void addCountParameters(Block block) {
        for (Parameter parameter : List.copyOf(block.parameters())) {
            if (growing.contains(parameter)) {
                define(parameter, parameter, block.addParameter(Primitive.I64, "count"), block);
            }
        }
    }

    private void define(Local string, Value buffer, Value count, Block block) {
        Variable variable = new Variable(string.name(), Primitive.STRING);
        variables.write(block, variable, buffer);
        buffered.put(string, new Buffered(variable, count));
    }

    private void rewrite(Instruction instruction, Emitter code) {
        if (growing.contains(instruction)) {
            append(instruction, code);
        } else if (instruction.calls(Routine.CONCAT)) {
            concatenate(instruction, code);
        } else if (instruction.calls(Routine.I64_TO_STRING) && canDefer(instruction)) {
            Value number = instruction.operand(0);
            deferred.put(instruction, new Fragment.Decimal(number, code.runtime(Routine.DECIMAL_LENGTH, number)));
        } else if (instruction.is(Opcode.LENGTH) && instruction.operand(0).type() == Primitive.STRING) {
            instruction.replaceWith(lengthOf(instruction.operand(0), code));
        } else if (instruction.calls(Routine.STRING_EQUAL)) {
            compare(instruction, code);
        } else {
            keep(instruction, code);
        }
    }

    private void append(Instruction append, Emitter code) {
        Value left = append.operand(0);
        Fragment right = fragmentOf(append.operand(1), code);
        if (!growing.isLastUse(append)) {
            freeze(left, code);
        }
        Value count = lengthOf(left, code);
        Value buffer = right.appendTo(bufferOf(left, code), count, code);
        define(append, buffer, code.binary(Opcode.ADD, count, right.length()), code.block());
        program.remarks().add(new Remark(NAME, append.span(), true, "appends to a buffer"));
    }

    private void concatenate(Instruction concat, Emitter code) {
        Fragment left = fragmentOf(concat.operand(0), code);
        Fragment right = fragmentOf(concat.operand(1), code);
        Fragment whole = new Fragment.Pair(left, right, code.binary(Opcode.ADD, left.length(), right.length()));
        if (canDefer(concat)) {
            deferred.put(concat, whole);
        } else if (left instanceof Fragment.Text first && right instanceof Fragment.Text second) {
            concat.setOperand(0, first.string());
            concat.setOperand(1, second.string());
            code.append(concat);
        } else {
            // The last append fills the buffer, which makes it a string.
            concat.replaceWith(whole.appendTo(code.runtime(Routine.NEW_BUFFER, whole.length()), Constant.i64(0), code));
        }
    }

    /** Whether a string is only measured, and used by one concatenation in its own block. */
    private boolean canDefer(Instruction string) {
        List<Instruction> users = new ArrayList<>(uses.of(string));
        users.removeIf(user -> user.is(Opcode.LENGTH));
        return users.size() == 1
                && users.get(0).calls(Routine.CONCAT)
                && uses.blockOf(users.get(0)).equals(uses.blockOf(string));
    }

    private void compare(Instruction equal, Emitter code) {
        int side = growing.contains(equal.operand(0)) ? 0 : 1;
        Value string = equal.operand(side);
        if (growing.contains(string)) {
            Value other = freeze(equal.operand(1 - side), code);
            equal.replaceWith(
                    code.runtime(Routine.BUFFER_EQUAL, bufferOf(string, code), lengthOf(string, code), other));
        } else {
            code.append(equal);
        }
    }

    private void keep(Instruction instruction, Emitter code) {
        for (int i = 0; i < instruction.operandCount(); i++) {
            Value operand = instruction.operand(i);
            instruction.setOperand(
                    i, GrowingStrings.canReadBuffer(instruction) ? bufferOf(operand, code) : freeze(operand, code));
        }
        for (Edge edge : instruction.edges()) {
            if (instruction.edges().size() == 1 || !needsCode(edge)) {
                passArguments(edge, code);
            } else {
                split(edge, code);
            }
        }
        code.append(instruction);
    }

    /** Whether a string enters or leaves a buffer on an edge. */
    private boolean needsCode(Edge edge) {
        List<Value> arguments = edge.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            boolean isGrowing = growing.contains(arguments.get(i))
                    || growing.contains(edge.target().parameters().get(i));
            if (isGrowing && !handsOver(edge, i)) {
                return true;
            }
        }
        return false;
    }

    private boolean handsOver(Edge edge, int index) {
        Value argument = edge.argument(index);
        return growing.contains(argument)
                && growing.contains(edge.target().parameters().get(index))
                && growing.isLastUse(edge, argument);
    }

    private void split(Edge edge, Emitter source) {
        Emitter code = new Emitter(flow.function().newBlock("edge"), source.span());
        passArguments(edge, code);
        code.jump(edge.copy());
        edge.redirect(code.block(), List.of());
    }

    private void passArguments(Edge edge, Emitter code) {
        List<Value> arguments = new ArrayList<>();
        List<Value> counts = new ArrayList<>();
        for (Value argument : edge.arguments()) {
            int index = arguments.size();
            arguments.add(handsOver(edge, index) ? bufferOf(argument, code) : freeze(argument, code));
            if (growing.contains(edge.target().parameters().get(index))) {
                counts.add(lengthOf(orEmpty(argument, code), code));
            }
        }
        arguments.addAll(counts);
        edge.redirect(edge.target(), arguments);
    }

    /** A string that enters a loop may be null, and then has a count of 0. */
    private Value orEmpty(Value string, Emitter code) {
        if (growing.contains(string) || string instanceof Constant.Text) {
            return string;
        }
        Value isNull = code.binary(Opcode.EQ, string, Constant.zero(Primitive.STRING));
        return code.select(isNull, Constant.utf8(""), string);
    }

    private Fragment fragmentOf(Value string, Emitter code) {
        if (growing.contains(string)) {
            return new Fragment.Text(freeze(string, code), lengthOf(string, code));
        }
        Fragment fragment = deferred.get(string);
        return fragment != null ? fragment : Fragment.Text.of(string, code);
    }

    private Value lengthOf(Value string, Emitter code) {
        return growing.contains(string)
                ? stateOf(string).count()
                : fragmentOf(string, code).length();
    }

    /** Any value but a growing string is its own buffer. */
    private Value bufferOf(Value value, Emitter code) {
        return growing.contains(value)
                ? variables.read(code.block(), stateOf(value).buffer())
                : value;
    }

    /** The value in a form that may be shared. Any value but a growing string has that form already. */
    private Value freeze(Value value, Emitter code) {
        if (!growing.contains(value)) {
            return value;
        }
        Buffered state = stateOf(value);
        Value frozen = code.runtime(Routine.FREEZE, bufferOf(value, code), state.count());
        variables.write(code.block(), state.buffer(), frozen);
        return frozen;
    }

    private Buffered stateOf(Value string) {
        return requireNonNull(buffered.get(string));
    }
}
