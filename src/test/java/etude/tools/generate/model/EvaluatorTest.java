package etude.tools.generate.model;

import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.UNIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Rules.Logic;
import etude.tools.generate.model.Rules.Order;
import etude.tools.generate.model.Rules.Trait;
import etude.tools.generate.model.Type.Basic;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the evaluator rejects. The generator's tests compare what it computes with the front ends. */
class EvaluatorTest {
    private static final Variable X = new Variable("x", INT);
    private static final Rules OPEN = rules(Order.OPEN, Logic.OPEN);
    private static final Rules RULED = rules(
            Order.LEFT_TO_RIGHT, Logic.SHORT_CIRCUIT, Trait.OVERFLOW, Trait.RUNTIME_ERRORS, Trait.NEGATIVE_DIVISION);

    private static Rules rules(Order order, Logic logic, Trait... traits) {
        return new Rules(32, false, order, order, logic, Set.of(traits), 1_000, 10, 200);
    }

    private static Expr integer(Operator operator, Expr... operands) {
        return Operation.of(operator, INT, operands);
    }

    private static Expr traced(int value) {
        return new Call("trace", List.of(Literal.of(value)), INT);
    }

    /** Runs an expression beside a variable x of 1, a function that prints its argument, and an endless one. */
    private static Behaviour run(Expr expr, Rules rules) {
        Function trace =
                new Function("trace", List.of(X), new Block(List.of(Operation.of(Operator.PRINT, UNIT, X), X)));
        Function endless = new Function("endless", List.of(), new Call("endless", List.of(), INT));
        Function main =
                new Function(Function.MAIN, List.of(), new Block(List.of(new Declare("x", Literal.of(1)), expr)));
        return Evaluator.run(new Program(List.of(), List.of(trace, endless, main)), rules);
    }

    private static void assertRefused(Expr expr, Rules rules, String reason) {
        assertThatThrownBy(() -> run(expr, rules))
                .isInstanceOf(UnacceptableException.class)
                .hasMessageContaining(reason);
    }

    private static void assertNeedsRuling(Expr expr, String reason, String output, int status) {
        assertRefused(expr, OPEN, reason);
        assertThat(run(expr, RULED)).isEqualTo(new Behaviour(output, status));
    }

    @Test
    void arithmeticThatIsOpenNeedsARuling() {
        assertNeedsRuling(integer(Operator.ADD, X, Literal.of(Integer.MAX_VALUE)), "overflows", "-2147483648\n", 0);
        assertNeedsRuling(integer(Operator.DIVIDE, Literal.of(-7), Literal.of(2)), "negative", "-3\n", 0);
        assertNeedsRuling(integer(Operator.DIVIDE, traced(4), Literal.of(0)), "run-time error", "4\n", 3);
    }

    @Test
    void aVisibleOrderNeedsARuling() {
        Expr store = integer(Operator.ASSIGN, X, Literal.of(5));
        assertNeedsRuling(integer(Operator.SUBTRACT, traced(1), traced(2)), "order", "1\n2\n-1\n", 0);
        assertNeedsRuling(integer(Operator.ADD, X, store), "order", "6\n", 0);
        assertNeedsRuling(integer(Operator.ADD, store, X), "order", "10\n", 0);
        assertNeedsRuling(
                integer(Operator.ADD, X, integer(Operator.ASSIGN, X, integer(Operator.ADD, X, X))), "order", "3\n", 0);
        assertThat(run(integer(Operator.ADD, X, traced(2)), OPEN).output()).isEqualTo("2\n3\n");
    }

    @Test
    void theOrderOfOutputAloneCanBeFixed() {
        Rules rules = rules(Order.OUTPUT_ONLY, Logic.SHORT_CIRCUIT);
        assertThat(run(integer(Operator.ADD, traced(1), traced(2)), rules).output())
                .isEqualTo("1\n2\n3\n");
        assertRefused(integer(Operator.ADD, X, integer(Operator.ASSIGN, X, Literal.of(5))), rules, "order");
    }

    @Test
    void aVisibleShortCircuitNeedsARuling() {
        Expr either =
                Operation.of(Operator.OR, BOOL, Literal.of(true), Operation.of(Operator.LESS, BOOL, traced(7), X));
        assertNeedsRuling(either, "short-circuit", "true\n", 0);
        assertThat(run(either, rules(Order.OPEN, Logic.EAGER)).output()).isEqualTo("7\ntrue\n");
    }

    @Test
    void everyRunEnds() {
        Expr endless = new Call("endless", List.of(), INT);
        assertRefused(new Loop(Loop.Kind.WHILE, Literal.of(true), Block.EMPTY), RULED, "too long");
        assertRefused(endless, RULED, "too deep");
        assertRefused(endless, rules(Order.OPEN, Logic.OPEN, Trait.FREE_TAIL_CALLS), "too long");
    }

