package etude.target.jvm;

import static org.objectweb.asm.Opcodes.ACC_STATIC;

import etude.ir.Function;
import etude.ir.Program;
import etude.target.SwitchLowering;
import java.util.Collection;

/** Compiles a whole program: rewrites it to fit the JVM, and writes its classes. */
final class ProgramWriter {
    private ProgramWriter() {}

    static void write(Program program, ClassOutput output) {
        for (Function function : program.functions()) {
            SwitchLowering.run(function, new IntSwitches());
            EarlyReturns.run(function);
        }
        Collection<Function> dispatchers = FunctionValues.run(program);
        ExtraArguments extraArguments = new ExtraArguments(program);
        extraArguments.shortenSignatures();
        new MethodSplitter(program, extraArguments).run();

        Classes classes = new Classes(program.source(), output);
        Symbols symbols = new Symbols(program, classes);
        StackSize stack = new StackSize(program, dispatchers);
        for (Function function : program.functions()) {
            Bytecode code = classes.addMethod(ACC_STATIC, symbols.method(function));
            MethodWriter writer = new MethodWriter(function, code, symbols);
            writer.write();
            stack.allowFor(function, writer.slotCount());
        }
        MainClass.write(
                classes, symbols.method(program.entry()), program.source().name(), stack.bytes());
        classes.finish();
    }
}
