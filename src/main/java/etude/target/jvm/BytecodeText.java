package etude.target.jvm;

import etude.ir.Program;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceClassVisitor;
import org.objectweb.asm.util.TraceMethodVisitor;

/**
 * The output that makes a listing. ASM's {@link Textifier} collects a class as nested lists of strings, one list for
 * each member. Spans are put in among a method's strings, and each applies to the lines after it.
 */
final class BytecodeText implements ClassOutput {
    private final SourceFile source;
    private final List<Textifier> classes = new ArrayList<>();
    private final Listing listing = new Listing();

    private BytecodeText(SourceFile source) {
        this.source = source;
    }

    static Listing of(Program program) {
        BytecodeText output = new BytecodeText(program.source());
        ProgramWriter.write(program, output);
        for (Textifier each : output.classes) {
            output.list(each.getText());
        }
        return output.listing;
    }

    @Override
    public ClassVisitor open(String name) {
        Textifier printer = new Printer();
        classes.add(printer);
        return new TraceClassVisitor(null, printer, null);
    }

    @Override
    public void startLine(MethodVisitor method, int line) {
        textOf(method).add("    // " + line + ": " + Listing.quotation(source, line) + "\n");
    }

    @Override
    public void startSpan(MethodVisitor method, Span span) {
        textOf(method).add(span);
    }

    private static List<Object> textOf(MethodVisitor method) {
        return ((TraceMethodVisitor) method).p.getText();
    }

    private void list(List<?> text) {
        Span origin = null;
        for (Object item : text) {
            if (item instanceof Span span) {
                origin = span;
            } else if (item instanceof List<?> member) {
                list(member);
            } else {
                for (String line : item.toString().lines().toList()) {
                    if (!line.stripLeading().startsWith("// access flags")) {
                        listing.add(line, origin);
                    }
                }
            }
        }
    }

    private static final class Printer extends Textifier {
        Printer() {
            super(Opcodes.ASM9);
        }

        @Override
        protected Textifier createTextifier() {
            return new Printer();
        }

        /** The sizes are worked out only when a class file is written. */
        @Override
        public void visitMaxs(int maxStack, int maxLocals) {}
    }
}
