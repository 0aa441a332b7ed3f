package etude.proof;

import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Operation;
import etude.ir.Program;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A function of one block, which checks some conditions in turn and then returns a result. */
record Snippet(List<Term> checks, Term result) {
    private static final Span NOWHERE = Span.at(0);
    private static final SourceFile NO_SOURCE = new SourceFile("proof", "");

    Snippet(Term result) {
        this(List.of(), result);
    }

    /** New IR, which a pass may change. Equal terms become one value, as they do in value numbering. */
    Function toFunction() {
        Function function =
                new Program(NO_SOURCE).newFunction("f", new FunctionType(parameterTypes(), result.type()), NOWHERE);
        Emitter emitter = new Emitter(function.entry(), NOWHERE);
        Map<Term, Value> values = new HashMap<>();
        List<Term> variables = variables();
        for (int i = 0; i < variables.size(); i++) {
            values.put(variables.get(i), function.parameters().get(i));
        }
        for (Term check : checks) {
            emitter.check(emit(check, emitter, values), newMessage(function));
        }
        emitter.returnValue(emit(result, emitter, values));
        return function;
    }

    /** The variables, in the order of the function's parameters. */
    List<Term> variables() {
        List<Term> variables = new ArrayList<>();
        checks.forEach(check -> addVariables(check, variables));
        addVariables(result, variables);
        return variables;
    }

    private List<Type> parameterTypes() {
        return variables().stream().map(Term::type).toList();
    }

    private static void addVariables(Term term, List<Term> variables) {
        if (term instanceof Term.Application application) {
            application.operands().forEach(operand -> addVariables(operand, variables));
        } else if (term instanceof Term.Variable && !variables.contains(term)) {
            variables.add(term);
        }
    }

    private static Value emit(Term term, Emitter emitter, Map<Term, Value> values) {
        if (term instanceof Term.Literal literal) {
            return literal.value();
        }
        if (term instanceof Term.Application application && !values.containsKey(term)) {
            List<Value> operands = new ArrayList<>();
            application.operands().forEach(operand -> operands.add(emit(operand, emitter, values)));
            String message = application.opcode().isChecked() ? newMessage(emitter.function()) : null;
            values.put(term, emitter.emit(new Operation(application.opcode(), term.type(), null, message), operands));
        }
        return values.get(term);
    }

    /** A message that no other instruction of the function has, so that it tells which one failed. */
    static String newMessage(Function function) {
        return "failure " + function.localCount();
    }
}
