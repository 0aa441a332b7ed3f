package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.UNIT;
import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.front.k0.check.Callee;
import etude.front.k0.check.K0Annotations;
import etude.front.k0.check.K0Type;
import etude.front.k0.check.ResolvedCall;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.K0Token;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.Subtrees;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Translates a program. Its entry point initializes the constants, then the other globals in order, and calls
 * {@code main}. {@link BodyLowering} translates the initializers and the body of each function.
 */
public final class K0Lowering {
    private final LoweringContext context;
    private final K0Annotations annotations;
    private final BodyLowering initializers;
    private final Builder code;

    private K0Lowering(Function entry, LoweringContext context) {
        this.context = context;
        this.annotations = context.annotations();
        this.initializers = new BodyLowering(entry, UNIT, context);
        this.code = initializers.code();
    }

    /** Translates a program that the checker has accepted. */
    public static Program lower(SourceFile source, Decl.Program tree, K0Annotations annotations) {
        Program program = new Program(source);
        LoweringContext context =
                new LoweringContext(annotations, new HashMap<>(), new Globals(program), new RandomGenerator(program));
        for (Decl.Function function : tree.functions()) {
            Binding<K0Type> binding = annotations.meaning(function.name());
            FunctionType type = Representation.of((K0Type.Signature) binding.type());
            Function target =
                    program.newFunction(binding.name(), type, function.name().span());
            context.functions().put(binding, target);
        }
        Function main = context.functions().get(annotations.main());
        Span place = main != null ? main.span() : tree.span();
        program.setEntry(program.newFunction("program.start", new FunctionType(List.of(), Primitive.VOID), place));
        // This comes first, since it finds out which globals are constants.
        new K0Lowering(program.entry(), context).start(tree.globals(), main);
        for (Decl.Function function : tree.functions()) {
            Binding<K0Type> binding = annotations.meaning(function.name());
            K0Type result = ((K0Type.Signature) binding.type()).result();
            new BodyLowering(requireNonNull(context.functions().get(binding)), result, context).body(function);
        }
        return program;
    }

    private void start(List<Stmt.Declaration> globals, @Nullable Function main) {
        List<Stmt.Item> constants = new ArrayList<>();
        List<Stmt.Item> others = new ArrayList<>();
        for (Stmt.Declaration declaration : globals) {
            (declaration.keyword() == K0Token.CONST ? constants : others).addAll(declaration.items());
        }
        initialize(constants);
        initialize(others);
        if (main != null) {
            code.at(main.span()).call(main, main.parameters().isEmpty() ? List.of() : List.of(commandLine()));
        }
        code.returnVoid();
        code.finish();
    }

    /**
     * Initializes globals in order. An initializer may call a function that reads a global which is not yet
     * initialized, so such globals first get a default value.
     */
    private void initialize(List<Stmt.Item> items) {
        int firstWithCall = 0;
        while (firstWithCall < items.size()
                && !callsFunction(items.get(firstWithCall).initializer())) {
            firstWithCall++;
        }
        for (int i = 0; i < items.size(); i++) {
            Stmt.Item item = items.get(i);
            if (i >= firstWithCall || item.initializer() == null) {
                context.globals().setDefault(code.at(item.span()), annotations.meaning(item.name()));
            }
        }
        for (int i = 0; i < items.size(); i++) {
            initialize(items.get(i), i >= firstWithCall);
        }
    }

    private void initialize(Stmt.Item item, boolean mayBeReadEarly) {
        Binding<K0Type> variable = annotations.meaning(item.name());
        Expr initializer = item.initializer();
        if (initializer == null) {
            return;
        }
        Value value = initializers.value(initializer, variable.type());
        if (mayBeReadEarly || variable.isAssigned()) {
            context.globals().write(code, variable, value);
        } else {
            context.globals().initializeReadOnly(code, variable, value);
        }
    }

    private boolean callsFunction(@Nullable Stmt part) {
        if (part == null) {
            return false;
        }
        ResolvedCall resolvedCall = part instanceof Expr.Call call ? annotations.resolvedCall(call) : null;
        boolean calls = resolvedCall != null && resolvedCall.callee() instanceof Callee.Declared;
        for (Stmt child : Subtrees.children(part)) {
            calls = calls || callsFunction(child);
        }
        return calls;
    }

    private Value commandLine() {
        Value count = code.convert(code.runtime(Routine.ARGUMENT_COUNT), Primitive.I64);
        Value arguments = code.newArray(Primitive.STRING, count);
        CountingLoop.fill(
                code,
                arguments,
                count,
                index -> code.runtime(Routine.ARGUMENT_STRING, code.convert(index, Primitive.I32)));
        return arguments;
    }
}
