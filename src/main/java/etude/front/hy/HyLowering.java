package etude.front.hy;

import static etude.front.hy.Representation.NO_VALUE;
import static java.util.Objects.requireNonNull;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.lower.Lowering;
import etude.front.tree.Chain;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates hy to the IR. A variable becomes SSA values, unless its address is taken. Then it is stored on the heap,
 * in one of the {@link Cells}.
 */
final class HyLowering extends Lowering<Expr> {
    private final Annotations<HyType> annotations;
    private final HyFunctions functions;
    private final Cells cells = new Cells(code);
    private final Map<Binding<HyType>, Value> variableCells = new HashMap<>();

    private HyLowering(Function function, Annotations<HyType> annotations, HyFunctions functions) {
        super(function);
        this.annotations = annotations;
        this.functions = functions;
    }

    /** Translates a program that the checker has accepted. */
    static Program lower(SourceFile source, Decl.Program tree, Annotations<HyType> annotations) {
        Program program = new Program(source);
        HyFunctions functions = new HyFunctions(program, tree, annotations);
        for (Decl.Function function : tree.functions()) {
            Function target = functions.get(annotations.meaning(function.name()), function.span());
            new HyLowering(target, annotations, functions).body(function);
        }
        List<Expr> items = tree.sequence().items();
        Span start = items.isEmpty() ? Span.at(0) : items.get(0).span();
        program.setEntry(program.newFunction("top.level", new FunctionType(List.of(), Primitive.VOID), start));
        new HyLowering(program.entry(), annotations, functions).topLevel(tree.sequence());
        return program;
    }

    private void topLevel(Expr.Block sequence) {
        Value value = value(sequence);
        HyType type = annotations.type(sequence);
        if (type == HyType.Basic.INT || type == HyType.Basic.BOOL) {
            printLine(value, requireNonNull(sequence.result()).span());
        }
        code.returnVoid();
        code.finish();
    }

    private void body(Decl.Function function) {
        for (int i = 0; i < function.parameters().size(); i++) {
            declare(
                    function.parameters().get(i).name(),
                    code.function().parameters().get(i));
        }
        Value value = value(function.body());
        if (returnsUnit() || annotations.type(function.body()) != HyType.Basic.UNIT) {
            Expr last = function.body().result();
            emitReturn(value, last == null ? function.span().lastCharacter() : last.span());
        } else {
            HyType result =
                    ((HyType.Function) annotations.meaning(function.name()).type()).result();
            failAtEnd(function.span(), function.name(), result);
        }
        code.finish();
    }

    private boolean returnsUnit() {
        return code.function().type().result() == Primitive.VOID;
    }

    private void emitReturn(Value result, Span span) {
        if (returnsUnit()) {
            code.at(span).returnVoid();
        } else {
            code.at(span).returnValue(result);
        }
    }

