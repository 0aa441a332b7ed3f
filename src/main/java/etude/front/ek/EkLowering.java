package etude.front.ek;

import static etude.front.ek.EkType.Basic.BOOL;
import static etude.front.ek.EkType.Basic.CINT;
import static etude.front.ek.EkType.Basic.INT;
import static java.util.Objects.requireNonNull;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.ek.EkType.Basic;
import etude.front.lower.Lowering;
import etude.front.tree.Chain;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Translates ek's functions, statements and expressions to the IR. An instance translates one function.
 *
 * <p>A variable becomes SSA values, unless a reference binds to it. Then it is stored in a record on the stack, and the
 * reference is that record. No reference outlives its variable, since none can be returned or rebound.
 */
final class EkLowering extends Lowering<Expr> {
    private static final int VARIABLE_FIELD = 0;

    private final Annotations<EkType> annotations;
    private final Map<String, Function> functions;
    private final Basic result;
    private final EkConversions conversions = new EkConversions(code);
    private final LibraryCalls library = new LibraryCalls(code);

    private EkLowering(Decl.Function function, Annotations<EkType> annotations, Map<String, Function> functions) {
        super(requireNonNull(functions.get(function.name().text())));
        this.annotations = annotations;
        this.functions = functions;
        this.result = function.result().type().valueType();
    }

    /** Translates a program that the checker has accepted. */
    static Program lower(SourceFile source, Decl.Program tree, Annotations<EkType> annotations) {
        Program program = new Program(source);
        Map<String, Function> functions = new HashMap<>();
        for (Decl.Function function : tree.functions()) {
            Identifier name = function.name();
            FunctionType type = Representation.of(
                    (EkType.Signature) annotations.meaning(name).type());
            functions.put(name.text(), program.newFunction(name.text(), type, name.span()));
        }
        for (Decl.Function function : tree.functions()) {
            new EkLowering(function, annotations, functions).body(function);
        }
        program.setEntry(start(program, requireNonNull(functions.get(EkNames.RUN))));
        return program;
    }

    /** Emits the entry point, which calls {@code run} and exits with its result as the status. */
    private static Function start(Program program, Function run) {
        Function start = program.newFunction("run.start", new FunctionType(List.of(), Primitive.VOID), run.span());
        Builder code = new Builder(start);
        code.runtime(Routine.EXIT, code.call(run, List.of()));
        code.returnVoid();
        code.finish();
        return start;
    }

    private void body(Decl.Function function) {
        for (int i = 0; i < function.parameters().size(); i++) {
            declare(
                    function.parameters().get(i).name(),
                    code.function().parameters().get(i));
        }
        statement(function.body());
        if (result == Basic.VOID) {
            code.at(function.span().lastCharacter()).returnVoid();
        } else {
            failAtEnd(function.span(), function.name(), result);
        }
        code.finish();
    }

