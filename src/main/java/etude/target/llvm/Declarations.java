package etude.target.llvm;

import etude.ir.Constant;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.target.NativeAbi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Declares the functions that a module calls but does not define: the C run-time library's and LLVM's intrinsics. */
final class Declarations {
    private static final String ONLY_ITS_OWN_MEMORY = "inaccessiblemem_or_argmemonly";

    private final Types types;
    private final Map<String, String> declarations = new TreeMap<>();

    Declarations(Types types) {
        this.types = types;
    }

    /** Declares a routine, and returns the text between {@code call} and the arguments, as the other methods do. */
    String routine(Routine routine) {
        List<String> parameters = new ArrayList<>();
        routine.type().parameters().forEach(parameter -> parameters.add(types.inC(parameter)));
        if (routine.mayFail()) {
            parameters.add(types.of(Primitive.STRING));
        }
        String result = types.inC(routine.type().result());
        boolean isNeverNull =
                routine.type().result().isReference() && routine != Routine.READ_LINE && routine != Routine.FREEZE;
        return declare(
                isNeverNull ? "nonnull " : "", result, NativeAbi.symbol(routine), parameters, attributes(routine));
    }

    /** What LLVM may assume of a routine. */
    private static String attributes(Routine routine) {
        if (GcEffects.allocates(routine)) {
            // The collector reads the program's memory.
            return "nounwind";
        }
        return switch (routine.effect()) {
            case PURE -> "nounwind readnone speculatable willreturn";
            case GUARDED -> "nounwind argmemonly readonly willreturn";
            default -> "nounwind " + ONLY_ITS_OWN_MEMORY + (routine == Routine.EXIT ? " noreturn" : "");
        };
    }

    /** A function of the user's, of which nothing is known. */
    String foreign(Constant.Foreign function) {
        List<String> parameters = new ArrayList<>();
        function.type().parameters().forEach(parameter -> parameters.add(types.foreignParameter(parameter)));
        return declare("", types.of(function.type().result()), function.name(), parameters, "");
    }

    String newRecord() {
        return declare("nonnull ", Types.ADDRESS, NativeAbi.NEW_RECORD, List.of("i64", "i32"), "nounwind");
    }

    String newArray() {
        return declare("nonnull ", Types.ADDRESS, NativeAbi.NEW_ARRAY, List.of("i64", "i64", "i32"), "nounwind");
    }

    /** The address of the {@link NativeAbi#RUNS}, with its type. */
    String runs() {
        declarations.put(NativeAbi.RUNS, "@" + NativeAbi.RUNS + " = external global [0 x i8], align 8");
        return "i8* bitcast ([0 x i8]* @" + NativeAbi.RUNS + " to i8*)";
    }

    /** The address of the flag {@link NativeAbi#HAS_AVX2}, with its type. */
    String hasAvx2() {
        declarations.put(NativeAbi.HAS_AVX2, "@" + NativeAbi.HAS_AVX2 + " = external global i32");
        return "i32* @" + NativeAbi.HAS_AVX2;
    }

    String fail() {
        List<String> parameters = List.of(types.of(Primitive.STRING), "i64", "i64", "i64");
        return declare("", "void", NativeAbi.FAIL, parameters, "nounwind cold noreturn " + ONLY_ITS_OWN_MEMORY);
    }

    /** LLVM knows the attributes of these itself. */
    String intrinsic(String result, String name, String... parameters) {
        return declare("", result, "llvm." + name, List.of(parameters), "");
    }

    private String declare(
            String resultAttribute, String result, String symbol, List<String> parameters, String attributes) {
        String callee = result + " @" + symbol;
        if (!declarations.containsKey(symbol)) {
            String signature = resultAttribute + callee + "(" + String.join(", ", parameters) + ")";
            declarations.put(symbol, ("declare " + signature + " " + attributes).strip());
        }
        return callee;
    }

    List<String> declarations() {
        return List.copyOf(declarations.values());
    }
}
