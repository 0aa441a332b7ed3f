package etude.front.hy;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.ir.Function;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of one program in the IR: those that it defines, and the built-ins that it uses as values. */
final class HyFunctions {
    private final Program program;
    private final Map<Binding<HyType>, Function> functions = new HashMap<>();
    private final @Nullable Binding<HyType> readIntAsValue;

    /** Declares all functions, so that the body of any can call any other. */
    HyFunctions(Program program, Decl.Program tree, Annotations<HyType> annotations) {
        this.program = program;
        this.readIntAsValue = readIntAsValue(annotations);
        for (Decl.Function function : tree.functions()) {
            Binding<HyType> binding = annotations.meaning(function.name());
            declare(binding, binding.name(), function.name().span());
        }
    }

    private static @Nullable Binding<HyType> readIntAsValue(Annotations<HyType> annotations) {
        for (Binding<HyType> binding : annotations.bindings()) {
            if (binding.site() == null && Library.named(binding.name()) == Library.READ_INT) {
                return annotations.isAddressTaken(binding) ? binding : null;
            }
        }
        return null;
    }

    /** The built-in {@code read_int}, if the program uses it as a value. */
    @Nullable
    Binding<HyType> readIntAsValue() {
        return readIntAsValue;
    }

    /** The IR function for a binding. A built-in gets a wrapper function at its first {@code use} as a value. */
    Function get(Binding<HyType> binding, Span use) {
        Function known = functions.get(binding);
        return known != null ? known : wrap(binding, use);
    }

    private Function wrap(Binding<HyType> builtIn, Span use) {
        Function wrapper = declare(builtIn, "builtin." + builtIn.name(), use);
        Builder code = new Builder(wrapper);
        Value result = LibraryCalls.call(code.at(use), Library.named(builtIn.name()), wrapper.parameters());
        if (wrapper.type().result() == Primitive.VOID) {
            code.returnVoid();
        } else {
            code.returnValue(result);
        }
        code.finish();
        return wrapper;
    }

    private Function declare(Binding<HyType> binding, String name, Span span) {
        Function function = program.newFunction(name, Representation.of((HyType.Function) binding.type()), span);
        functions.put(binding, function);
        return function;
    }
}
