package etude.target.jvm;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import etude.source.SourceFile;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassVisitor;

/**
 * The classes of a program while they are being written.
 *
 * <p>A class file holds at most 65,535 constants, fields or methods. So each static member first reserves room, and
 * when the class {@code Code} is full, {@code Code1} is begun. Most programs need only the first.
 */
final class Classes {
    static final String OBJECT = "java/lang/Object";

    /** The room in a class. One unit is enough for one constant and one byte of the static initializer. */
    private static final int ROOM = 50_000;

    private final SourceFile source;
    private final ClassOutput output;
    private final Map<String, ClassVisitor> visitors = new LinkedHashMap<>();
    private final Map<String, Bytecode> initializers = new LinkedHashMap<>();
    private int codeClassCount;
    private String current = "";
    private int roomLeft;

    Classes(SourceFile source, ClassOutput output) {
        this.source = source;
        this.output = output;
    }

    void begin(String name, String superclass) {
        ClassVisitor visitor = output.open(name);
        visitor.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, superclass, null);
        visitor.visitSource(source.name(), null);
        visitors.put(name, visitor);
    }

    /** Takes room for a static member, and returns the name of the class that it is to go into. */
    String reserve(int room) {
        if (room > roomLeft) {
            current = codeClassCount == 0 ? "Code" : "Code" + codeClassCount;
            codeClassCount++;
            roomLeft = ROOM;
            begin(current, OBJECT);
        }
        roomLeft -= room;
        return current;
    }

    void addField(int access, Member field) {
        ownerOf(field)
                .visitField(access, field.name(), field.descriptor(), null, null)
                .visitEnd();
    }

    Bytecode addMethod(int access, Member method) {
        return new Bytecode(
                ownerOf(method).visitMethod(access, method.name(), method.descriptor(), null, null), source, output);
    }

    /** The static initializer of a class, to add more code to. */
    Bytecode initializer(String owner) {
        Bytecode code = initializers.get(owner);
        if (code == null) {
            code = addMethod(ACC_STATIC, new Member(owner, "<clinit>", "()V"));
            initializers.put(owner, code);
        }
        return code;
    }

    private ClassVisitor ownerOf(Member member) {
        return requireNonNull(visitors.get(member.owner()));
    }

    void finish() {
        for (Bytecode initializer : initializers.values()) {
            initializer.op(RETURN);
            initializer.finish();
        }
        for (ClassVisitor visitor : visitors.values()) {
            visitor.visitEnd();
        }
    }
}
