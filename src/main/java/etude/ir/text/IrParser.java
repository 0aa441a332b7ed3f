package etude.ir.text;

import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Program;
import etude.ir.Type;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the text that {@link IrPrinter} writes. The spans of the result point into that text.
 *
 * <p>A first pass declares the globals and functions and a second reads the bodies, so that their order is free. The
 * parser checks names only; whether the program makes sense is for the {@link Verifier} to say.
 */
public final class IrParser {
    private record Body(Function function, List<String> parameterNames, Span start) {}

    private final IrTokens tokens;
    private final IrTypeParser types;
    private final Program program;
    private final Map<String, Function> functions = new HashMap<>();
    private final Map<String, Global> globals = new HashMap<>();
    private final List<Body> bodies = new ArrayList<>();

    private IrParser(SourceFile source) {
        tokens = new IrTokens(source);
        types = new IrTypeParser(tokens);
        program = new Program(source);
    }

    /**
     * Reads a whole program.
     *
     * @throws IrSyntaxException at the first fault
     */
    public static Program parse(SourceFile source) {
        return new IrParser(source).program();
    }

    /** program = "entry" NAME { global | function } */
    private Program program() {
        tokens.skipLineEnds();
        tokens.expect("entry");
        Span entry = tokens.span();
        tokens.name("@");
        for (tokens.skipLineEnds(); !tokens.atEnd(); tokens.skipLineEnds()) {
            if (tokens.accept("global")) {
                global();
            } else {
                function();
            }
        }
        tokens.moveTo(entry);
        program.setEntry(declared(functions, "function", tokens));
        for (Body body : bodies) {
            tokens.moveTo(body.start());
            new BodyParser(tokens, body.function(), functions, globals).parse(body.parameterNames());
        }
        return program;
    }

    /** global = "global" NAME ":" type */
    private void global() {
        String name = newName();
        globals.put(name, program.newGlobal(name, types.annotation()));
    }

    /** function = "function" NAME "(" [ LOCAL ":" type { "," LOCAL ":" type } ] ")" "->" type "{" body "}" */
    private void function() {
        tokens.expect("function");
        Span span = tokens.span();
        String name = newName();
        tokens.expect("(");
        List<String> parameterNames = new ArrayList<>();
        FunctionType type = types.withResult(tokens.list(() -> parameter(parameterNames), ")"));
        tokens.expect("{");
        Function function = program.newFunction(name, type, span);
        functions.put(name, function);
        bodies.add(new Body(function, parameterNames, tokens.span()));
        skipBody();
    }

    private Type parameter(List<String> names) {
        names.add(tokens.name("%"));
        return types.annotation();
    }

    private void skipBody() {
        boolean closed = false;
        while (!closed) {
            closed = tokens.next().equals(IrTokens.LINE_END) && tokens.accept("}");
        }
    }

    private String newName() {
        String name = tokens.name("@");
        if (functions.containsKey(name) || globals.containsKey(name)) {
            throw tokens.error(tokens.previousSpan(), "`@" + name + "` is declared twice");
        }
        return name;
    }

    /** Takes the name of a function or global, and finds it. */
    static <T> T declared(Map<String, T> declarations, String what, IrTokens tokens) {
        String name = tokens.name("@");
        T found = declarations.get(name);
        if (found == null) {
            throw tokens.error(tokens.previousSpan(), "there is no " + what + " `@" + name + "`");
        }
        return found;
    }
}
