package etude.target.jvm;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Program;
import java.util.HashMap;
import java.util.Map;

/** The static member that stands for each function, global and string constant of a program. */
final class Symbols {
    /** A constant has at most 65,535 bytes, and a character takes up to three. */
    private static final int MAX_CONSTANT_LENGTH = 21_000;

    private static final int MAX_NAME_LENGTH = 200;

    // Bounds on the room in a class that each thing takes. A reference to a member is up to six constants.
    private static final int ROOM_FOR_MEMBER = 24;
    private static final int ROOM_FOR_INSTRUCTION = 8;
    private static final int ROOM_FOR_INPUT = 6;

    private static final String BUILDER = "java/lang/StringBuilder";
    private static final Member APPEND =
            new Member(BUILDER, "append", "(" + RuntimeMethods.STRING + ")L" + BUILDER + ";");
    private static final Member TO_STRING = new Member(BUILDER, "toString", "()" + RuntimeMethods.STRING);
    private static final String CHARSET = "Ljava/nio/charset/Charset;";
    private static final Member LATIN_1 = new Member("java/nio/charset/StandardCharsets", "ISO_8859_1", CHARSET);
    private static final Member GET_BYTES = new Member("java/lang/String", "getBytes", "(" + CHARSET + ")[B");

    private final Program program;
    private final Classes classes;
    private final Descriptors descriptors;

    /** Functions and globals, whose names all differ. */
    private final Map<String, Member> members = new HashMap<>();

    private final Map<String, Member> strings = new HashMap<>();
    private int constantCount;

    Symbols(Program program, Classes classes) {
        this.program = program;
        this.classes = classes;
        this.descriptors = new Descriptors(classes);
        for (Global global : program.globals()) {
            classes.addField(ACC_STATIC, declare(global.name(), descriptors.of(global.type()), ROOM_FOR_MEMBER));
        }
        for (Function function : program.functions()) {
            declare(function.name(), descriptors.ofMethod(function.type()), roomFor(function));
        }
    }

    private Member declare(String name, String descriptor, int room) {
        // The JVM allows no dot in a name, and the IR no `$`.
        String unique =
                name.length() <= MAX_NAME_LENGTH ? name : name.substring(0, MAX_NAME_LENGTH) + "." + members.size();
        Member member = new Member(classes.reserve(room), unique.replace('.', '$'), descriptor);
        members.put(name, member);
        return member;
    }

    private static int roomFor(Function function) {
        int room = ROOM_FOR_MEMBER;
        for (Instruction instruction : function.instructions()) {
            room += ROOM_FOR_INSTRUCTION + ROOM_FOR_INPUT * instruction.inputs().size();
        }
        return room;
    }

    Descriptors descriptors() {
        return descriptors;
    }

    Member method(Function function) {
        return requireNonNull(members.get(function.name()));
    }

    Member field(Global global) {
        return requireNonNull(members.get(global.name()));
    }

    /** The field that holds the one array for a text. As it is final, HotSpot treats the array as a constant. */
    Member field(Constant.Text text) {
        Member field = strings.get(text.bytes());
        if (field == null) {
            field = constantField(text.bytes(), "[B");
            Bytecode initializer = classes.initializer(field.owner());
            initializer.field(GETSTATIC, LATIN_1);
            initializer.invoke(INVOKEVIRTUAL, GET_BYTES);
            initializer.field(PUTSTATIC, field);
            strings.put(text.bytes(), field);
        }
        return field;
    }

    /** Pushes the text of an instruction's run-time error, as a Java string. */
    void pushFailureText(Bytecode code, Instruction instruction) {
        String text = program.failureText(instruction);
        if (text.length() <= MAX_CONSTANT_LENGTH) {
            code.constant(text);
            return;
        }
        Member field = constantField(text, RuntimeMethods.STRING);
        classes.initializer(field.owner()).field(PUTSTATIC, field);
        code.field(GETSTATIC, field);
    }

    /** Adds a field, and has its class's initializer push the text. The caller adds the code that stores it. */
    private Member constantField(String text, String descriptor) {
        int pieces = 1 + text.length() / MAX_CONSTANT_LENGTH;
        String owner = classes.reserve(ROOM_FOR_MEMBER + pieces * ROOM_FOR_INPUT);
        Member field = new Member(owner, "text#" + constantCount++, descriptor);
        classes.addField(ACC_STATIC | ACC_FINAL, field);
        pushInPieces(classes.initializer(owner), text);
        return field;
    }

    private static void pushInPieces(Bytecode code, String text) {
        if (text.length() <= MAX_CONSTANT_LENGTH) {
            code.constant(text);
            return;
        }
        code.type(NEW, BUILDER);
        code.op(DUP);
        code.invoke(INVOKESPECIAL, Descriptors.constructor(BUILDER));
        for (int start = 0; start < text.length(); start += MAX_CONSTANT_LENGTH) {
            code.constant(text.substring(start, Math.min(text.length(), start + MAX_CONSTANT_LENGTH)));
            code.invoke(INVOKEVIRTUAL, APPEND);
        }
        code.invoke(INVOKEVIRTUAL, TO_STRING);
    }
}