    // Statements

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::statement);
        } else if (statement instanceof Stmt.Declare declaration) {
            Decl.Variable variable = declaration.variable();
            declare(
                    variable.name(),
                    initializer(declaration.initializer(), variable.declared().type()));
        } else if (statement instanceof Stmt.Evaluate evaluation) {
            value(evaluation.expression());
        } else if (statement instanceof Stmt.Print print) {
            printLine(valueAs(print.value(), Basic.common(typeOf(print.value()), INT)), print.span());
        } else if (statement instanceof Stmt.PrintString print) {
            code.at(print.span()).runtime(Routine.PRINT_STRING, Constant.utf8(print.text() + "\n"));
        } else if (statement instanceof Stmt.Return jump) {
            returnStatement(jump);
        } else if (statement instanceof Stmt.If conditional) {
            Join join = new Join();
            branches(conditional, join);
            join.enter();
        } else if (statement instanceof Stmt.While loop) {
            whileLoop(loop.condition(), () -> statement(loop.body()));
        } else if (statement instanceof Stmt.Missing) {
            throw treeHasErrors();
        } else {
            throw new UnhandledNodeException(statement);
        }
    }

    /** Emits an {@code if}, and the {@code if}s that are its branches, so that all paths share one join point. */
    private void branches(@Nullable Stmt statement, Join join) {
        if (statement instanceof Stmt.If conditional) {
            ifThenElse(
                    conditional.condition(),
                    () -> branches(conditional.then(), join),
                    () -> branches(conditional.otherwise(), join));
            return;
        }
        if (statement != null) {
            statement(statement);
        }
        join.addIncoming(code.span());
    }

    private void returnStatement(Stmt.Return jump) {
        if (jump.value() == null) {
            code.at(jump.span()).returnVoid();
        } else {
            Value value = valueAs(jump.value(), result);
            code.at(jump.span()).returnValue(value);
        }
    }

    // Expressions

    @Override
    protected Value value(Expr expr) {
        if (expr instanceof Expr.IntLiteral literal) {
            return Constant.integer(Primitive.I32, literal.value());
        } else if (expr instanceof Expr.FloatLiteral literal) {
            return new Constant.Real(Primitive.F32, Float.parseFloat(literal.text()));
        } else if (expr instanceof Expr.BoolLiteral literal) {
            return Constant.bool(literal.value());
        } else if (expr instanceof Expr.Name name) {
            return read(name);
        } else if (expr instanceof Expr.Assign assign) {
            return assignment(assign);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Negate negate) {
            return negation(negate);
        } else if (expr instanceof Expr.Not not) {
            Value operand = booleanValue(not.operand());
            return code.at(not.span()).unary(Opcode.NOT, operand);
        } else if (expr instanceof Expr.Cast cast) {
            return valueAs(cast.operand(), typeOf(cast));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return value(parentheses.inner());
        } else if (expr instanceof Expr.Missing) {
            throw treeHasErrors();
        }
        throw new UnhandledNodeException(expr);
    }

    @Override
    protected Value booleanValue(Expr expr) {
        return valueAs(expr, BOOL);
    }

    private Value valueAs(Expr expr, Basic type) {
        return conversions.convert(value(expr), type, expr.span());
    }

    private Basic typeOf(Expr expr) {
        return annotations.type(expr.bare()).valueType();
    }

    private Value call(Expr.Call call) {
        Binding<EkType> callee = annotations.meaning(call.function());
        List<EkType> parameters = ((EkType.Signature) callee.type()).parameters();
        List<Value> arguments = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            arguments.add(initializer(call.arguments().get(i), parameters.get(i)));
        }
        Function defined = functions.get(callee.name());
        if (defined != null) {
            return code.at(call.span()).call(defined, arguments);
        }
        Library known = Library.named(callee.name());
        if (known != null) {
            return library.call(known, arguments, call.span());
        }
        FunctionType type = Representation.of((EkType.Signature) callee.type());
        return code.at(call.span()).call(new Constant.Foreign(callee.name(), type), arguments);
    }

    private Value negation(Expr.Negate negate) {
        if (negate.operand() instanceof Expr.IntLiteral literal) {
            // Negating the literal here makes -2147483648 one constant, which does not overflow.
            return Constant.integer(Primitive.I32, -literal.value());
        }
        Value operand = valueAs(negate.operand(), typeOf(negate));
        code.at(negate.span());
        if (typeOf(negate) == CINT) {
            code.check(code.binary(Opcode.NE, operand, Integer.MIN_VALUE), "`cint` overflow: -({})", operand);
        }
        return code.unary(Opcode.NEG, operand);
    }

    private Value binary(Expr.Binary last) {
        List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class);
        Value result = value(chain.get(0).left());
        for (Expr.Binary link : chain) {
            result = operation(link, result);
        }
        return result;
    }

    /** Both operands are always evaluated: {@code &&} and {@code ||} do not short-circuit. */
    private Value operation(Expr.Binary binary, Value leftOperand) {
        Operator operator = binary.operator();
        Basic type = operator.isLogical() ? BOOL : Basic.common(typeOf(binary.left()), typeOf(binary.right()));
        Value left = conversions.convert(leftOperand, type, binary.left().span());
        Value right = valueAs(binary.right(), type);
        code.at(binary.operatorSpan());
        if (!operator.isArithmetic() || type.family() != INT) {
            return code.binary(operator.opcode(), left, right);
        }
        return type == CINT ? checked(operator, left, right) : arithmetic(operator.opcode(), left, right, code.span());
    }

    private Value checked(Operator operator, Value left, Value right) {
        String overflow = "`cint` overflow: {} " + operator + " {}";
        return switch (operator) {
            case ADD -> code.checked(Opcode.ADD_CHECKED, left, right, overflow);
            case SUBTRACT -> code.checked(Opcode.SUB_CHECKED, left, right, overflow);
            case MULTIPLY -> code.checked(Opcode.MUL_CHECKED, left, right, overflow);
            default -> {
                Value isInRange = code.binary(
                        Opcode.OR, code.binary(Opcode.NE, left, Integer.MIN_VALUE), code.binary(Opcode.NE, right, -1));
                code.check(isInRange, overflow, left, right);
                yield arithmetic(Opcode.DIV, left, right, code.span());
            }
        };
    }

    // Variables and references

    private void declare(Identifier name, Value initialValue) {
        Binding<EkType> variable = annotations.meaning(name);
        boolean needsRecord = annotations.isAddressTaken(variable) && !(variable.type() instanceof EkType.Reference);
        locals.declare(variable, needsRecord ? code.at(name.span()).stackRecord(initialValue) : initialValue);
    }

    /** The initial value of a variable or a parameter. For a reference, this is the record that holds its target. */
    private Value initializer(Expr expr, EkType type) {
        if (!(type instanceof EkType.Reference)) {
            return valueAs(expr, type.valueType());
        }
        if (expr.bare() instanceof Expr.Name target) {
            return locals.read(annotations.meaning(target.name()));
        }
        throw treeHasErrors();
    }

    private Value read(Expr.Name name) {
        Binding<EkType> variable = annotations.meaning(name.name());
        Value local = locals.read(variable);
        return isInMemory(variable) ? code.at(name.span()).getField(local, VARIABLE_FIELD) : local;
    }

    private Value assignment(Expr.Assign assign) {
        Binding<EkType> variable = annotations.meaning(assign.name());
        Value value = valueAs(assign.value(), typeOf(assign));
        if (isInMemory(variable)) {
            code.at(assign.span()).setField(locals.read(variable), VARIABLE_FIELD, value);
        } else {
            locals.write(variable, value);
        }
        return value;
    }

    private boolean isInMemory(Binding<EkType> variable) {
        return annotations.isAddressTaken(variable) || variable.type() instanceof EkType.Reference;
    }
}
