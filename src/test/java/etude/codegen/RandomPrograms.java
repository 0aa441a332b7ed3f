package etude.codegen;

import static etude.ir.Opcode.ADD;
import static etude.ir.Opcode.ADD_CHECKED;
import static etude.ir.Opcode.AND;
import static etude.ir.Opcode.BELOW;
import static etude.ir.Opcode.DIV;
import static etude.ir.Opcode.EQ;
import static etude.ir.Opcode.GE;
import static etude.ir.Opcode.GT;
import static etude.ir.Opcode.LE;
import static etude.ir.Opcode.LT;
import static etude.ir.Opcode.MUL;
import static etude.ir.Opcode.MUL_CHECKED;
import static etude.ir.Opcode.MUL_HIGH;
import static etude.ir.Opcode.NE;
import static etude.ir.Opcode.NEG;
import static etude.ir.Opcode.NOT;
import static etude.ir.Opcode.OR;
import static etude.ir.Opcode.REM;
import static etude.ir.Opcode.SAR;
import static etude.ir.Opcode.SHL;
import static etude.ir.Opcode.SHR;
import static etude.ir.Opcode.SQRT;
import static etude.ir.Opcode.SUB;
import static etude.ir.Opcode.SUB_CHECKED;
import static etude.ir.Opcode.XOR;
import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.F32;
import static etude.ir.Primitive.F64;
import static etude.ir.Primitive.I32;
import static etude.ir.Primitive.I64;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.ir.build.Variable;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes random programs that strain a back end: values of every type, up to a hundred of them live at once, long
 * argument lists, memory of every kind, and any control-flow graph. Each function prints all its variables at its end.
 */
public final class RandomPrograms {
    private static final List<Primitive> TYPES = List.of(BOOL, I32, I32, I64, I64, I64, F32, F64);
    private static final List<Long> INTEGERS =
            List.of(0L, 1L, -1L, 2L, 3L, 4L, 5L, 7L, 8L, 9L, -16L, 1000L, 1L << 31, (1L << 31) - 1, 1L << 40, 1L << 63);
    private static final List<Double> REALS = List.of(0.0, -0.0, 1.0, -2.5, 0.1, 3e9, -1e19, Double.NaN);
    private static final List<Integer> VARIABLE_COUNTS = List.of(2, 4, 8, 16, 24, 40, 100);
    private static final int LENGTH = 4;
    private static final Span SPAN = new Span(0, 0);

    private final Random random;
    private final Program program = new Program(new SourceFile("random", ""));
    private final List<Function> functions = new ArrayList<>();
    private final Map<Primitive, Global> globals = new EnumMap<>(Primitive.class);
    private final Global fuel = program.newGlobal("fuel", I32);

    private RandomPrograms(long seed) {
        random = new Random(seed);
    }

    public static Program program(long seed, int functionCount) {
        return new RandomPrograms(seed).program(functionCount);
    }

    private Program program(int functionCount) {
        TYPES.forEach(type -> globals.put(type, program.newGlobal("g", type)));
        for (int i = 0; i < functionCount; i++) {
            List<Type> parameters = Stream.<Type>generate(() -> pick(TYPES))
                    .limit(random.nextInt(5) == 0 ? 50 : random.nextInt(6))
                    .toList();
            functions.add(program.newFunction("f", new FunctionType(parameters, pick(TYPES)), SPAN));
            new Body(functions.get(i)).write();
        }
        program.setEntry(program.newFunction("main", new FunctionType(List.of(), Primitive.VOID), SPAN));
        Builder main = new Builder(program.entry());
        for (Function function : functions) {
            main.setGlobal(fuel, Constant.i32(40));
            print(
                    main,
                    main.call(
                            function,
                            function.type().parameters().stream()
                                    .map(this::constant)
                                    .toList()));
        }
        main.returnVoid();
        main.finish();
        return program;
    }

    private static void print(Builder out, Value value) {
        Value shown = value.type().isFloat()
                ? out.binary(MUL, value, new Constant.Real((Primitive) value.type(), 1024))
                : value;
        out.runtime(Routine.PRINTLN_I64, out.convert(shown, I64));
    }

