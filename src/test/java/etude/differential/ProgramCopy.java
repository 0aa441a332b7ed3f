package etude.differential;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Copier;
import java.util.HashMap;
import java.util.Map;

/** A back end rewrites the IR that it is given, so an optimized program that serves several has to be copied. */
final class ProgramCopy {
    private ProgramCopy() {}

    static Program of(Program original) {
        Program copy = new Program(original.source());
        copy.globals().addAll(original.globals());
        Map<Value, Value> functions = new HashMap<>();
        for (Function function : original.functions()) {
            Function twin = copy.newFunction(function.name(), function.type(), function.span());
            twin.blocks().clear();
            new Copier(twin).copy(function.blocks());
            functions.put(function, twin);
            if (function.equals(original.entry())) {
                copy.setEntry(twin);
            }
        }
        for (Function twin : copy.functions()) {
            for (Instruction instruction : twin.instructions()) {
                instruction.mapInputs(input -> input instanceof Function ? functions.get(input) : input);
            }
        }
        return copy;
    }
}
