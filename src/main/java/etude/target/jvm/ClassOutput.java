package etude.target.jvm;

import etude.source.Span;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;

/** Where generated classes go: into class files, or into text. */
interface ClassOutput {
    /** The visitor that takes a new class. Several classes may be open at once. */
    ClassVisitor open(String name);

    /** Notes that the instructions which follow in a method come from another line than those before. */
    void startLine(MethodVisitor method, int line);

    /** Notes where exactly they come from. */
    default void startSpan(MethodVisitor method, Span span) {}
}
