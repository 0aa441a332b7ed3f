package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.UNIT;

import etude.front.check.Binding;
import etude.front.k0.check.K0Type;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.K0Token;
import etude.front.k0.syntax.Operator;
import etude.front.k0.syntax.Stmt;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Opcode;
import etude.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates k0's statements, and the expressions that hold statements or assign. */
class StatementLowering extends ExpressionLowering {
    private final K0Type result;

    /** Prepares to emit the body of a function, which has the given {@code result} type in k0. */
    StatementLowering(Function function, K0Type result, LoweringContext context) {
        super(function, context);
        this.result = result;
    }

    final void body(Decl.Function function) {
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

    @Override
    final Value choiceValue(Expr.Choice choice) {
        return choice(choice, annotations.type(choice)).value();
    }

    @Override
    final Value blockValue(Expr.Block block) {
        statements(block.lead());
        Expr last = block.result();
        return last == null ? Representation.NO_VALUE : value(last, annotations.type(block));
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

    @Override
    final Value increment(Expr.Increment increment) {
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

    private void write(Binding<K0Type> variable, Value value) {
        if (annotations.kind(variable).isGlobal()) {
            context.globals().write(code, variable, value);
        } else {
            locals.write(variable, value);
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

    @Override
    final void jump(Expr.Jump jump) {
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
}
