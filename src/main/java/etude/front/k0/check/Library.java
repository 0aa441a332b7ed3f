package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.ANY_ARRAY;
import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.NOTHING;
import static etude.front.k0.check.K0Type.Simple.PRINTABLE;
import static etude.front.k0.check.K0Type.Simple.RANDOM;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The library of k0, as a table. It needs no import. */
final class Library {
    /** How an entry is written in a program. */
    enum Usage {
        /** {@code name(a, b)}, where the name may be qualified. */
        FUNCTION,
        /** {@code name}, which may be qualified. */
        CONSTANT,
        /** {@code a.name(b)}. */
        METHOD,
        /** {@code a.name}. */
        PROPERTY
    }

    private static final List<String> MATH = List.of("", "Math.", "java.lang.Math.", "kotlin.math.");
    private static final List<String> RANDOM_PACKAGES = List.of("", "java.util.", "kotlin.random.");
    private static final String TO_INT = "toInt toLong toShort";
    private static final String TO_DOUBLE = "toDouble toFloat";

    static final Library INSTANCE = new Library();

    private final Map<Usage, Map<String, List<Callee>>> entries = new EnumMap<>(Usage.class);
    private final Set<String> qualifiers = new HashSet<>();

    private Library() {
        for (Usage usage : Usage.values()) {
            entries.put(usage, new LinkedHashMap<>());
        }
        inputAndOutput();
        stringsAndArrays();
        conversions();
        for (String qualifier : MATH) {
            mathematics(qualifier);
        }
        randomNumbers();
    }

    private void inputAndOutput() {
        add(Usage.FUNCTION, "print", Intrinsic.PRINT, UNIT, PRINTABLE);
        add(Usage.FUNCTION, "println", Intrinsic.PRINT_LINE, UNIT, PRINTABLE);
        add(Usage.FUNCTION, "println", Intrinsic.PRINT_LINE, UNIT);
        add(Usage.FUNCTION, "readln", Intrinsic.READ_LINE, STRING);
        add(Usage.FUNCTION, "readlnOrNull readLine", Intrinsic.READ_LINE_OR_NULL, STRING.orNull());
    }

    private void stringsAndArrays() {
        add(Usage.PROPERTY, "length", Intrinsic.LENGTH, INT, STRING);
        add(Usage.METHOD, "length", Intrinsic.LENGTH, INT, STRING);
        add(Usage.PROPERTY, "size", Intrinsic.LENGTH, INT, ANY_ARRAY);
        add(Usage.PROPERTY, "code", Intrinsic.CONVERT, INT, CHAR);
        add(Usage.METHOD, "get", Intrinsic.CHAR_AT, CHAR, STRING, INT);
        add(Usage.METHOD, "equals", Intrinsic.EQUALS, BOOLEAN, STRING, STRING.orNull());
        add(Usage.METHOD, "substring", Intrinsic.SUBSTRING, STRING, STRING, INT, INT);
        add(Usage.METHOD, "substring", Intrinsic.SUBSTRING, STRING, STRING, INT);
        // It takes any number of elements, and its type depends on theirs.
        add(Usage.FUNCTION, "arrayOf", Intrinsic.ARRAY_OF, ANY_ARRAY, PRINTABLE);
    }

    private void conversions() {
        add(Usage.METHOD, "toString", Intrinsic.TEXT, STRING, PRINTABLE);
        add(Usage.FUNCTION, "String.toString String.valueOf", Intrinsic.TEXT, STRING, PRINTABLE);
        for (K0Type from : List.of(INT, DOUBLE, BYTE)) {
            add(Usage.METHOD, TO_INT, Intrinsic.CONVERT, INT, from);
            add(Usage.METHOD, TO_DOUBLE, Intrinsic.CONVERT, DOUBLE, from);
        }
        add(Usage.METHOD, TO_INT, Intrinsic.CONVERT, INT, CHAR);
        add(Usage.METHOD, "toByte", Intrinsic.TO_BYTE, BYTE, INT);
        add(Usage.METHOD, "toByte", Intrinsic.CONVERT, BYTE, BYTE);
        add(Usage.METHOD, "toChar", Intrinsic.TO_CHAR, CHAR, INT);
        add(Usage.METHOD, "toChar", Intrinsic.CONVERT, CHAR, CHAR);
        add(Usage.METHOD, TO_INT, Intrinsic.PARSE, INT, STRING);
        add(Usage.METHOD, TO_DOUBLE, Intrinsic.PARSE, DOUBLE, STRING);
        add(Usage.METHOD, "toIntOrNull toLongOrNull toShortOrNull", Intrinsic.PARSE_OR_NULL, INT.orNull(), STRING);
        add(Usage.METHOD, "toDoubleOrNull toFloatOrNull", Intrinsic.PARSE_OR_NULL, DOUBLE.orNull(), STRING);
    }

