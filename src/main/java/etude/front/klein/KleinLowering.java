package etude.front.klein;

import static java.util.Objects.requireNonNull;

import etude.front.lower.Lowering;
import etude.front.lower.MainArguments;
import etude.front.tree.Chain;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Translates Klein to the IR. Klein has no assignment, so its parameters are already SSA values. */
final class KleinLowering extends Lowering<Expr> {
    private final Map<String, Function> functions;
    private final Map<String, Value> parameters = new HashMap<>();

    private KleinLowering(Function function, Map<String, Function> functions) {
        super(function);
        this.functions = functions;
    }

    /** Translates a program that the checker has accepted. */
    static Program lower(SourceFile source, Decl.Program tree) {
        Program program = new Program(source);
        Map<String, Function> functions = new HashMap<>();
        for (Decl.Function function : tree.functions()) {
            String name = function.name().text();
            functions.put(
                    name,
                    program.newFunction(name, type(function), function.name().span()));
        }
        for (Decl.Function function : tree.functions()) {
            String name = function.name().text();
            new KleinLowering(requireNonNull(functions.get(name)), functions).body(function);
            if (name.equals("main")) {
                FunctionType type = new FunctionType(List.of(), type(function.result()));
                program.setEntry(
                        program.newFunction("main.start", type, function.name().span()));
                new KleinLowering(program.entry(), functions).start(function);
            }
        }
        return program;
    }

    private static FunctionType type(Decl.Function function) {
        List<Type> parameters = new ArrayList<>();
        for (Decl.Formal formal : function.formals()) {
            parameters.add(type(formal.declared()));
        }
        return new FunctionType(parameters, type(function.result()));
    }

    private static Type type(Decl.Type written) {
        return written.type() == KleinType.INTEGER ? Primitive.I32 : Primitive.BOOL;
    }

    /** Emits the entry point, which passes the command-line arguments to {@code main} and prints the result. */
    private void start(Decl.Function main) {
        List<MainArguments.Formal> formals = new ArrayList<>();
        for (Decl.Formal formal : main.formals()) {
            KleinType type = formal.declared().type();
            Routine reader = type == KleinType.INTEGER ? Routine.I32_ARGUMENT : Routine.BOOL_ARGUMENT;
            formals.add(new MainArguments.Formal(formal.name(), type.toString(), reader, formal.span()));
        }
        List<Value> arguments = MainArguments.read(code, formals);
        Value result = code.at(main.name().span()).call(requireNonNull(functions.get("main")), arguments);
        printLine(result, main.result().span());
        code.returnValue(result);
        code.finish();
    }

    private void body(Decl.Function function) {
        for (int i = 0; i < function.formals().size(); i++) {
            Parameter parameter = code.function().parameters().get(i);
            parameter.setName(function.formals().get(i).name().text());
            parameters.put(parameter.name(), parameter);
        }
        for (Decl.Print print : function.prints()) {
            print(print);
        }
        tailExpression(function.body());
        code.finish();
    }

    /** The branches of a printed {@code if} may have different types, so each branch prints its own value. */
    private void print(Decl.Print print) {
        if (!(print.value().bare() instanceof Expr.If)) {
            printLine(value(print.value()), print.span());
            return;
        }
        Join join = new Join();
        eachBranch(print.value(), branch -> {
            printLine(value(branch), branch.span());
            join.addIncoming(branch.span());
        });
        join.enter();
    }

    /** Emits code that returns the value of an expression in tail position. A call there becomes a tail call. */
    private void tailExpression(Expr written) {
        Expr expr = written.bare();
        if (expr instanceof Expr.If) {
            eachBranch(expr, this::tailExpression);
        } else if (expr instanceof Expr.Call call) {
            List<Value> arguments = values(call.arguments());
            code.at(call.span()).tailCall(callee(call), arguments);
        } else if (expr instanceof Expr.Binary binary && binary.shortCircuits()) {
            boolean isOr = binary.operator() == Operator.OR;
            Runnable decided = () -> code.at(binary.operatorSpan()).returnValue(Constant.bool(isOr));
            Runnable undecided = () -> tailExpression(binary.right());
            ifThenElse(binary.left(), isOr ? decided : undecided, isOr ? undecided : decided);
        } else {
            Value value = value(expr);
            code.at(expr.span()).returnValue(value);
        }
    }

    /**
     * Emits the tests of an {@code if} and of the {@code if}s nested in its branches. Calls {@code finishBranch} for
     * each innermost branch.
     */
    private void eachBranch(Expr expr, Consumer<Expr> finishBranch) {
        if (expr.bare() instanceof Expr.If conditional) {
            ifThenElse(
                    conditional.condition(),
                    () -> eachBranch(conditional.then(), finishBranch),
                    () -> eachBranch(conditional.otherwise(), finishBranch));
        } else {
            finishBranch.accept(expr);
        }
    }

    @Override
    protected void condition(Expr expr, Block ifTrue, Block ifFalse) {
        if (expr instanceof Expr.If) {
            eachBranch(expr, branch -> condition(branch, ifTrue, ifFalse));
        } else {
            super.condition(expr, ifTrue, ifFalse);
        }
    }

    @Override
    protected Value value(Expr expr) {
        if (expr instanceof Expr.IntegerLiteral literal) {
            return Constant.i32(literal.value());
        } else if (expr instanceof Expr.BooleanLiteral literal) {
            return Constant.bool(literal.value());
        } else if (expr instanceof Expr.Name name) {
            return requireNonNull(parameters.get(name.name().text()));
        } else if (expr instanceof Expr.Call call) {
            List<Value> arguments = values(call.arguments());
            return code.at(call.span()).call(callee(call), arguments);
        } else if (expr instanceof Expr.Negate negate) {
            return unary(Opcode.NEG, negate.operand(), negate.span());
        } else if (expr instanceof Expr.Not not) {
            return unary(Opcode.NOT, not.operand(), not.span());
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.If) {
            Join join = new Join();
            eachBranch(expr, branch -> join.addIncoming(value(branch), branch.span()));
            return join.value();
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return value(parentheses.inner());
        } else if (expr instanceof Expr.Missing) {
            throw treeHasErrors();
        }
        throw new UnhandledNodeException(expr);
    }

    private Function callee(Expr.Call call) {
        return requireNonNull(functions.get(call.function().text()));
    }

    private Value binary(Expr.Binary last) {
        if (last.shortCircuits()) {
            return shortCircuit(last);
        }
        List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class, link -> !link.shortCircuits());
        Value result = value(chain.get(0).left());
        for (Expr.Binary link : chain) {
            result = arithmetic(link.operator().opcode(), result, value(link.right()), link.operatorSpan());
        }
        return result;
    }
}
