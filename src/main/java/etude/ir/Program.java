package etude.ir;

import static java.util.Objects.requireNonNull;

import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A whole program: its globals and functions, and the source that their spans point into. */
public final class Program {
    /** The {@link #failureText} of a stack overflow, for the targets that detect it themselves. */
    public static final String STACK_OVERFLOW_TEXT = ": runtime error: " + Operation.STACK_OVERFLOW;

    private final SourceFile source;
    private final List<Global> globals = new ArrayList<>();
    private final List<Function> functions = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final UniqueNames names = new UniqueNames();
    private @Nullable Function entry;
    private @Nullable Workers workers;
    private CostModel costModel = CostModel.CYCLES;

    public Program(SourceFile source) {
        this.source = source;
    }

    public SourceFile source() {
        return source;
    }

    /** That of the target that the program is optimized for. */
    public CostModel costModel() {
        return costModel;
    }

    public void setCostModel(CostModel costModel) {
        this.costModel = costModel;
    }

    public List<Global> globals() {
        return globals;
    }

    /** Adds a global. If its name is taken, it gets a number after it. */
    public Global newGlobal(String name, Type type) {
        Global global = new Global(names.claim(name), type);
        globals.add(global);
        return global;
    }

    /** The live list. */
    public List<Function> functions() {
        return functions;
    }

    /** The threads that may work on the functions side by side, or null if the program is too small to gain. */
    public @Nullable Workers workers() {
        return workers;
    }

    public void setWorkers(Workers workers) {
        this.workers = workers;
    }

    /** The action may run for several functions at once, so it must not look into another function or add a remark. */
    public void forEachFunction(Consumer<Function> action) {
        if (workers == null) {
            functions.forEach(action);
        } else {
            workers.forEach(functions, action);
        }
    }

    /** Likewise for an action that has a result for each function. */
    public <T> Map<Function, T> mapFunctions(java.util.function.Function<Function, T> action) {
        Map<Function, T> results = new HashMap<>();
        if (workers == null) {
            for (Function function : functions) {
                results.put(function, action.apply(function));
            }
        } else {
            workers.collect(functions, action, results);
        }
        return results;
    }

    /** The live list of what the passes have said about the program. */
    public List<Remark> remarks() {
        return remarks;
    }

    /** The number of instructions. */
    public int size() {
        int size = 0;
        for (Function function : functions) {
            size += function.size();
        }
        return size;
    }

    /** The foreign functions that the program calls, each once. */
    public List<Constant.Foreign> foreignFunctions() {
        Set<Constant.Foreign> called = new LinkedHashSet<>();
        for (Function function : functions) {
            for (Instruction instruction : function.instructions()) {
                if (instruction.is(Opcode.CALL) && instruction.operand(0) instanceof Constant.Foreign callee) {
                    called.add(callee);
                }
            }
        }
        return List.copyOf(called);
    }

    /** Adds a function with an empty entry block. If its name is taken, it gets a number after it. */
    public Function newFunction(String name, FunctionType type, Span span) {
        Function function = new Function(names.claim(name), type, span);
        functions.add(function);
        return function;
    }

    /**
     * The function that runs the program. It has no parameters, and when it returns the exit status is 0. It does its
     * own printing: a value that it returns matters only to a target that leaves the program's result in a register.
     */
    public Function entry() {
        return requireNonNull(entry, "the program has no entry");
    }

    public void setEntry(Function entry) {
        this.entry = entry;
    }

    /** The first line of the run-time error of an instruction that can fail, less the file name that starts it. */
    public String failureText(Instruction instruction) {
        int offset = instruction.span().start();
        boolean hasPlace = !instruction.message().equals(Operation.STACK_OVERFLOW);
        String place = hasPlace ? ":" + source.line(offset) + ":" + source.column(offset) : "";
        return place + ": runtime error: " + instruction.message();
    }
}