    private void mathematics(String qualifier) {
        boolean isPlain = qualifier.isEmpty();
        for (K0Type number : List.of(INT, DOUBLE)) {
            add(Usage.FUNCTION, qualifier + "abs", Intrinsic.ABS, number, number);
            add(Usage.FUNCTION, isPlain ? "max maxOf" : qualifier + "max", Intrinsic.MAX, number, number, number);
            add(Usage.FUNCTION, isPlain ? "min minOf" : qualifier + "min", Intrinsic.MIN, number, number, number);
            if (isPlain) {
                add(Usage.METHOD, "pow", Intrinsic.POW, DOUBLE, DOUBLE, number);
            }
        }
        add(Usage.FUNCTION, qualifier + "pow", Intrinsic.POW, DOUBLE, DOUBLE, DOUBLE);
        add(Usage.FUNCTION, qualifier + "sin", Intrinsic.SIN, DOUBLE, DOUBLE);
        add(Usage.FUNCTION, qualifier + "cos", Intrinsic.COS, DOUBLE, DOUBLE);
        add(Usage.FUNCTION, qualifier + "tan", Intrinsic.TAN, DOUBLE, DOUBLE);
        add(Usage.FUNCTION, qualifier + "sqrt", Intrinsic.SQRT, DOUBLE, DOUBLE);
        add(Usage.CONSTANT, qualifier + "PI", Intrinsic.PI, DOUBLE);
    }

    private void randomNumbers() {
        for (String qualifier : RANDOM_PACKAGES) {
            add(Usage.FUNCTION, qualifier + "Random.nextInt", Intrinsic.SHARED_NEXT_INT, INT);
            add(Usage.FUNCTION, qualifier + "Random.nextInt", Intrinsic.SHARED_NEXT_INT, INT, INT);
            add(Usage.FUNCTION, qualifier + "Random.nextInt", Intrinsic.SHARED_NEXT_INT, INT, INT, INT);
        }
        add(Usage.FUNCTION, "Random java.util.Random", Intrinsic.NEW_RANDOM, RANDOM);
        add(Usage.FUNCTION, "Random java.util.Random", Intrinsic.NEW_RANDOM, RANDOM, INT);
        add(Usage.METHOD, "nextInt", Intrinsic.NEXT_INT, INT, RANDOM);
        add(Usage.METHOD, "nextInt", Intrinsic.NEXT_INT, INT, RANDOM, INT);
    }

    /** Adds one entry under each of the {@code names}, which are separated by spaces. */
    private void add(Usage usage, String names, Intrinsic intrinsic, K0Type result, K0Type... parameters) {
        Callee entry = new Callee.BuiltIn(intrinsic, new K0Type.Signature(List.of(parameters), result));
        for (String name : names.split(" ", -1)) {
            List<Callee> overloads = new ArrayList<>(find(usage, name));
            overloads.add(entry);
            entries(usage).put(name, List.copyOf(overloads));
            if (name.contains(".")) {
                qualifiers.add(name.substring(0, name.lastIndexOf('.')));
            }
        }
    }

    private Map<String, List<Callee>> entries(Usage usage) {
        return requireNonNull(entries.get(usage));
    }

    List<String> names(Usage usage) {
        return List.copyOf(entries(usage).keySet());
    }

    List<Callee> find(Usage usage, String name) {
        return entries(usage).getOrDefault(name, List.of());
    }

    /** The methods or properties of this name that a type has. */
    List<Callee> members(Usage usage, String name, K0Type receiver) {
        List<Callee> members = new ArrayList<>();
        for (Callee member : find(usage, name)) {
            K0Type owner = member.parameters().get(0);
            if (receiver == NOTHING ? owner == PRINTABLE : receiver.isAssignableTo(owner)) {
                members.add(member);
            }
        }
        return members;
    }

    /** Whether some entry has this path as its qualifier, as {@code Math.abs} has {@code Math}. */
    boolean isQualifier(String path) {
        return qualifiers.contains(path);
    }
}
