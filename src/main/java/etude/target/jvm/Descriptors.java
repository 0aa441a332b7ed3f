package etude.target.jvm;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;

import etude.ir.ArrayType;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import java.util.HashMap;
import java.util.Map;

/**
 * The JVM's type for each type of the IR.
 *
 * <p>A string is a {@code byte[]}, an array an array, and a record an object of a class that is generated here. Inside
 * an array or a record every reference is an {@code Object}, and is cast when it is read, as with Java's generics. So
 * no type is deeper than one level, where the JVM would allow an array only 255.
 */
final class Descriptors {
    private final Classes classes;

    /** The class of a record, by the descriptors of its fields. */
    private final Map<String, String> recordClasses = new HashMap<>();

    Descriptors(Classes classes) {
        this.classes = classes;
    }

    String of(Type type) {
        if (type instanceof RecordType) {
            return "L" + className(type) + ";";
        }
        if (type instanceof ArrayType array) {
            return "[" + Kind.of(array.element()).descriptor();
        }
        return type == Primitive.STRING ? "[B" : Kind.of(type).descriptor();
    }

    String ofMethod(FunctionType type) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Type parameter : type.parameters()) {
            descriptor.append(of(parameter));
        }
        return descriptor.append(')').append(of(type.result())).toString();
    }

    /** The name of a reference type in {@code new} and {@code checkcast}. */
    String className(Type type) {
        if (!(type instanceof RecordType record)) {
            return of(type);
        }
        StringBuilder shape = new StringBuilder();
        for (Type field : record.fields()) {
            shape.append(Kind.of(field).descriptor());
        }
        String name = recordClasses.get(shape.toString());
        if (name == null) {
            name = "Record" + recordClasses.size();
            recordClasses.put(shape.toString(), name);
            writeClass(name, record);
        }
        return name;
    }

    Member field(Type record, int index) {
        Type type = ((RecordType) record).fields().get(index);
        return new Member(className(record), "field" + index, Kind.of(type).descriptor());
    }

    static Member constructor(String owner) {
        return new Member(owner, "<init>", "()V");
    }

    private void writeClass(String name, RecordType record) {
        classes.begin(name, Classes.OBJECT);
        for (int i = 0; i < record.fields().size(); i++) {
            classes.addField(0, field(record, i));
        }
        Bytecode code = classes.addMethod(0, constructor(name));
        code.local(ALOAD, 0);
        code.invoke(INVOKESPECIAL, constructor(Classes.OBJECT));
        code.op(RETURN);
        code.finish();
    }
}
