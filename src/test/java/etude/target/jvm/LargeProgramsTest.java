package etude.target.jvm;

import static etude.ir.Constant.i64;
import static etude.ir.Opcode.ADD;
import static etude.ir.Opcode.EQ;
import static etude.ir.Opcode.LT;
import static etude.ir.Opcode.MUL;
import static etude.ir.Opcode.XOR;
import static etude.ir.Primitive.I64;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.ArrayType;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.Loops;
import etude.ir.build.Builder;
import etude.ir.build.Variable;
import etude.source.SourceFile;
import etude.source.Span;
import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.interp.InterpTarget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Programs beyond each of the JVM's limits. They must do what they do in the interpreter, in methods of modest size.
 */
class LargeProgramsTest {
    private static final Span SPAN = new Span(0, 0);

    private final Program program = new Program(new SourceFile("large", ""));
    private final Builder main = function("main", List.of(), Primitive.VOID);

    @Test
    void manyStatementsOnAFewVariables() throws Exception {
        List<Variable> variables = variables(7);
        repeat(100_000, i -> mix(variables, i));
        printAll(variables);
        assertRuns();
    }

    @Test
    void manyValuesLiveAtOnce() throws Exception {
        List<Variable> variables = variables(70_000);
        repeat(variables.size(), i -> mix(variables, i));
        print(hash(main, variables.stream().map(main::read).toList()));
        assertRuns();
    }

    @Test
    void oneLoopAroundAHugeBody() throws Exception {
        List<Variable> variables = variables(1000);
        loop(20, iteration -> repeat(20_000, i -> mix(variables, i)));
        printAll(variables);
        assertRuns();
    }

    @Test
    void aLongElseIfChain() throws Exception {
        Variable result = variables(1).get(0);
        loop(9, iteration -> {
            Value key = main.binary(MUL, iteration, 2857);
            Block join = main.newBlock("join");
            repeat(20_000, i -> {
                Block then = main.newBlock("then");
                Block otherwise = main.newBlock("else");
                main.branch(main.binary(EQ, key, i), then, otherwise);
                main.enter(then);
                main.write(result, main.binary(ADD, main.read(result), i));
                main.jump(join);
                main.enter(otherwise);
            });
            main.jump(join);
            main.enter(join);
            print(main.read(result));
        });
        assertRuns();
    }

    @Test
    void smallLoopsInAHugeFunctionStayWhole() {
        List<Variable> variables = variables(3);
        repeat(300, i -> loop(10, iteration -> loop(10, inner -> repeat(i % 40, k -> mix(variables, k)))));
        printAll(variables);
        finish();
        Partition partition = new Partition(program.entry());
        Loops loops = Loops.of(program.entry());
        assertThat(partition.groups()).hasSizeGreaterThan(10);
        assertThat(loops.innermostFirst()).hasSize(600).allSatisfy(loop -> {
            Block outermost = (loop.parent() == null ? loop : loop.parent()).header();
            assertThat(loop.ownBlocks()).allMatch(block -> partition.areTogether(block, outermost));
        });
    }

    @Test
    void manyFunctionsThatAreAlsoValues() throws Exception {
        Value sum = i64(0);
        Value table = main.newArray(new FunctionType(List.of(I64), I64), i64(50_000));
        for (int i = 0; i < 50_000; i++) {
            Builder callee = function("f", List.of(I64), I64);
            callee.returnValue(callee.binary(XOR, callee.function().parameters().get(0), 1_000_003L * i));
            callee.finish();
            main.setElement(table, i64(i), callee.function());
            sum = i % 10 == 0 ? main.call(callee.function(), List.of(sum)) : sum;
        }
        print(sum);
        loop(50_000, iteration -> print(main.call(main.getElement(table, iteration), List.of(i64(0)))));
        assertRuns();
    }

    @Test
    void manyParametersOfAllKinds() throws Exception {
        List<Value> arguments = new ArrayList<>();
        List<Type> numbers = List.of(I64, Primitive.F64, Primitive.I32, Primitive.F32);
        repeat(1000, i -> arguments.add(main.convert(i64(i), numbers.get(i % numbers.size()))));
        Builder callee = function("wide", arguments.stream().map(Value::type).toList(), I64);
        List<Parameter> parameters = callee.function().parameters();
        Block again = callee.newBlock("again");
        Block done = callee.newBlock("done");
        callee.branch(callee.binary(LT, parameters.get(0), 40), again, done);
        callee.enter(again);
        List<Value> rotated = new ArrayList<>(parameters);
        Collections.rotate(rotated, -numbers.size());
        rotated.add(callee.call(callee.function(), rotated));
        callee.returnValue(hash(callee, rotated));
        callee.enter(done);
        callee.returnValue(hash(callee, parameters));
        callee.finish();

        print(main.call(callee.function(), arguments));
        print(main.call(main.getField(main.newRecord(callee.function()), 0), arguments));
        assertRuns();
    }

