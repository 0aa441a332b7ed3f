package etude.opt;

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
import static etude.ir.Opcode.NE;
import static etude.ir.Opcode.NEG;
import static etude.ir.Opcode.NOT;
import static etude.ir.Opcode.OR;
import static etude.ir.Opcode.REM;
import static etude.ir.Opcode.SUB;
import static etude.ir.Opcode.XOR;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.ir.build.Variable;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes random programs straight in IR, with shapes that no front end makes: any control-flow graph, irreducible ones
 * too, and cycles of tail calls with many entrances. A parameter of fuel makes each of them end.
 */
public final class RandomFunctions {
    private static final long[] NUMBERS = {
        0, 1, -1, 2, 3, 4, 7, -8, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MIN_VALUE
    };
    private static final List<Opcode> ARITHMETIC = List.of(ADD, ADD, SUB, SUB, MUL, DIV, REM, AND, OR, XOR);
    private static final List<Opcode> COMPARISONS = List.of(EQ, NE, LT, LE, GT, GE, BELOW);
    private static final Span SPAN = new Span(0, 0);
    private static final int FUEL = 12;

    private final Random random;
    private final Primitive type;
    private final Program program = new Program(new SourceFile("random", ""));
    private final List<Function> functions = new ArrayList<>();

    private RandomFunctions(long seed) {
        random = new Random(seed);
        type = random.nextBoolean() ? Primitive.I32 : Primitive.I64;
    }

    public static Program program(long seed) {
        return new RandomFunctions(seed).program();
    }

    private Program program() {
        FunctionType signature = new FunctionType(List.of(type, type, type), type);
        for (int i = random.nextInt(4); i >= 0; i--) {
            functions.add(program.newFunction("f", signature, SPAN));
        }
        functions.forEach(function -> new Body(function).write());
        program.setEntry(program.newFunction("main", new FunctionType(List.of(), Primitive.VOID), SPAN));
        Builder main = new Builder(program.entry());
        for (int i = 0; i < 3; i++) {
            print(main, main.call(pick(functions), List.of(Constant.integer(type, FUEL), number(), number())));
        }
        main.returnVoid();
        main.finish();
        return program;
    }

    private static void print(Builder builder, Value value) {
        builder.runtime(Routine.PRINTLN_I64, builder.convert(value, Primitive.I64));
    }

    private Constant number() {
        return Constant.integer(type, NUMBERS[random.nextInt(NUMBERS.length)]);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private final class Body {
        private final Builder builder;
        private final Variable fuel = new Variable("fuel", type);
        private final List<Variable> variables = List.of(new Variable("a", type), new Variable("b", type));
        private final List<Block> blocks = new ArrayList<>();
        private final List<Value> recent = new ArrayList<>();

        Body(Function function) {
            builder = new Builder(function);
        }

        void write() {
            List<Parameter> parameters = builder.function().parameters();
            builder.write(fuel, parameters.get(0));
            builder.write(variables.get(0), parameters.get(1));
            builder.write(variables.get(1), parameters.get(2));
            for (int i = random.nextInt(6); i >= 0; i--) {
                blocks.add(builder.newBlock("b"));
            }
            builder.jump(blocks.get(0));
            List.copyOf(blocks).forEach(this::block);
            builder.finish();
        }

        private void block(Block block) {
            builder.enter(block);
            if (!builder.isReachable()) {
                blocks.remove(block);
                return;
            }
            recent.clear();
            burnFuel();
            for (int i = random.nextInt(4); i > 0; i--) {
                statement();
            }
            switch (random.nextInt(8)) {
                case 0 -> builder.returnValue(expression(2));
                case 1 -> builder.tailCall(pick(functions), arguments());
                case 2 -> builder.returnValue(builder.binary(pick(List.of(ADD, MUL, SUB)), expression(1), call()));
                case 3 -> builder.jump(pick(blocks));
                default -> builder.branch(condition(2), pick(blocks), pick(blocks));
            }
        }

        private void burnFuel() {
            Block empty = builder.newBlock("empty");
            Block onward = builder.newBlock("onward");
            builder.branch(builder.binary(LE, builder.read(fuel), 0), empty, onward);
            builder.enter(empty);
            builder.returnValue(builder.read(pick(variables)));
            builder.enter(onward);
            builder.write(fuel, builder.binary(SUB, builder.read(fuel), 1));
        }

        private void statement() {
            switch (random.nextInt(8)) {
                case 0 -> print(builder, expression(2));
                case 1 -> builder.write(pick(variables), call());
                case 2, 3 -> conditionalAssignment();
                default -> builder.write(pick(variables), expression(3));
            }
        }

        private void conditionalAssignment() {
            Block then = builder.newBlock("then");
            Block join = builder.newBlock("join");
            builder.branch(condition(2), then, join);
            List<Value> before = List.copyOf(recent);
            builder.enter(then);
            builder.write(pick(variables), expression(2));
            builder.jump(join);
            builder.enter(join);
            recent.retainAll(before);
        }

        private Value call() {
            return builder.call(pick(functions), arguments());
        }

        private List<Value> arguments() {
            return List.of(builder.binary(DIV, builder.read(fuel), 2), expression(1), expression(1));
        }

        private Value expression(int depth) {
            if (depth == 0 || random.nextInt(5) == 0) {
                return leaf();
            }
            Value value = switch (random.nextInt(10)) {
                case 0 -> builder.unary(NEG, expression(depth - 1));
                case 1 -> builder.select(condition(depth - 1), expression(depth - 1), expression(depth - 1));
                case 2 -> builder.convert(condition(depth - 1), type);
                default -> arithmetic(pick(ARITHMETIC), expression(depth - 1), expression(depth - 1));
            };
            recent.add(value);
            return value;
        }

        private Value leaf() {
            return switch (random.nextInt(4)) {
                case 0 -> number();
                case 1 -> recent.isEmpty() ? number() : pick(recent);
                default -> builder.read(pick(variables));
            };
        }

        private Value arithmetic(Opcode opcode, Value left, Value right) {
            if (opcode != DIV && opcode != REM) {
                boolean checks = opcode == ADD && random.nextInt(20) == 0;
                return checks
                        ? builder.checked(ADD_CHECKED, left, right, "{} + {}")
                        : builder.binary(opcode, left, right);
            }
            Value divisor = random.nextInt(6) == 0 ? right : builder.binary(OR, right, 1 + random.nextInt(4));
            builder.check(builder.binary(NE, divisor, 0), "{} / 0", left);
            return builder.binary(opcode, left, divisor);
        }

        private Value condition(int depth) {
            int kind = depth == 0 ? 4 : random.nextInt(10);
            return switch (kind) {
                case 0 -> builder.unary(NOT, condition(depth - 1));
                case 1 ->
                    builder.binary(pick(List.of(AND, OR, XOR, EQ, NE)), condition(depth - 1), condition(depth - 1));
                case 2 -> builder.select(condition(depth - 1), condition(depth - 1), condition(depth - 1));
                case 3 -> Constant.bool(random.nextBoolean());
                default -> builder.binary(pick(COMPARISONS), expression(depth), expression(depth));
            };
        }
    }
}
