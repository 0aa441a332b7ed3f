package etude.target;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.RecordType;
import etude.ir.Routine;
import etude.ir.Type;

/**
 * The application binary interface (ABI): how native code and the C run-time library lay out objects and name what they
 * share. The resource {@code etude/runtime/runtime.h} is the other side of this contract.
 *
 * <p>A reference points at the start of its object, and null is 0. A record has room for one word for each field. A
 * string or an array is a word with its length, and then its bytes or elements. A bool is passed to and from C as an
 * i32.
 */
public final class NativeAbi {
    /** The size in bytes of a reference, a field, a global and a length, and the alignment of every object. */
    public static final int WORD = 8;

    public static final int LENGTH_OFFSET = 0;
    public static final int ELEMENTS_OFFSET = WORD;

    /** The C function, defined by the generated code, that runs the program. */
    public static final String MAIN = "etude_main";

    /** A string object with the name of the source file. */
    public static final String SOURCE_NAME = "etude_source_name";

    /** The globals that hold references, stored consecutively. They are roots of the garbage collector. */
    public static final String ROOTS = "etude_roots";

    /** Two addresses, by which the collector finds the {@link #ROOTS}: their start and their end. */
    public static final String ROOT_RANGE = "etude_root_range";

    /** An i32 that the library sets before the program starts: 1 if the processor has AVX2, and otherwise 0. */
    public static final String HAS_AVX2 = "etude_has_avx2";

    /** Takes the size in bytes and whether a field is a reference. */
    public static final String NEW_RECORD = "etude_new_record";

    /** Takes the length, the size of an element and whether that is a reference. */
    public static final String NEW_ARRAY = "etude_new_array";

    /**
     * The runs of free cells, from which generated code allocates small objects by itself. There is one for each kind of
     * object and size of cell. A run is two addresses: its next cell and its end. The cells are filled with zeros.
     */
    public static final String RUNS = "etude_runs";

    /** The size of the largest object that may be taken from one of the {@link #RUNS}. */
    public static final int MAX_TINY_SIZE = 256;

    /** The size of a cell is a multiple of this. */
    public static final int GRANULE = 16;

    private static final int SIZE_CLASSES = 44;
    private static final int KIND_NUMBERS = 1;
    private static final int KIND_REFERENCES = 2;

    /** Takes a {@link #failureText} and an i64 for each value that it shows, and does not return. */
    public static final String FAIL = "etude_fail";

    private NativeAbi() {}

    public static int elementSize(Type element) {
        if (element == Primitive.BOOL) {
            return 1;
        }
        return element == Primitive.I32 || element == Primitive.F32 ? 4 : WORD;
    }

    public static int fieldOffset(int field) {
        return field * WORD;
    }

    public static int size(RecordType record) {
        return record.fields().size() * WORD;
    }

    /** The size of the cell for an object of up to {@link #MAX_TINY_SIZE} bytes. */
    public static int cellSize(int bytes) {
        return Math.max(1, (bytes + GRANULE - 1) / GRANULE) * GRANULE;
    }

    /** Where the run for such an object lies, in bytes from the start of the {@link #RUNS}. */
    public static int runOffset(int bytes, boolean hasReferences) {
        int kind = hasReferences ? KIND_REFERENCES : KIND_NUMBERS;
        return (kind * SIZE_CLASSES + cellSize(bytes) / GRANULE - 1) * 2 * WORD;
    }

    /** The C function behind a routine. If the routine may fail, its last argument is a {@link #failureText}. */
    public static String symbol(Routine routine) {
        return "etude_" + routine;
    }

    /** The symbol of one of the program's functions. The dot keeps it apart from every C name and register. */
    public static String symbol(Function function) {
        return functionSymbol(function.name());
    }

    public static String functionSymbol(String name) {
        return "fn." + name;
    }

    public static String symbol(Global global) {
        return "var." + global.name();
    }

    public static Constant.Text failureText(Program program, Instruction instruction) {
        return Constant.utf8(program.failureText(instruction));
    }
}