    @Override
    protected Value value(Expr expr) {
        if (expr instanceof Expr.IntLiteral literal) {
            return Constant.i64(literal.value());
        } else if (expr instanceof Expr.BoolLiteral literal) {
            return Constant.bool(literal.value());
        } else if (expr instanceof Expr.Name name) {
            return read(name.name());
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Negate negate) {
            return unary(Opcode.NEG, negate.operand(), negate.span());
        } else if (expr instanceof Expr.Not not) {
            return unary(Opcode.NOT, not.operand(), not.span());
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Assign assign) {
            return assignment(assign);
        } else if (expr instanceof Expr.Block block) {
            List<Value> values = values(block.items());
            return block.result() == null ? NO_VALUE : values.get(values.size() - 1);
        } else if (expr instanceof Expr.If conditional) {
            Join join = new Join();
            branches(conditional, join);
            return join.value();
        } else if (expr instanceof Expr.AddressOf address) {
            return addressOf(address.operand().bare());
        } else if (expr instanceof Expr.Dereference dereference) {
            return cells.load(value(dereference.pointer()), dereference.span());
        } else if (expr instanceof Expr.New allocation) {
            return cells.allocate(value(allocation.value()), allocation.span());
        } else if (expr instanceof Expr.Delete delete) {
            cells.delete(value(delete.pointer()), delete.span());
            return NO_VALUE;
        } else if (expr instanceof Expr.Var variable) {
            declare(variable.name(), value(variable.initializer()));
            return NO_VALUE;
        } else if (expr instanceof Expr.While loop) {
            whileLoop(loop.condition(), () -> value(loop.body()));
            return NO_VALUE;
        } else if (expr instanceof Expr.Break) {
            breakLoop(expr.span());
            return NO_VALUE;
        } else if (expr instanceof Expr.Continue) {
            continueLoop(expr.span());
            return NO_VALUE;
        } else if (expr instanceof Expr.Return jump) {
            emitReturn(jump.value() == null ? NO_VALUE : value(jump.value()), jump.span());
            return NO_VALUE;
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return value(parentheses.inner());
        } else if (expr instanceof Expr.Missing) {
            throw treeHasErrors();
        }
        throw new UnhandledNodeException(expr);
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

    /** Emits an {@code if}, and the {@code if}s that are its branches, so that all paths share one join point. */
    private void branches(Expr expr, Join join) {
        if (!(expr.bare() instanceof Expr.If conditional)) {
            join.addIncoming(value(expr), expr.span());
            return;
        }
        Expr otherwise = conditional.otherwise();
        if (otherwise != null) {
            ifThenElse(
                    conditional.condition(), () -> branches(conditional.then(), join), () -> branches(otherwise, join));
            return;
        }
        Runnable then = () -> {
            value(conditional.then());
            join.addIncoming(NO_VALUE, code.span());
        };
        ifThenElse(
                conditional.condition(),
                then,
                () -> join.addIncoming(NO_VALUE, conditional.condition().span()));
    }

    private void declare(Identifier name, Value value) {
        Binding<HyType> binding = annotations.meaning(name);
        if (annotations.isAddressTaken(binding)) {
            variableCells.put(binding, cells.forVariable(value, name.span()));
        } else {
            locals.declare(binding, value);
        }
    }

    private Value read(Identifier name) {
        Binding<HyType> binding = annotations.meaning(name);
        if (binding.kind() == SymbolKind.FUNCTION) {
            return functions.get(binding, name.span());
        }
        Value cell = variableCells.get(binding);
        return cell != null ? cells.get(cell, name.span()) : locals.read(binding);
    }

    private Value assignment(Expr.Assign assign) {
        Expr target = assign.target().bare();
        if (target instanceof Expr.Dereference dereference) {
            Value pointer = value(dereference.pointer());
            Value value = value(assign.value());
            cells.store(pointer, value, dereference.span());
            return value;
        }
        Binding<HyType> binding = variable(target);
        Value value = value(assign.value());
        Value cell = variableCells.get(binding);
        if (cell != null) {
            cells.set(cell, value, assign.span());
        } else {
            locals.write(binding, value);
        }
        return value;
    }

    private Value addressOf(Expr operand) {
        return operand instanceof Expr.Dereference dereference
                ? value(dereference.pointer())
                : requireNonNull(variableCells.get(variable(operand)));
    }

    /** The variable that an l-value names. The checker accepts no l-value other than a name or a dereference. */
    private Binding<HyType> variable(Expr lvalue) {
        if (lvalue instanceof Expr.Name name) {
            return annotations.meaning(name.name());
        }
        throw treeHasErrors();
    }

    private Value call(Expr.Call call) {
        Binding<HyType> binding = annotations.meaning(call.function());
        if (binding.site() == null) {
            List<Value> arguments = values(call.arguments());
            return LibraryCalls.call(code.at(call.span()), Library.named(binding.name()), arguments);
        }
        Value callee = read(call.function());
        Binding<HyType> readInt = functions.readIntAsValue();
        if (readInt != null
                && binding.kind() != SymbolKind.FUNCTION
                && binding.type().equals(Library.READ_INT.type())) {
            return callPossibleReadInt(callee, readInt, call.span());
        }
        List<Value> arguments = values(call.arguments());
        Value result = code.at(call.span()).call(callee, arguments);
        return result.type() == Primitive.VOID ? NO_VALUE : result;
    }

    /**
     * Emits an indirect call. If the callee is {@code read_int}, the input is read inline, so that a run-time error has
     * the position of this call.
     */
    private Value callPossibleReadInt(Value callee, Binding<HyType> readInt, Span span) {
        Block reading = code.newBlock("read");
        Block calling = code.newBlock("call");
        Join join = new Join();
        code.at(span).branch(code.binary(Opcode.EQ, callee, functions.get(readInt, span)), reading, calling);
        code.enter(reading);
        join.addIncoming(LibraryCalls.call(code.at(span), Library.READ_INT, List.of()), span);
        code.enter(calling);
        join.addIncoming(code.call(callee, List.of()), span);
        return join.value();
    }
}
