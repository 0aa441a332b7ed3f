package etude.tools.generate.model;

import etude.tools.generate.model.Expr.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a program's functions by name and type, in a time that does not grow with the program. */
final class FunctionTable {
    private final Map<String, List<Function>> byName = new HashMap<>();

    FunctionTable(Program program) {
        for (Function function : program.functions()) {
            byName.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(function);
        }
    }

    Optional<Function> find(String name, Type signature) {
        return byName.getOrDefault(name, List.of()).stream()
                .filter(function -> function.signature().equals(signature))
                .findFirst();
    }

    /** The function of that name which a checked call means. Only overloads need a look at the types. */
    Function callee(String name, Call call) {
        List<Function> overloads = byName.getOrDefault(name, List.of());
        return overloads.size() == 1
                ? overloads.get(0)
                : find(name, call.signature()).orElseThrow();
    }
}
