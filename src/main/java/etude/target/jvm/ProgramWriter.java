package etude.target.jvm;

import static org.objectweb.asm.Opcodes.ACC_STATIC;

import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;

/** Compiles a whole program: rewrites it to fit the JVM, and writes its classes. */
final class ProgramWriter {
    /** How many nested calls the stack is made for. */
    private static final long DEPTH = 1 << 20;

    // A frame in HotSpot's interpreter, where frames are largest: a fixed part, and a word for each local slot. We
    // allow as much again for operands that wait on the stack during a call.
    private static final long FRAME_BYTES = 96;
    private static final long BYTES_PER_SLOT = 16;

    private static final long MAX_STACK_BYTES = 512 << 20;

    private ProgramWriter() {}

    static void write(Program program, ClassOutput output) {
        for (Function function : program.functions()) {
            EarlyReturns.run(function);
        }
        FunctionValues.run(program);
        ExtraArguments extraArguments = new ExtraArguments(program);
        extraArguments.shortenSignatures();
        new Splitter(program, extraArguments).run();

        Classes classes = new Classes(program.source(), output);
        Symbols symbols = new Symbols(program, classes);
        CallGraph calls = new CallGraph(program);
        int recursiveSlots = 0;
        for (Function function : program.functions()) {
            Code code = classes.addMethod(ACC_STATIC, symbols.method(function));
            MethodWriter writer = new MethodWriter(function, code, symbols);
            writer.write();
            if (calls.isRecursive(function)) {
                recursiveSlots = Math.max(recursiveSlots, writer.slotCount());
            }
        }
        MainClass.write(
                classes, symbols.method(program.entry()), program.source().name(), stackBytes(recursiveSlots));
        classes.finish();
    }

    /**
     * The stack is no larger than the program's own recursion asks for, because HotSpot visits every frame twice when
     * the stack overflows, and that is what makes endless recursion take seconds.
     */
    private static long stackBytes(int slots) {
        return Math.min(MAX_STACK_BYTES, DEPTH * (FRAME_BYTES + BYTES_PER_SLOT * Math.max(slots, 2)));
    }
}