    private Constant constant(Type type) {
        if (type == BOOL) {
            return Constant.bool(random.nextBoolean());
        }
        if (type.isFloat()) {
            return new Constant.Real((Primitive) type, random.nextBoolean() ? pick(REALS) : random.nextGaussian());
        }
        return Constant.integer(type, random.nextInt(4) > 0 ? pick(INTEGERS) : random.nextLong() >> random.nextInt(64));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private final class Body {
        private final Builder out;
        private final List<Variable> variables = new ArrayList<>();
        private final Map<Primitive, Value> arrays = new EnumMap<>(Primitive.class);
        private final Map<Primitive, Value> records = new EnumMap<>(Primitive.class);
        private final List<Block> blocks = new ArrayList<>();
        private final Block exit;
        private final boolean isLeaf = random.nextInt(3) == 0;

        Body(Function function) {
            out = new Builder(function);
            exit = out.newBlock("exit");
        }

        void write() {
            out.function().parameters().forEach(this::declare);
            for (int i = pick(VARIABLE_COUNTS); i > 0; i--) {
                declare(expression(pick(TYPES), 2));
            }
            for (int i = isLeaf ? 0 : random.nextInt(4); i > 0; i--) {
                Primitive type = pick(TYPES);
                arrays.put(type, out.newArray(type, Constant.i64(LENGTH)));
                Value[] fields = {leaf(type), leaf(type)};
                records.put(type, random.nextBoolean() ? out.stackRecord(fields) : out.newRecord(fields));
            }
            for (int i = random.nextInt(6); i >= 0; i--) {
                blocks.add(out.newBlock("b"));
            }
            out.jump(blocks.get(0));
            List.copyOf(blocks).forEach(this::block);
            out.enter(exit);
            Type result = out.function().type().result();
            if (!isLeaf) {
                variables.forEach(variable -> print(out, out.read(variable)));
            }
            out.returnValue(expression((Primitive) result, 4));
            out.finish();
        }

        private void declare(Value value) {
            Variable variable = new Variable("v", value.type());
            out.write(variable, value);
            variables.add(variable);
        }

        private void block(Block block) {
            out.enter(block);
            if (!out.isReachable()) {
                blocks.remove(block);
                return;
            }
            Block onward = out.newBlock("onward");
            out.setGlobal(fuel, out.binary(SUB, out.getGlobal(fuel), 1));
            out.branch(out.binary(LT, out.getGlobal(fuel), 0), exit, onward);
            out.enter(onward);
            statements(2);
            out.branch(expression(BOOL, 2), pick(blocks), pick(blocks));
        }

        private void statements(int depth) {
            for (int i = random.nextInt(6); i > 0; i--) {
                Variable variable = pick(variables);
                Primitive type = (Primitive) variable.type();
                switch (random.nextInt(depth > 0 ? 10 : 7)) {
                    case 0 -> store(type);
                    case 1 -> call();
                    case 2 -> swap(variable, pick(variables));
                    case 7, 8 -> conditional(depth - 1);
                    case 9 -> loop(depth - 1);
                    default -> out.write(variable, expression(type, 3));
                }
            }
        }

        private void swap(Variable a, Variable b) {
            if (a.type() == b.type()) {
                Value old = out.read(a);
                out.write(a, out.read(b));
                out.write(b, old);
            }
        }

        private void conditional(int depth) {
            Block then = out.newBlock("then");
            Block join = out.newBlock("join");
            out.branch(expression(BOOL, 2), then, join);
            out.enter(then);
            statements(depth);
            out.jump(join);
            out.enter(join);
        }

        private void loop(int depth) {
            Variable count = new Variable("count", I32);
            Block header = out.newBlock("loop");
            Block body = out.newBlock("body");
            Block done = out.newBlock("done");
            out.write(count, Constant.i32(0));
            out.jump(header);
            out.enter(header);
            out.branch(out.binary(LT, out.read(count), 3), body, done);
            out.enter(body);
            statements(depth);
            out.write(count, out.binary(ADD, out.read(count), 1));
            out.jump(header);
            out.enter(done);
        }

        private void call() {
            if (isLeaf) {
                return;
            }
            Function function = pick(functions);
            Value callee = random.nextInt(4) == 0 ? out.select(leaf(BOOL), function, function) : function;
            Value result = out.call(
                    callee,
                    function.type().parameters().stream()
                            .map(type -> leaf((Primitive) type))
                            .toList());
            Variable variable = pick(variables);
            if (variable.type() == result.type()) {
                out.write(variable, result);
            }
        }

        private void store(Primitive type) {
            Value array = arrays.get(type);
            if (array == null) {
                out.setGlobal(globals.get(type), update(out.getGlobal(globals.get(type))));
            } else if (random.nextBoolean()) {
                Value index = index();
                out.setElement(array, index, update(out.getElement(array, index)));
            } else {
                out.setField(records.get(type), random.nextInt(2), update(out.getField(records.get(type), 1)));
            }
        }

        private Value update(Value old) {
            Primitive type = (Primitive) old.type();
            return out.binary(type == BOOL ? XOR : pick(List.of(ADD, SUB, MUL)), old, leaf(type));
        }

        private Value index() {
            Value index = random.nextBoolean() ? Constant.i64(1) : out.binary(AND, leaf(I64), 1);
            return random.nextBoolean() ? index : out.binary(ADD, index, 2);
        }

        private Value leaf(Primitive type) {
            List<Variable> fitting =
                    variables.stream().filter(each -> each.type() == type).toList();
            return fitting.isEmpty() || random.nextInt(5) == 0 ? constant(type) : out.read(pick(fitting));
        }

        private Value load(Primitive type) {
            Value array = arrays.get(type);
            if (array == null) {
                return out.getGlobal(globals.get(type));
            }
            return random.nextBoolean()
                    ? out.getElement(array, index())
                    : out.getField(records.get(type), random.nextInt(2));
        }

        private Value expression(Primitive type, int depth) {
            int kind = depth == 0 ? 0 : random.nextInt(12);
            return switch (kind) {
                case 0, 1 -> leaf(type);
                case 2 -> load(type);
                case 3 ->
                    out.select(expression(BOOL, depth - 1), expression(type, depth - 1), expression(type, depth - 1));
                case 4 ->
                    out.unary(
                            type == BOOL ? NOT : type.isFloat() && random.nextBoolean() ? SQRT : NEG,
                            expression(type, depth - 1));
                case 5 -> type == BOOL ? leaf(type) : conversion(type, depth - 1);
                default ->
                    type == BOOL
                            ? condition(depth - 1)
                            : arithmetic(expression(type, depth - 1), expression(type, depth - 1));
            };
        }

        private Value conversion(Primitive type, int depth) {
            Primitive from = pick(TYPES);
            return out.convert(expression(from == BOOL && type.isFloat() ? I32 : from, depth), type);
        }

        private Value condition(int depth) {
            Primitive type = pick(TYPES);
            List<Opcode> opcodes = type == BOOL ? List.of(AND, OR, XOR, EQ, NE) : List.of(EQ, NE, LT, LE, GT, GE);
            Value right = random.nextInt(4) == 0 ? Constant.zero(type) : expression(type, depth);
            return out.binary(
                    type.isInteger() && random.nextInt(6) == 0 ? BELOW : pick(opcodes), expression(type, depth), right);
        }

        private Value arithmetic(Value left, Value right) {
            Primitive type = (Primitive) left.type();
            if (type.isFloat()) {
                return out.binary(pick(List.of(ADD, SUB, MUL, DIV)), left, right);
            }
            Opcode opcode = pick(List.of(
                    ADD, ADD, ADD, SUB, MUL, MUL, MUL_HIGH, AND, OR, XOR, SHL, SAR, SHR, DIV, REM, ADD_CHECKED));
            return switch (opcode) {
                case SHL, SAR, SHR -> out.binary(opcode, left, random.nextInt(random.nextBoolean() ? 4 : type.bits()));
                case DIV, REM -> division(opcode, left, right);
                case ADD_CHECKED ->
                    out.checked(
                            pick(List.of(ADD_CHECKED, SUB_CHECKED, MUL_CHECKED)),
                            out.binary(AND, left, 255),
                            out.binary(AND, right, 255),
                            "{} and {}");
                default -> out.binary(opcode, left, right);
            };
        }

        private Value division(Opcode opcode, Value left, Value right) {
            boolean isSafe = right instanceof Constant.Int constant && constant.value() != 0;
            Value divisor = isSafe ? right : out.binary(OR, right, 1);
            out.check(out.binary(NE, divisor, 0), "{} / 0", left);
            Value result = out.binary(opcode, left, divisor);
            return random.nextInt(4) == 0 ? out.binary(XOR, result, out.binary(REM, left, divisor)) : result;
        }
    }
}
