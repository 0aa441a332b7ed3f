package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.ANY_ARRAY;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.NULL;
import static etude.front.k0.check.K0Type.Simple.PRINTABLE;
import static etude.front.k0.check.K0Type.Simple.STRING;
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
import etude.front.k0.syntax.Operator;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.Subtrees;
import etude.front.lower.Lowering;
import etude.front.tree.Chain;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.ConstantFolder;
import etude.ir.Function;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Translates the statements and expressions of one function. In k0 each can hold the other, since {@code if} and
 * {@code when} are expressions. The value of an expression has the {@link Representation} of the type that the checker
 * gave it.
 */
final class BodyLowering extends Lowering<Expr> {
    private final LoweringContext context;
    private final K0Annotations annotations;
    private final K0Type result;
    private final NullableValues nullables = new NullableValues(code);
    private final StringConversions strings = new StringConversions(code);

    /** Prepares to emit the body of a function, which has the given {@code result} type in k0. */
    BodyLowering(Function function, K0Type result, LoweringContext context) {
        super(function);
        this.context = context;
        this.annotations = context.annotations();
        this.result = result;
    }

    /** The builder of this function, for a caller that emits code of its own between expressions. */
    Builder code() {
        return code;
    }

    void body(Decl.Function function) {
        for (int i = 0; i < function.parameters().size(); i++) {
            locals.declare(
                    annotations.meaning(function.parameters().get(i).name()),
                    code.function().parameters().get(i));
        }
        statements(function.body().statements());
        if (result == UNIT) {
            code.at(function.span().lastCharacter()).returnVoid();
        }
        code.finish();
    }

