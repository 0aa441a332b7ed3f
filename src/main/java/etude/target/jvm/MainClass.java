package etude.target.jvm;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

/**
 * Writes the class that starts a program:
 *
 * <pre>
 * public final class Main extends CompiledProgram {
 *     static Run run;
 *     public Main() { super(FILE_NAME, STACK_BYTES); }
 *     protected void start(Run given) { run = given; Code.ENTRY(); }
 *     public static void main(String[] arguments) { new Main().launch(arguments); }
 * }
 * </pre>
 */
final class MainClass {
    static final String NAME = "Main";
    static final Member RUN = new Member(NAME, "run", RuntimeMethods.RUN);

    private static final String SUPERCLASS = RuntimeMethods.PACKAGE + "CompiledProgram";
    private static final String TAKES_ARGUMENTS = "([" + RuntimeMethods.STRING + ")V";

    private MainClass() {}

    static void write(Classes classes, Member entry, String fileName, long stackBytes) {
        classes.begin(NAME, SUPERCLASS);
        classes.addField(ACC_STATIC, RUN);
        writeConstructor(classes, fileName, stackBytes);
        writeStart(classes, entry);
        writeMain(classes);
    }

    private static void writeConstructor(Classes classes, String fileName, long stackBytes) {
        Bytecode code = classes.addMethod(ACC_PUBLIC, Descriptors.constructor(NAME));
        code.local(ALOAD, 0);
        code.constant(fileName);
        code.pushLong(stackBytes);
        code.invoke(INVOKESPECIAL, new Member(SUPERCLASS, "<init>", "(" + RuntimeMethods.STRING + "J)V"));
        code.op(RETURN);
        code.finish();
    }

    private static void writeStart(Classes classes, Member entry) {
        Bytecode code = classes.addMethod(ACC_PROTECTED, new Member(NAME, "start", "(" + RuntimeMethods.RUN + ")V"));
        code.local(ALOAD, 1);
        code.field(PUTSTATIC, RUN);
        code.invokeStatic(entry);
        // This also discards the entry's result, if it has one.
        code.op(RETURN);
        code.finish();
    }

    private static void writeMain(Classes classes) {
        Bytecode code = classes.addMethod(ACC_PUBLIC | ACC_STATIC, new Member(NAME, "main", TAKES_ARGUMENTS));
        code.type(NEW, NAME);
        code.op(DUP);
        code.invoke(INVOKESPECIAL, Descriptors.constructor(NAME));
        code.local(ALOAD, 0);
        code.invoke(INVOKEVIRTUAL, new Member(NAME, "launch", TAKES_ARGUMENTS));
        code.op(RETURN);
        code.finish();
    }
}
