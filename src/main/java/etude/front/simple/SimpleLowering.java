package etude.front.simple;

import static java.util.Objects.requireNonNull;

import etude.front.check.Annotations;
import etude.front.lower.Lowering;
import etude.front.lower.MainArguments;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates simple to the IR. Every value is an {@code i32} or a {@code bool}, and no variable is stored in memory.
 */
final class SimpleLowering extends Lowering<Expr> {
    /** A placeholder for the value of a {@code unit} expression, which a program can neither store nor inspect. */
    private static final Constant NO_VALUE = Constant.bool(false);

    private final Map<String, Function> functions;
    private final Annotations<SimpleType> annotations;

    private SimpleLowering(Function function, Map<String, Function> functions, Annotations<SimpleType> annotations) {
        super(function);
        this.functions = functions;
        this.annotations = annotations;
    }

    /** Translates a program that the checker has accepted. */
    static Program lower(SourceFile source, Decl.Program tree, Annotations<SimpleType> annotations, Edition edition) {
        Program program = new Program(source);
        Map<String, Function> functions = new HashMap<>();
        for (Decl.Function function : tree.functions()) {
            Identifier name = function.name();
            functions.put(name.text(), program.newFunction(name.text(), type(function), name.span()));
        }
        for (Decl.Function function : tree.functions()) {
            Identifier name = function.name();
            new SimpleLowering(requireNonNull(functions.get(name.text())), functions, annotations).body(function);
            if (name.text().equals("main")) {
                program.setEntry(
                        program.newFunction("main.start", new FunctionType(List.of(), Primitive.I32), name.span()));
                new SimpleLowering(program.entry(), functions, annotations).start(function, edition);
            }
        }
        return program;
    }

    private static FunctionType type(Decl.Function function) {
        List<Type> types = new ArrayList<>();
        for (Decl.Variable parameter : function.parameters()) {
            types.add(type(parameter.declared()));
        }
        return new FunctionType(types, type(function.result()));
    }

    private static Type type(Decl.Type written) {
        return switch (written.type()) {
            case INT -> Primitive.I32;
            case BOOL -> Primitive.BOOL;
            case UNIT, UNKNOWN -> Primitive.VOID;
        };
    }

    /** Emits the entry point, which calls {@code main}, prints its value and returns it. */
    private void start(Decl.Function main, Edition edition) {
        List<Value> arguments = edition == Edition.LATER ? commandLineArguments(main) : List.of();
        Value result = call(main.name(), arguments, main.name().span());
        if (edition == Edition.LATER) {
            code.runtime(Routine.PRINT_STRING, Constant.utf8("\nNORMAL_TERMINATION\n"));
        }
        printLine(result, main.result().span());
        code.returnValue(result);
        code.finish();
    }

    private List<Value> commandLineArguments(Decl.Function main) {
        List<MainArguments.Formal> formals = new ArrayList<>();
        for (Decl.Variable parameter : main.parameters()) {
            SimpleType type = parameter.declared().type();
            Routine reader = type == SimpleType.INT ? Routine.I32_ARGUMENT : Routine.BOOL_WORD_ARGUMENT;
            formals.add(new MainArguments.Formal(parameter.name(), type.toString(), reader, parameter.span()));
        }
        return MainArguments.read(code, formals);
    }

    private void body(Decl.Function function) {
        for (int i = 0; i < function.parameters().size(); i++) {
            locals.declare(
                    annotations.meaning(function.parameters().get(i).name()),
                    code.function().parameters().get(i));
        }
        Value result = value(function.body());
        code.at(function.body().last().span());
        if (function.result().type() == SimpleType.UNIT) {
            code.returnVoid();
        } else {
            code.returnValue(result);
        }
        code.finish();
    }

    @Override
    protected Value value(Expr expr) {
        if (expr instanceof Expr.IntLiteral literal) {
            // 2^31 wraps to the smallest integer, which is its own negation.
            return Constant.i32((int) literal.value());
        } else if (expr instanceof Expr.BoolLiteral literal) {
            return Constant.bool(literal.value());
        } else if (expr instanceof Expr.Name name) {
            return locals.read(annotations.meaning(name.name()));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Negate negate) {
            return unary(Opcode.NEG, negate.operand(), negate.span());
        } else if (expr instanceof Expr.Not not) {
            return unary(Opcode.NOT, not.operand(), not.span());
        } else if (expr instanceof Expr.Call call) {
            return call(call.function(), values(call.arguments()), call.span());
        } else if (expr instanceof Expr.Block block) {
            return value(emitAllButLast(block));
        } else if (expr instanceof Expr.If) {
            Join join = new Join();
            branches(expr, join);
            return join.value();
        } else if (expr instanceof Expr.Assign assign) {
            locals.write(annotations.meaning(assign.name()), value(assign.value()));
            return NO_VALUE;
        } else if (expr instanceof Expr.Local local) {
            locals.declare(annotations.meaning(local.variable().name()), value(local.initializer()));
            return NO_VALUE;
        } else if (expr instanceof Expr.While loop) {
            whileLoop(loop.condition(), () -> value(loop.body()));
            return NO_VALUE;
        } else if (expr instanceof Expr.Repeat loop) {
            repeatLoop(loop);
            return NO_VALUE;
        } else if (expr instanceof Expr.Print print) {
            print(print);
            return NO_VALUE;
        } else if (expr instanceof Expr.Skip || expr instanceof Expr.Space || expr instanceof Expr.Newline) {
            return NO_VALUE;
        } else if (expr instanceof Expr.Missing) {
            throw treeHasErrors();
        }
        throw new UnhandledNodeException(expr);
    }

    /** Emits all the items of a block but the last, and returns that one. */
    private Expr emitAllButLast(Expr.Block block) {
        values(block.items().subList(0, block.items().size() - 1));
        return block.last();
    }

    /** Emits an {@code if}, and the {@code if}s that end its branches, so that all paths share one join point. */
    private void branches(Expr expr, Join join) {
        if (expr instanceof Expr.If conditional) {
            ifThenElse(
                    conditional.condition(),
                    () -> branches(emitAllButLast(conditional.then()), join),
                    () -> branches(emitAllButLast(conditional.otherwise()), join));
        } else {
            join.addIncoming(value(expr), expr.span());
        }
    }

    private void repeatLoop(Expr.Repeat loop) {
        Block start = code.newBlock("repeat");
        Block exit = code.newBlock("done");
        code.at(loop.condition().span()).jump(start);
        code.enter(start);
        value(loop.body());
        condition(loop.condition(), exit, start);
        code.enter(exit);
    }

    private Value binary(Expr.Binary binary) {
        return binary.shortCircuits()
                ? shortCircuit(binary)
                : arithmetic(
                        binary.operator().opcode(), value(binary.left()), value(binary.right()), binary.operatorSpan());
    }

    private Value call(Identifier function, List<Value> arguments, Span span) {
        Value result = code.at(span).call(requireNonNull(functions.get(function.text())), arguments);
        return result.type() == Primitive.VOID ? NO_VALUE : result;
    }

    private void print(Expr.Print print) {
        Expr operand = print.operand();
        if (operand instanceof Expr.Space || operand instanceof Expr.Newline) {
            code.at(print.span()).runtime(Routine.PRINT_BYTE, Constant.i32(operand instanceof Expr.Space ? ' ' : '\n'));
        } else {
            Value number = value(operand);
            code.at(print.span()).runtime(Routine.PRINT_I32, number);
        }
    }
}
