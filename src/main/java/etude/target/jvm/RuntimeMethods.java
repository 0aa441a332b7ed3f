package etude.target.jvm;

import etude.ir.Opcode;
import etude.ir.Routine;
import etude.ir.Type;
import etude.target.JavaAbi;

/** The methods outside the program that generated code calls: those of {@code etude.runtime} and a few of the JDK's. */
final class RuntimeMethods {
    static final String PACKAGE = "etude/runtime/";
    static final String RUN = "L" + PACKAGE + "Run;";
    static final String STRING = "Ljava/lang/String;";

    static final Member ARRAY_LENGTH = new Member(PACKAGE + "Operations", "arrayLength", "(J)I");
    static final Member SQRT = new Member("java/lang/Math", "sqrt", "(D)D");
    static final Member MULTIPLY_HIGH = new Member("java/lang/Math", "multiplyHigh", "(JJ)J");

    private RuntimeMethods() {}

    /** The method of a routine, by the rule of {@link JavaAbi}. */
    static Member routine(Routine routine, Descriptors descriptors) {
        StringBuilder descriptor = new StringBuilder("(").append(JavaAbi.takesRun(routine) ? RUN : "");
        for (Type parameter : routine.type().parameters()) {
            descriptor.append(descriptors.of(parameter));
        }
        descriptor.append(routine.mayFail() ? STRING : "").append(')');
        descriptor.append(descriptors.of(routine.type().result()));
        String owner = PACKAGE + JavaAbi.className(routine);
        return new Member(owner, JavaAbi.methodName(routine), descriptor.toString());
    }

    static Member compareUnsigned(Kind kind) {
        String owner = kind == Kind.LONG ? "java/lang/Long" : "java/lang/Integer";
        return new Member(owner, "compareUnsigned", "(" + kind.descriptor().repeat(2) + ")I");
    }

    static Member checked(Opcode opcode, Kind kind) {
        String number = kind.descriptor();
        String descriptor = "(" + number + number + STRING + ")" + number;
        return new Member(PACKAGE + "Operations", JavaAbi.methodName(opcode), descriptor);
    }

    /** The method that makes the exception for a run-time error from its text and some longs. */
    static Member failure(int valueCount) {
        String descriptor = "(" + STRING + "J".repeat(valueCount) + ")Ljava/lang/RuntimeException;";
        return new Member(PACKAGE + "Operations", "failure", descriptor);
    }
}
