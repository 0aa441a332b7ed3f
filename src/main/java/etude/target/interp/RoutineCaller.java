package etude.target.interp;

import static java.util.Objects.requireNonNull;

import etude.ir.Primitive;
import etude.ir.Routine;
import etude.runtime.Run;
import etude.target.JavaAbi;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls the run-time library for the interpreter, and converts the interpreter's values to Java's and back. It finds
 * the method of a routine by the rule of {@link JavaAbi}, so a new routine needs no code here.
 */
final class RoutineCaller {
    private final Run run;
    private final Map<Routine, Method> methods = new EnumMap<>(Routine.class);

    RoutineCaller(Run run) {
        this.run = run;
    }

    @Nullable
    Object call(Routine routine, @Nullable Object[] operands, String failureText) {
        if (routine == Routine.FREEZE && operands[0] == null) {
            return null;
        }
        List<Object> arguments = new ArrayList<>();
        if (JavaAbi.takesRun(routine)) {
            arguments.add(run);
        }
        for (int i = 0; i < operands.length; i++) {
            arguments.add(toJava((Primitive) routine.type().parameters().get(i), operands[i]));
        }
        if (routine.mayFail()) {
            arguments.add(failureText);
        }
        if (routine == Routine.SUBSTRING) {
            checkRange((byte[]) arguments.get(0), (Long) arguments.get(1), (Long) arguments.get(2));
        }
        return fromJava(invoke(routine, arguments));
    }

    private static void checkRange(byte[] string, long from, long to) {
        if (from < 0 || from > to || to > string.length) {
            throw new PreconditionViolation(
                    "the range from " + from + " to " + to + " for a length of " + string.length);
        }
    }

    private @Nullable Object invoke(Routine routine, List<Object> arguments) {
        try {
            return methodOf(routine).invoke(null, arguments.toArray());
        } catch (InvocationTargetException e) {
            // A routine ends the program by throwing, and it throws no checked exception.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the run-time library has no method for " + routine, e);
        }
    }

    private Method methodOf(Routine routine) throws ReflectiveOperationException {
        Method method = methods.get(routine);
        if (method == null) {
            method = findMethod(routine);
            methods.put(routine, method);
        }
        return method;
    }

    private static Method findMethod(Routine routine) throws ReflectiveOperationException {
        Class<?> topic = Class.forName(Run.class.getPackageName() + "." + JavaAbi.className(routine));
        String name = JavaAbi.methodName(routine);
        for (Method method : topic.getDeclaredMethods()) {
            if (method.getName().equals(name)) {
                return method;
            }
        }
        throw new NoSuchMethodException(name);
    }

    private static Object toJava(Primitive type, @Nullable Object value) {
        if (type == Primitive.STRING) {
            return Heap.dereference(value);
        }
        long bits = (Long) requireNonNull(value);
        return switch (type) {
            case BOOL -> bits != 0;
            case I32 -> (int) bits;
            case I64 -> bits;
            case F32 -> (float) Double.longBitsToDouble(bits);
            case F64 -> Double.longBitsToDouble(bits);
            case STRING, VOID -> throw new IllegalArgumentException(type + " is not a number");
        };
    }

    private static @Nullable Object fromJava(@Nullable Object result) {
        if (result instanceof Boolean truth) {
            return truth ? 1L : 0L;
        }
        if (result instanceof Float || result instanceof Double) {
            return Double.doubleToLongBits(((Number) result).doubleValue());
        }
        return result instanceof Integer integer ? Long.valueOf(integer) : result;
    }
}
