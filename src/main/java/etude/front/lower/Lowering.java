package etude.front.lower;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Intermediate code generation: translates one function to the IR. A subclass translates the expressions of its language. This class builds the
 * control flow that all languages share: conditionals, loops and short-circuit evaluation.
 *
 * <p>An expression is translated either for its {@link #value} or as a {@link #condition}. A condition is "jumping
 * code" (Aho, Lam, Sethi and Ullman, "Compilers", section 6.6): it does not compute a boolean, but jumps to one of two
 * blocks.
 *
 * @param <E> the expressions of the language
 */
public abstract class Lowering<E extends Node> {
    private record Loop(Block start, Block exit) {}

    protected final Builder code;
    protected final Locals locals;
    private final Deque<Loop> loops = new ArrayDeque<>();

    protected Lowering(Function function) {
        code = new Builder(function);
        locals = new Locals(code);
    }

    /** Emits code that computes an expression. */
    protected abstract Value value(E expr);

    /**
     * Emits code that computes an expression as a boolean. Some languages override this to add an implicit conversion.
     */
    protected Value booleanValue(E expr) {
        return value(expr);
    }

    /** Emits code that jumps to one block if a boolean expression is true, and to the other if it is false. */
    protected void condition(E expr, Block ifTrue, Block ifFalse) {
        if (expr instanceof Node.Grouping parentheses) {
            condition(asExpression(parentheses.inner()), ifTrue, ifFalse);
        } else if (expr instanceof Node.Negation not) {
            condition(asExpression(not.operand()), ifFalse, ifTrue);
        } else if (expr instanceof Node.Infix infix && infix.shortCircuits()) {
            shortCircuit(infix, ifTrue, ifFalse);
        } else {
            branchOnValue(expr, ifTrue, ifFalse);
        }
    }

    @SuppressWarnings("unchecked") // An operand is an expression of the same language as the whole.
    private E asExpression(Node operand) {
        return (E) operand;
    }

    /** Emits code that evaluates several expressions from left to right. */
    protected final List<Value> values(List<E> exprs) {
        List<Value> values = new ArrayList<>(exprs.size());
        for (E expr : exprs) {
            values.add(value(expr));
        }
        return values;
    }

    /** Translates a {@link #condition} that has no control flow of its own: computes its value, and branches on it. */
    private void branchOnValue(E expr, Block ifTrue, Block ifFalse) {
        Value value = booleanValue(expr);
        if (value instanceof Constant.Int known) {
            code.at(expr.span()).jump(known.value() != 0 ? ifTrue : ifFalse);
        } else {
            code.at(expr.span()).branch(value, ifTrue, ifFalse);
        }
    }

    /** Translates the short-circuit evaluation of an "and" or an "or" that is used as a {@link #condition}. */
    private void shortCircuit(Node.Infix operation, Block ifTrue, Block ifFalse) {
        boolean isOr = operation.isDecidedBy(true);
        Block undecided = code.newBlock(isOr ? "or" : "and");
        condition(asExpression(operation.left()), isOr ? ifTrue : undecided, isOr ? undecided : ifFalse);
        code.enter(undecided);
        condition(asExpression(operation.right()), ifTrue, ifFalse);
    }

    /** Translates the short-circuit evaluation of an "and" or an "or" that is used for its {@link #value}. */
    protected final Value shortCircuit(Node.Infix operation) {
        E left = asExpression(operation.left());
        E right = asExpression(operation.right());
        boolean isOr = operation.isDecidedBy(true);
        Join join = new Join();
        Runnable decided = () -> join.addIncoming(Constant.bool(isOr), left.span());
        Runnable undecided = () -> join.addIncoming(value(right), right.span());
        ifThenElse(left, isOr ? decided : undecided, isOr ? undecided : decided);
        return join.value();
    }

    /** Emits a two-way branch. The code of each branch must end in a terminator, such as a jump to a {@link Join}. */
    protected final void ifThenElse(E condition, Runnable ifTrue, Runnable ifFalse) {
        Block then = code.newBlock("then");
        Block otherwise = code.newBlock("else");
        condition(condition, then, otherwise);
        code.enter(then);
        ifTrue.run();
        code.enter(otherwise);
        ifFalse.run();
    }

    /**
     * A join point, which is a block where several paths meet. Either every path passes a value or none does. The value
     * is a block parameter, which is this IR's form of a phi function.
     */
    protected final class Join {
        private final Block block = code.newBlock("join");

        public Join() {}

        public void addIncoming(Span from) {
            code.at(from).jump(block);
        }

        public void addIncoming(Value value, Span from) {
            if (block.parameters().isEmpty()) {
                block.addParameter(value.type(), "");
            }
            code.at(from).jump(new Edge(block, List.of(value)));
        }

        /** Continues to emit code at the join point. */
        public void enter() {
            code.enter(block);
        }

        /** Continues to emit code at the join point, and returns the value from the path that was taken. */
        public Value value() {
            enter();
            return block.parameters().get(0);
        }
    }

    /**
     * Emits a loop that tests its condition before each iteration. A {@code break} or {@code continue} in the condition
     * belongs to this loop.
     */
    protected final void whileLoop(E condition, Runnable body) {
        Loop loop = new Loop(code.newBlock("while"), code.newBlock("done"));
        Block bodyBlock = code.newBlock("body");
        loops.push(loop);
        code.at(condition.span()).jump(loop.start());
        code.enter(loop.start());
        condition(condition, bodyBlock, loop.exit());
        code.enter(bodyBlock);
        body.run();
        code.at(condition.span()).jump(loop.start());
        loops.pop();
        code.enter(loop.exit());
    }

    /** Emits the body of a loop of any shape, in which {@code continue} goes to {@code next}. */
    protected final void loopBody(Block next, Block exit, Runnable body) {
        loops.push(new Loop(next, exit));
        body.run();
        code.jump(next);
        loops.pop();
    }

    protected final void breakLoop(Span span) {
        code.at(span).jump(loops.element().exit());
    }

    protected final void continueLoop(Span span) {
        code.at(span).jump(loops.element().start());
    }

    protected final Value unary(Opcode opcode, E operand, Span span) {
        Value value = value(operand);
        return code.at(span).unary(opcode, value);
    }

    /** Emits an integer operation or comparison. A division gets a run-time check for a zero divisor. */
    protected final Value arithmetic(Opcode opcode, Value left, Value right, Span span) {
        code.at(span);
        if (opcode == Opcode.DIV || opcode == Opcode.REM) {
            String message = opcode == Opcode.DIV ? "division by zero: {} / 0" : "division by zero: {} % 0";
            code.check(code.binary(Opcode.NE, right, 0), message, left);
        }
        return code.binary(opcode, left, right);
    }

    /** Emits the run-time error for reaching the end of a function that must return a {@code result}. */
    protected final void failAtEnd(Span function, Identifier name, Object result) {
        code.at(function.lastCharacter())
                .fail("`" + name + "` reached its end without returning a value of type `" + result + "`");
    }

    /** The exception for a node that occurs only in a program with errors, which is never lowered. */
    protected static IllegalArgumentException treeHasErrors() {
        return new IllegalArgumentException("a tree with errors cannot be lowered");
    }

    /** Prints a number or a boolean on a line of its own. */
    protected final void printLine(Value value, Span span) {
        Routine routine = switch ((Primitive) value.type()) {
            case BOOL -> Routine.PRINTLN_BOOL;
            case I32 -> Routine.PRINTLN_I32;
            case I64 -> Routine.PRINTLN_I64;
            case F32 -> Routine.PRINTLN_F32;
            default -> throw new IllegalArgumentException("cannot print a line of " + value.type());
        };
        code.at(span).runtime(routine, value);
    }
}