    // Statements

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            statement(statement);
        }
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Declaration declaration) {
            declaration(declaration);
        } else if (statement instanceof Stmt.Assign assign) {
            assignment(assign);
        } else if (statement instanceof Stmt.While loop) {
            loop(loop.condition(), loop.body(), true);
        } else if (statement instanceof Stmt.DoWhile loop) {
            loop(loop.condition(), loop.body(), false);
        } else if (statement instanceof Stmt.For loop) {
            forLoop(loop);
        } else if (statement instanceof Expr.Choice choice) {
            choice(choice, null).enter();
        } else if (statement instanceof Expr expr) {
            value(expr);
        } else {
            throw new UnhandledNodeException(statement);
        }
    }

    private void declaration(Stmt.Declaration declaration) {
        for (Stmt.Item item : declaration.items()) {
            Binding<K0Type> variable = annotations.meaning(item.name());
            Expr initializer = item.initializer();
            locals.declare(
                    variable,
                    initializer == null ? Representation.zero(variable.type()) : value(initializer, variable.type()));
        }
    }

    /** A {@code while}, which {@code testsFirst}, or a {@code do}. A jump in the condition belongs to an outer loop. */
    private void loop(Expr condition, Expr.Block body, boolean testsFirst) {
        Block test = code.newBlock("while");
        Block start = code.newBlock(testsFirst ? "body" : "do");
        Block exit = code.newBlock("done");
        code.at(condition.span()).jump(testsFirst ? test : start);
        if (testsFirst) {
            code.enter(test);
            condition(condition, start, exit);
        }
        code.enter(start);
        loopBody(test, exit, () -> statements(body.statements()));
        if (!testsFirst) {
            code.enter(test);
            condition(condition, start, exit);
        }
        code.enter(exit);
    }

    private void forLoop(Stmt.For loop) {
        Expr.Range range = loop.range();
        Value from = value(range.from(), INT);
        Value to = value(range.to(), INT);
        CountingLoop counting =
                new CountingLoop(code.at(range.span()), loop.variable().text(), from, to, range.isInclusive());
        locals.declare(annotations.meaning(loop.variable()), counting.counter());
        loopBody(counting.next(), counting.exit(), () -> statements(loop.body().statements()));
        counting.close();
    }

    private void jump(Expr.Jump jump) {
        if (jump instanceof Expr.Return returning) {
            Value value = returning.value() == null ? Representation.NO_VALUE : value(returning.value(), result);
            if (result == UNIT) {
                code.at(jump.span()).returnVoid();
            } else {
                code.at(jump.span()).returnValue(value);
            }
        } else if (jump instanceof Expr.Break) {
            breakLoop(jump.span());
        } else if (jump instanceof Expr.Continue) {
            continueLoop(jump.span());
        } else {
            throw new UnhandledNodeException(jump);
        }
    }

    // Expressions

    @Override
    protected Value value(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return constant(literal);
        } else if (expr instanceof Expr.Name name) {
            return annotations.resolvedCall(name) == null ? read(name) : apply(name);
        } else if (expr instanceof Expr.Call || expr instanceof Expr.Member || expr instanceof Expr.Cast) {
            return apply(expr);
        } else if (expr instanceof Expr.Template) {
            return concatenation(expr);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Negate negate) {
            return negation(negate);
        } else if (expr instanceof Expr.Not not) {
            return unary(Opcode.NOT, not.operand(), not.span());
        } else if (expr instanceof Expr.Index index) {
            return element(index);
        } else if (expr instanceof Expr.NewArray array) {
            return allocation(array);
        } else if (expr instanceof Expr.In in) {
            return contains(value(in.value()), in.range());
        } else if (expr instanceof Expr.Elvis elvis) {
            return elvis(elvis, annotations.type(elvis));
        } else if (expr instanceof Expr.NotNull assertion) {
            return assertion(assertion);
        } else if (expr instanceof Expr.Increment increment) {
            return increment(increment);
        } else if (expr instanceof Expr.If conditional) {
            return choiceValue(conditional);
        } else if (expr instanceof Expr.When when) {
            return choiceValue(when);
        } else if (expr instanceof Expr.Block block) {
            return blockValue(block);
        } else if (expr instanceof Expr.Jump jump) {
            jump(jump);
            return Representation.NO_VALUE;
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return value(parentheses.inner());
        } else if (expr instanceof Expr.Missing || expr instanceof Expr.Range) {
            throw treeHasErrors();
        }
        throw new UnhandledNodeException(expr);
    }

    /** The value of an expression, converted to a type that it is assignable to. */
    Value value(Expr expr, K0Type type) {
        TypedValue value = typed(expr);
        code.at(expr.span());
        return nullables.convert(value, type);
    }

    private TypedValue typed(Expr expr) {
        return new TypedValue(value(expr), annotations.type(expr));
    }

    private static Constant constant(Expr.Literal literal) {
        if (literal instanceof Expr.IntLiteral integer) {
            return Constant.i64(integer.value());
        } else if (literal instanceof Expr.RealLiteral real) {
            return new Constant.Real(Primitive.F64, real.value());
        } else if (literal instanceof Expr.CharLiteral character) {
            return Constant.i64(character.value());
        } else if (literal instanceof Expr.BoolLiteral bool) {
            return Constant.bool(bool.value());
        } else if (literal instanceof Expr.StringLiteral string) {
            return Constant.utf8(string.value());
        } else if (literal instanceof Expr.NullLiteral) {
            return Representation.zero(NULL);
        }
        throw new UnhandledNodeException(literal);
    }

    private Value negation(Expr.Negate negate) {
        Value operand = value(negate.operand());
        Constant literal = ConstantFolder.fold(Opcode.NEG, operand.type(), List.of(operand));
        return literal != null ? literal : code.at(negate.span()).unary(Opcode.NEG, operand);
    }

    private Value binary(Expr.Binary last) {
        if (last.shortCircuits()) {
            return shortCircuit(last);
        }
        if (isConcatenation(last)) {
            return concatenation(last);
        }
        List<Expr.Binary> chain =
                Chain.endingIn(last, Expr.Binary.class, link -> !link.shortCircuits() && !isConcatenation(link));
        TypedValue result = typed(chain.get(0).left());
        for (Expr.Binary link : chain) {
            Value value = operation(result, link.operator(), typed(link.right()), link.operatorSpan());
            result = new TypedValue(value, annotations.type(link));
        }
        return result.value();
    }

    /** Emits a binary operation that does not short-circuit. */
    private Value operation(TypedValue left, Operator operator, TypedValue right, Span span) {
        code.at(span);
        if (operator.isComparison()) {
            return nullables.compare(left, operator, right);
        }
        if (left.type() == DOUBLE) {
            return operator == Operator.REMAINDER
                    ? code.runtime(Routine.FMOD, left.value(), right.value())
                    : code.binary(operator.opcode(), left.value(), right.value());
        }
        if (left.value().type() == Primitive.STRING) {
            return strings.concatenate(List.of(left, right));
        }
        Value result = arithmetic(operator.opcode(), left.value(), right.value(), span);
        return left.type() == CHAR && right.type() == INT ? nullables.toChar(result) : result;
    }

    private boolean isConcatenation(Expr expr) {
        return expr instanceof Expr.Template || (expr instanceof Expr.Binary && annotations.type(expr) == STRING);
    }

    private Value concatenation(Expr expr) {
        List<TypedValue> parts = parts(expr, new ArrayList<>());
        code.at(expr.span());
        return strings.concatenate(parts);
    }

    /** Evaluates the operands of a string concatenation or a template, and adds them to {@code parts}. */
    private List<TypedValue> parts(Expr written, List<TypedValue> parts) {
        Expr expr = written.bare();
        if (isConcatenation(expr)) {
            for (Stmt part : Subtrees.children(expr)) {
                parts((Expr) part, parts);
            }
        } else {
            parts.add(typed(expr));
        }
        return parts;
    }

    private Value contains(Value value, Expr.Range range) {
        Value from = value(range.from(), INT);
        Value to = value(range.to(), INT);
        Value isAbove = code.at(range.span()).binary(Opcode.GE, value, from);
        return code.binary(Opcode.AND, isAbove, code.binary(range.isInclusive() ? Opcode.LE : Opcode.LT, value, to));
    }

    private Value elvis(Expr.Elvis elvis, K0Type type) {
        TypedValue left = typed(elvis.left());
        code.at(elvis.span());
        return nullables.choose(
                nullables.isNull(left), () -> value(elvis.right(), type), () -> nullables.convert(left, type));
    }

    private Value assertion(Expr.NotNull assertion) {
        TypedValue operand = typed(assertion.operand());
        int end = assertion.span().end();
        code.at(new Span(end - "!!".length(), end));
        code.check(code.unary(Opcode.NOT, nullables.isNull(operand)), "the value in front of `!!` is null");
        return nullables.nonNull(operand).value();
    }

    private Value element(Expr.Index index) {
        Value receiver = value(index.receiver());
        Value position = value(index.index(), INT);
        code.at(index.span());
        return nullables.element(receiver, position);
    }

    private Value allocation(Expr.NewArray allocation) {
        K0Type element = ((K0Type.Array) annotations.type(allocation)).element();
        Value size = value(allocation.size(), INT);
        code.at(allocation.span()).check(code.binary(Opcode.GE, size, 0), "an array cannot have the size {}", size);
        LengthLimit.check(code, size);
        Value array = code.newArray(Representation.of(element), size);
        if (!isZero(allocation.element(), element)) {
            CountingLoop.fill(code, array, size, index -> value(allocation.element(), element));
        }
        return array;
    }

    /** Whether an expression is the zero value, with which a new array is already filled. */
    private static boolean isZero(Expr expr, K0Type type) {
        return expr instanceof Expr.NullLiteral
                || (expr instanceof Expr.Literal literal && constant(literal).equals(Representation.zero(type)));
    }

    // Variables and assignments

    /** Reads a variable. After a smart cast, a nullable number is unboxed. */
    private Value read(Expr.Name name) {
        Binding<K0Type> variable = annotations.meaning(name.name());
        code.at(name.span());
        Value stored =
                annotations.kind(variable).isGlobal() ? context.globals().read(code, variable) : locals.read(variable);
        return nullables.convert(new TypedValue(stored, variable.type()), annotations.type(name));
    }

    private void write(Binding<K0Type> variable, Value value) {
        if (annotations.kind(variable).isGlobal()) {
            context.globals().write(code, variable, value);
        } else {
            locals.write(variable, value);
        }
    }

    private void assignment(Stmt.Assign assign) {
        LValue lvalue = new LValue(assign.target().bare());
        Operator operator = assign.operator();
        if (operator == null) {
            lvalue.store(typed(assign.value()));
        } else {
            TypedValue old = lvalue.load();
            Value value = operation(old, operator, typed(assign.value()), assign.operatorSpan());
            lvalue.store(new TypedValue(value, lvalue.type().base()));
        }
    }

    private Value increment(Expr.Increment increment) {
        LValue lvalue = new LValue(increment.target().bare());
        Value old = nullables.convert(lvalue.load(), INT);
        int step = increment.operator() == K0Token.INCREMENT ? 1 : -1;
        lvalue.store(new TypedValue(code.at(increment.span()).binary(Opcode.ADD, old, step), INT));
        return old;
    }

    /**
     * An l-value: a variable, or an array element whose array and index have been evaluated. The bounds check happens
     * at the first access.
     */
    private final class LValue {
        private final Expr target;
        private final List<Value> arrayAndIndex;
        private boolean isChecked;

        LValue(Expr target) {
            this.target = target;
            if (target instanceof Expr.Index index) {
                arrayAndIndex = List.of(value(index.receiver()), value(index.index(), INT));
            } else if (target instanceof Expr.Name) {
                arrayAndIndex = List.of();
            } else {
                throw treeHasErrors();
            }
        }

        K0Type type() {
            return target instanceof Expr.Name name
                    ? annotations.meaning(name.name()).type()
                    : annotations.type(target);
        }

        TypedValue load() {
            code.at(target.span());
            isChecked = true;
            Value value = target instanceof Expr.Name name
                    ? read(name)
                    : nullables.element(arrayAndIndex.get(0), arrayAndIndex.get(1));
            return new TypedValue(value, annotations.type(target));
        }

        void store(TypedValue typed) {
            code.at(target.span());
            Value value = nullables.convert(typed, type());
            if (target instanceof Expr.Name name) {
                write(annotations.meaning(name.name()), value);
                return;
            }
            if (!isChecked) {
                nullables.checkIndex(arrayAndIndex.get(0), arrayAndIndex.get(1));
            }
            code.setElement(arrayAndIndex.get(0), arrayAndIndex.get(1), value);
        }
    }

    // `if` and `when`

    private Value choiceValue(Expr.Choice choice) {
        return choice(choice, annotations.type(choice)).value();
    }

    /**
     * Emits an {@code if} or a {@code when} whose paths share one join point. They pass a value if there is a
     * {@code type}.
     */
    private Join choice(Expr.Choice choice, @Nullable K0Type type) {
        Join join = new Join();
        TypedValue subject = choice.subject() == null ? null : typed(choice.subject());
        Expr.Block otherwise = choice.otherwise();
        for (Expr.Branch branch : choice.branches()) {
            Block then = code.newBlock("then");
            Block next = code.newBlock("else");
            tests(subject, branch.tests(), then, next);
            code.enter(then);
            branchBody(branch.body(), type, join);
            code.enter(next);
        }
        if (otherwise != null) {
            branchBody(otherwise, type, join);
        } else if (annotations.isExhaustive(choice)) {
            // The checker has proved that this is unreachable, but every block needs a terminator.
            code.at(choice.span()).fail("the subject of this `when` is neither true nor false");
        } else {
            join.addIncoming(code.span());
        }
        return join;
    }

    private void tests(@Nullable TypedValue subject, List<Expr> tests, Block ifAny, Block ifNone) {
        for (Expr test : tests.subList(0, tests.size() - 1)) {
            Block next = code.newBlock("or");
            test(subject, test, ifAny, next);
            code.enter(next);
        }
        test(subject, tests.get(tests.size() - 1), ifAny, ifNone);
    }

    private void test(@Nullable TypedValue subject, Expr test, Block ifTrue, Block ifFalse) {
        if (subject == null) {
            condition(test, ifTrue, ifFalse);
        } else {
            code.branch(matches(subject, test), ifTrue, ifFalse);
        }
    }

    private Value matches(TypedValue subject, Expr test) {
        code.at(test.span());
        return test instanceof Expr.Range range
                ? contains(nullables.nonNull(subject).value(), range)
                : operation(subject, Operator.EQUAL, typed(test), test.span());
    }

    private void branchBody(Expr.Block body, @Nullable K0Type type, Join join) {
        if (type == null) {
            statements(body.statements());
            join.addIncoming(code.span());
        } else {
            join.addIncoming(value(body, type), code.span());
        }
    }

    private Value blockValue(Expr.Block block) {
        statements(block.lead());
        Expr last = block.result();
        return last == null ? Representation.NO_VALUE : value(last, annotations.type(block));
    }

    // Calls

    private Value apply(Expr whole) {
        ResolvedCall resolvedCall = requireNonNull(annotations.resolvedCall(whole));
        K0Type type = annotations.type(whole);
        List<Expr> arguments = resolvedCall.arguments();
        if (!resolvedCall.isSkippedOnNull()) {
            return call(resolvedCall.callee(), new ArrayList<>(), arguments, type, whole.span());
        }
        TypedValue receiver = typed(arguments.get(0));
        K0Type result = resolvedCall.callee().signature().result();
        Supplier<Value> ifPresent = () -> {
            List<TypedValue> evaluated =
                    new ArrayList<>(List.of(argument(nullables.nonNull(receiver), resolvedCall.callee(), 0)));
            Value value = call(resolvedCall.callee(), evaluated, arguments, result, whole.span());
            return nullables.convert(new TypedValue(value, result), type);
        };
        code.at(whole.span());
        return nullables.choose(nullables.isNull(receiver), () -> Representation.zero(type), ifPresent);
    }

    /** Evaluates those of the {@code arguments} that are not yet {@code evaluated}, and makes the call. */
    private Value call(Callee callee, List<TypedValue> evaluated, List<Expr> arguments, K0Type result, Span span) {
        for (int i = evaluated.size(); i < arguments.size(); i++) {
            // The only library functions that return `Unit` are those that print.
            if (callee instanceof Callee.BuiltIn && result == UNIT) {
                parts(arguments.get(i), evaluated);
            } else {
                evaluated.add(argument(typed(arguments.get(i)), callee, i));
            }
        }
        code.at(span);
        if (callee instanceof Callee.BuiltIn builtIn) {
            return new Intrinsics(code, context.random()).apply(builtIn.intrinsic(), evaluated, result);
        }
        List<Value> operands = new ArrayList<>();
        for (TypedValue argument : evaluated) {
            operands.add(argument.value());
        }
        Value value =
                code.call(requireNonNull(context.functions().get(((Callee.Declared) callee).function())), operands);
        return result == UNIT ? Representation.NO_VALUE : value;
    }

    /** Converts an argument to the type of its parameter, unless the parameter accepts several types. */
    private TypedValue argument(TypedValue value, Callee callee, int index) {
        K0Type parameter =
                callee.parameters().get(Math.min(index, callee.parameters().size() - 1));
        return parameter == PRINTABLE || parameter == ANY_ARRAY
                ? value
                : new TypedValue(nullables.convert(value, parameter), parameter);
    }
}
