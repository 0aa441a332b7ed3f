package etude.target;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Arithmetic;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.ir.text.IrParser;
import etude.source.SourceFile;
import etude.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes programs from a file of functions, each followed by the calls to try:
 *
 * <pre>
 * ; run: 7, 2 == 3
 * ; run: 7, 0 fails division by zero
 * </pre>
 *
 * <p>A back end treats a constant operand differently from a register, and a condition differently for each thing
 * that is done with it. So every call is made to several {@link Variant}s of its function. All the calls that succeed
 * share one program, which prints a line for each; a call that fails needs a program of its own.
 */
final class FunctionCases {
    private static final Pattern FUNCTION = Pattern.compile("function @([\\w.]+)\\(.*");
    private static final Pattern RUN = Pattern.compile("; run: (.*?) ?(==|fails) (.*)");

    /** A {@code ; run:} comment. What is {@code expected} is a constant, or the message if the call fails. */
    private record Call(String function, String arguments, boolean fails, String expected) {}

    private final SourceFile source;
    private final List<Call> calls = new ArrayList<>();

    private FunctionCases(SourceFile file) throws IOException {
        String function = "";
        for (String line : file.text().lines().toList()) {
            Matcher heading = FUNCTION.matcher(line);
            Matcher run = RUN.matcher(line);
            if (heading.matches()) {
                function = heading.group(1);
            } else if (line.startsWith("; run:")) {
                assertThat(run.matches()).as(line).isTrue();
                calls.add(new Call(function, run.group(1), run.group(2).equals("fails"), run.group(3)));
            }
        }
        // The parser reads the constants for us, as the operands of a function that is then thrown away.
        StringBuilder text = new StringBuilder("entry @test.constants " + file.text());
        text.append(Files.readString(Path.of("src/test/resources/ir/float-bits.ir")));
        text.append("function @test.constants() -> void {\nentry:\n");
        for (Call call : calls) {
            text.append("call @" + call.function + (call.arguments.isEmpty() ? "" : ", " + call.arguments) + "\n");
            text.append("return " + (call.fails ? "" : call.expected) + "\n");
        }
        source = new SourceFile(file.name(), text + "}\n");
    }

    static List<RunCase> of(SourceFile file) throws IOException {
        FunctionCases cases = new FunctionCases(file);
        List<RunCase> all = new ArrayList<>(List.of(cases.successes()));
        for (int i = 0; i < cases.calls.size(); i++) {
            if (cases.calls.get(i).fails) {
                all.addAll(cases.failures(i));
            }
        }
        return all;
    }

    private RunCase successes() {
        Outcome expected = Outcome.success(successProgram().expectedOutput.toString());
        return new RunCase(source.name(), () -> successProgram().finish(), List.of(), "", expected, List.of());
    }

    private Main successProgram() {
        Main main = new Main();
        for (int i = 0; i < calls.size(); i++) {
            if (!calls.get(i).fails) {
                for (Variant variant : Variant.all(main.call(i))) {
                    main.print(i, variant);
                }
            }
        }
        return main;
    }

    private List<RunCase> failures(int index) {
        Instruction call = new Main().call(index);
        Instruction failing = call.callee().instructions().stream()
                .filter(Instruction::hasMessage)
                .findFirst()
                .orElseThrow();
        String error = source.locate(failing.span()) + ": runtime error: " + calls.get(index).expected + "\n";
        List<RunCase> cases = new ArrayList<>();
        for (Variant variant : Variant.all(call)) {
            Supplier<Program> builder = () -> {
                Main main = new Main();
                variant.emitCall(main.program, main.emitter, main.call(index), true);
                return main.finish();
            };
            String name = source.name() + " " + label(index, variant);
            cases.add(new RunCase(name, builder, List.of(), "", new Outcome(3, "", error), List.of()));
        }
        return cases;
    }

    private String label(int index, Variant variant) {
        return "@" + calls.get(index).function + "(" + calls.get(index).arguments + ") " + variant;
    }

    /** The file's functions, and an entry function that is being written. */
    private final class Main {
        final Program program = IrParser.parse(source);
        final StringBuilder expectedOutput = new StringBuilder();
        final List<Instruction> constants = program.entry().instructions();
        final Function floatBits = program.functions().get(program.functions().size() - 2);
        final Emitter emitter;

        Main() {
            program.functions().remove(program.entry());
            FunctionType type = new FunctionType(List.of(), Primitive.VOID);
            program.setEntry(program.newFunction("test.main", type, new Span(0, 0)));
            emitter = new Emitter(program.entry().entry(), new Span(0, 0));
        }

        Instruction call(int index) {
            return constants.get(2 * index);
        }

        void print(int index, Variant variant) {
            Constant expected = (Constant) constants.get(2 * index + 1).operand(0);
            assertThat(expected.type()).isEqualTo(call(index).callee().type().result());
            long bits = Arithmetic.encode(expected);
            String label = label(index, variant) + " = ";
            expectedOutput.append(label).append(bits).append('\n');

            emitter.runtime(Routine.PRINT_STRING, Constant.utf8(label));
            Value result = variant.emitCall(program, emitter, call(index), bits != 0);
            Value number = result.type().isFloat()
                    ? emitter.call(floatBits, List.of(emitter.convert(result, Primitive.F64)))
                    : emitter.convert(result, Primitive.I64);
            emitter.runtime(Routine.PRINTLN_I64, number);
        }

        Program finish() {
            emitter.returnVoid();
            return program;
        }
    }
}