    @Test
    void codeThatNeverRunsIsCheckedToo() {
        Map.of(
                        new Variable("y", INT),
                        "not declared",
                        new Call("trace", List.of(), INT),
                        "not declared",
                        integer(Operator.ADD, X, Literal.of(true)),
                        "wrong operands",
                        integer(Operator.ASSIGN, Literal.of(1), X),
                        "out of place",
                        Literal.of(1L << 31),
                        "does not fit",
                        new Block(List.of(Operation.of(Operator.BREAK, UNIT), X)),
                        "out of place",
                        new Block(List.of(X, X)),
                        "among statements")
                .forEach((expr, reason) -> assertRefused(new Expr.If(Literal.of(true), X, expr), RULED, reason));
    }

    @ParameterizedTest
    @CsvSource({
        "100, 100.0, 100.000000",
        "0.0078125, 0.0078125, 0.007812",
        "-0.0, -0.0, -0.000000",
        "9.9e-4, 9.9E-4, 0.000990",
        "1e7, 1.0E7, 10000000.000000",
        "NaN, NaN, nan"
    })
    void realsPrintAsKotlinAndCPrintThem(double value, String kotlin, String c) {
        assertThat(RealText.shortest(value)).isEqualTo(kotlin);
        assertThat(RealText.sixDecimals(value)).isEqualTo(c);
    }

    @Test
    void aDeletedCellCannotBeUsedAndAVariableCannotBeDeleted() {
        Variable pointer = new Variable("p", new Type.Pointer(INT));
        Expr create = new Declare("p", Operation.of(Operator.NEW, pointer.type(), X));
        Expr delete = Operation.of(Operator.DELETE, UNIT, pointer);
        Expr cell = integer(Operator.DEREFERENCE, pointer);
        assertThat(run(TreeFactory.block(create, delete), RULED).status()).isZero();
        for (Expr misuse : List.of(
                cell,
                delete,
                Operation.of(Operator.ASSIGN, UNIT, cell, X),
                Operation.of(Operator.DELETE, UNIT, Operation.of(Operator.ADDRESS, pointer.type(), X)))) {
            assertThat(run(TreeFactory.block(create, delete, misuse), RULED).status())
                    .isEqualTo(Behaviour.RUNTIME_ERROR);
        }
    }

    @Test
    void theIdentityOfEqualStringsIsKnownOnlyWhereItIsDefined() {
        Variable text = new Variable("s", Basic.STRING);
        Literal literal = new Literal("ab", Basic.STRING);
        Expr declare = new Declare("s", literal);
        Expr joined = TreeFactory.apply(Operator.CONCATENATE, text, literal);
        Expr part = TreeFactory.apply(Operator.SUBSTRING, text, Literal.of(0), Literal.of(2));
        assertThat(run(TreeFactory.test(Operator.IDENTICAL, literal, literal), RULED)
                        .output())
                .isEqualTo("true\n");
        assertThat(run(TreeFactory.block(declare, TreeFactory.test(Operator.IDENTICAL, joined, joined)), RULED)
                        .output())
                .isEqualTo("false\n");
        assertRefused(
                TreeFactory.block(declare, TreeFactory.test(Operator.IDENTICAL, part, text)),
                RULED,
                "the identity of a string is open");
    }

    @Test
    void onlyAnExactPowerIsAccepted() {
        assertThat(Library.exactPower(-3, 5)).isEqualTo(-243);
        assertThatThrownBy(() -> Library.exactPower(3, 40)).hasMessage("a power may be rounded");
        assertThatThrownBy(() -> Library.exactPower(4, 0.5)).hasMessage("a power may be rounded");
    }

    @Test
    void overflowOfSixtyFourBitsIsNoticed() {
        Rules wide = new Rules(
                64, false, Order.OPEN, Order.OPEN, Logic.OPEN, Set.of(Trait.NEGATIVE_DIVISION), 1_000, 10, 200);
        Expr smallest = Literal.of(Long.MIN_VALUE);
        for (Expr expr : List.of(
                integer(Operator.ADD, Literal.of(Long.MAX_VALUE), X),
                integer(Operator.ADD, smallest, smallest),
                integer(Operator.SUBTRACT, smallest, X),
                integer(Operator.SUBTRACT, Literal.of(0), smallest),
                integer(Operator.MULTIPLY, Literal.of(1L << 32), Literal.of(1L << 31)),
                integer(Operator.ABS, smallest))) {
            assertRefused(expr, wide, "an integer overflows");
        }
        assertThat(run(integer(Operator.MULTIPLY, Literal.of(1L << 32), Literal.of(-(1L << 31))), wide)
                        .output())
                .isEqualTo(Long.MIN_VALUE + "\n");
    }
}