    @Test
    void endlessRecursionOfAHugeFunctionIsAStackOverflow() throws Exception {
        List<Variable> variables = variables(3000);
        repeat(variables.size(), i -> mix(variables, i));
        main.call(main.function(), List.of());
        printAll(variables);
        finish();
        assertThat(Outcome.of(new SizeCheckingTarget(), program))
                .isEqualTo(new Outcome(3, "", "large: runtime error: stack overflow\n"));
    }

    @Test
    void manyGlobalsAndStrings() throws Exception {
        repeat(66_000, i -> main.setGlobal(program.newGlobal("g", Primitive.STRING), Constant.utf8(i + "\n")));
        for (int i = 0; i < 66_000; i += 997) {
            Value text = main.getGlobal(program.globals().get(i));
            main.check(main.binary(EQ, text, Constant.utf8(i + "\n")), "equal texts are one object");
            main.runtime(Routine.PRINT_STRING, text);
        }
        assertRuns();
    }

    @Test
    void longStringsMessagesAndNames() throws Exception {
        String text = "\0é€\uD83D\uDE00".repeat(30_000);
        for (String ending : List.of("a", "b")) {
            Builder callee = function("n".repeat(70_000) + ending, List.of(), Primitive.VOID);
            Global global = program.newGlobal("g".repeat(70_000) + ending, Primitive.STRING);
            callee.setGlobal(global, Constant.utf8(text + ending));
            callee.returnVoid();
            callee.finish();
            main.call(callee.function(), List.of());
        }
        program.globals().forEach(global -> main.runtime(Routine.PRINT_STRING, main.getGlobal(global)));
        main.check(Constant.bool(false), text + "{}", i64(7));
        finish();
        assertThat(Outcome.of(new SizeCheckingTarget(), program))
                .isEqualTo(new Outcome(3, text + "a" + text + "b", "large:1:1: runtime error: " + text + "7\n"));
    }

    @Test
    void deeplyNestedArraysAndRecords() throws Exception {
        Value value = i64(42);
        for (int i = 0; i < 400; i++) {
            Value array = main.newArray(value.type(), i64(1));
            main.setElement(array, i64(0), value);
            value = i < 300 ? array : main.newRecord(array);
        }
        while (value.type() != I64) {
            value = value.type() instanceof ArrayType ? main.getElement(value, i64(0)) : main.getField(value, 0);
        }
        print(value);
        finish();
        assertThat(Outcome.of(new SizeCheckingTarget(), program)).isEqualTo(Outcome.success("42\n"));
    }

    private Builder function(String name, List<Type> parameters, Type result) {
        return new Builder(program.newFunction(name, new FunctionType(parameters, result), SPAN));
    }

    private static void repeat(int count, IntConsumer action) {
        IntStream.range(0, count).forEach(action);
    }

    private List<Variable> variables(int count) {
        List<Variable> variables = new ArrayList<>();
        repeat(count, i -> {
            variables.add(new Variable("v", I64));
            main.write(variables.get(i), i64(i + 1));
        });
        return variables;
    }

    /** Writes a statement whose effect depends on all those before it. */
    private void mix(List<Variable> variables, int index) {
        Variable target = variables.get(index % variables.size());
        Value previous = main.read(variables.get(Math.floorMod(index - 1, variables.size())));
        main.write(target, main.binary(ADD, main.binary(MUL, main.read(target), 31), previous));
    }

    private static Value hash(Builder builder, List<? extends Value> values) {
        Value hash = i64(0);
        for (Value value : values) {
            hash = builder.binary(ADD, builder.binary(MUL, hash, 31), builder.convert(value, I64));
        }
        return hash;
    }

    private void loop(int iterations, Consumer<Value> writeBody) {
        Variable counter = new Variable("iteration", I64);
        Block header = main.newBlock("loop");
        Block body = main.newBlock("body");
        Block done = main.newBlock("done");
        main.write(counter, i64(0));
        main.jump(header);
        main.enter(header);
        Value iteration = main.read(counter);
        main.branch(main.binary(LT, iteration, iterations), body, done);
        main.enter(body);
        writeBody.accept(iteration);
        main.write(counter, main.binary(ADD, iteration, 1));
        main.jump(header);
        main.enter(done);
    }

    private void print(Value value) {
        main.runtime(Routine.PRINTLN_I64, value);
    }

    private void printAll(List<Variable> variables) {
        variables.forEach(variable -> print(main.read(variable)));
    }

    private void finish() {
        main.returnVoid();
        main.finish();
        program.setEntry(main.function());
    }

    private void assertRuns() throws IOException, TargetException {
        finish();
        Outcome expected = Outcome.of(new InterpTarget(), program);
        assertThat(expected.status()).isZero();
        assertThat(Outcome.of(new SizeCheckingTarget(), program)).isEqualTo(expected);
    }
}
