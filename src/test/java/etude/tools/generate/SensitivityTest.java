package etude.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.SourceLanguage;
import etude.tools.generate.model.Behaviour;
import etude.tools.generate.model.Evaluator;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.TreeFactory;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import etude.tools.generate.model.UnacceptableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Ordinary bugs must show within a few default programs. Each is planted by rewriting the program as it would be
 * miscompiled.
 */
class SensitivityTest {
    private static final int PROGRAMS = Integer.getInteger("etude.seeds", 40);

    private enum Bug {
        SWAPPED_OPERANDS,
        LESS_AS_LESS_EQUAL,
        RIGHT_ASSOCIATIVE,
        NO_SHORT_CIRCUIT,
        SWAPPED_ARGUMENTS,
        DIVISION_ROUNDS_DOWN
    }

    private static Expr miscompile(Expr original, Bug bug) {
        Expr expr = original.withChildren(original.children().stream()
                .map(child -> miscompile(child, bug))
                .toList());
        List<Expr> operands = expr.children();
        if (operands.size() < 2) {
            return expr;
        }
        Expr left = operands.get(0);
        Expr right = operands.get(1);
        boolean isDifference = expr.is(Operator.SUBTRACT) && expr.type() == Basic.INT && left.type() == Basic.INT;
        return switch (bug) {
            case SWAPPED_OPERANDS -> isDifference ? expr.withChildren(List.of(right, left)) : expr;
            case LESS_AS_LESS_EQUAL ->
                expr.is(Operator.LESS) ? TreeFactory.test(Operator.LESS_EQUAL, left, right) : expr;
            case RIGHT_ASSOCIATIVE ->
                isDifference && left.is(Operator.SUBTRACT) ? TreeFactory.apply(Operator.ADD, left, right) : expr;
            case NO_SHORT_CIRCUIT ->
                expr.is(Operator.AND) || expr.is(Operator.OR) ? onValues(expr, UnaryOperator.identity()) : expr;
            case SWAPPED_ARGUMENTS -> expr instanceof Call ? withLastTwoSwapped(expr) : expr;
            case DIVISION_ROUNDS_DOWN ->
                expr.is(Operator.DIVIDE) && expr.type() == Basic.INT
                        ? onValues(expr, SensitivityTest::roundedDown)
                        : expr;
        };
    }

    /** Evaluates both operands first, and then a rewritten operation on their values. */
    private static Expr onValues(Expr operation, UnaryOperator<Expr> rewrite) {
        Type type = operation.type();
        return new Block(List.of(
                new Declare("left", operation.children().get(0)),
                new Declare("right", operation.children().get(1)),
                rewrite.apply(
                        operation.withChildren(List.of(new Variable("left", type), new Variable("right", type))))));
    }

    private static Expr roundedDown(Expr quotient) {
        Expr remainder = new Operation(Operator.REMAINDER, quotient.children(), Basic.INT);
        Expr wasRoundedUp = TreeFactory.test(
                Operator.LESS,
                TreeFactory.apply(
                        Operator.MULTIPLY, remainder, quotient.children().get(1)),
                Literal.of(0));
        return new Expr.If(wasRoundedUp, TreeFactory.plus(quotient, -1), quotient);
    }

    private static Expr withLastTwoSwapped(Expr call) {
        List<Expr> arguments = new ArrayList<>(call.children());
        int last = arguments.size() - 1;
        if (arguments.get(last).type().equals(arguments.get(last - 1).type())) {
            Collections.swap(arguments, last, last - 1);
        }
        return call.withChildren(arguments);
    }

    private static boolean shows(Bug bug, GeneratorConfig config, Program program) {
        Program wrong = new Program(
                program.globals(),
                program.functions().stream()
                        .map(function -> function.withBody(miscompile(function.body(), bug)))
                        .toList());
        Behaviour expected = Evaluator.run(program, config.rules());
        try {
            return !Evaluator.run(
                            wrong, GeneratorConfig.of(config.language(), true).rules())
                    .equals(expected);
        } catch (UnacceptableException rejection) {
            return "the program runs too long".equals(rejection.getMessage());
        }
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void ordinaryBugsShowWithinAFewPrograms(SourceLanguage language) {
        GeneratorConfig config = GeneratorConfig.of(language, false);
        List<Program> programs = IntStream.range(0, PROGRAMS)
                .mapToObj(seed -> Generator.generate(config, seed))
                .toList();
        boolean shortCircuitIsOpen = language == SourceLanguage.EK || language == SourceLanguage.SIMPLE;
        for (Bug bug : Bug.values()) {
            long shown = programs.stream()
                    .filter(program -> shows(bug, config, program))
                    .count();

            if (bug == Bug.NO_SHORT_CIRCUIT && shortCircuitIsOpen) {
                assertThat(shown)
                        .as("programs that punish a choice which the course leaves open")
                        .isZero();
            } else {
                assertThat(shown).as("programs that show %s", bug).isPositive();
            }
        }
    }
}
