package etude.target;

import etude.ir.Routine;

/**
 * The naming rule by which the interpreter and the JVM target find a routine in the Java run-time library, {@link
 * etude.runtime}. It is the counterpart of {@link NativeAbi#symbol(Routine)}.
 */
public final class JavaAbi {
    private JavaAbi() {}

    /** The simple name of the class that holds a routine, which is that of its topic. */
    public static String className(Routine routine) {
        return camelCase(routine.topic(), true);
    }

    /** The name of the static method for a routine or an opcode: {@code READ_LINE} has {@code readLine}. */
    public static String methodName(Enum<?> operation) {
        return camelCase(operation, false);
    }

    /** Whether the first parameter of a routine's method is the {@link etude.runtime.Run}. */
    public static boolean takesRun(Routine routine) {
        return switch (routine.topic()) {
            case PRINTING, READING, ARGUMENTS -> true;
            case STRINGS, BUFFERS, CONVERSIONS, MATHEMATICS, HOST -> false;
        };
    }

    private static String camelCase(Enum<?> constant, boolean capitalized) {
        StringBuilder name = new StringBuilder();
        boolean startsWord = capitalized;
        for (int i = 0; i < constant.name().length(); i++) {
            char c = constant.name().charAt(i);
            if (c != '_') {
                name.append(startsWord ? c : Character.toLowerCase(c));
            }
            startsWord = c == '_';
        }
        return name.toString();
    }
}
