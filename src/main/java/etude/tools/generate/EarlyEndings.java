package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.TreeFactory.test;

import etude.tools.generate.Profile.Shape;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import java.util.ArrayList;
import java.util.List;

/**
 * One run can end in only one run-time error, which is too few to test every check that an optimizer moves. So a stress
 * program has an argument that can choose one of many failing expressions, to be evaluated before the rounds. The
 * program is then compiled once and run once for each of them. The endings are numbered from 1, and 0 chooses none.
 */
public final class EarlyEndings {
    /** The argument that chooses none. Equal arguments are passed only once, so it is above all of the {@link Inputs}. */
    private static final int NO_CHOICE = 100;

    private final Harness harness;
    private final Draft draft;
    private final List<Expr> endings;

    EarlyEndings(Harness harness, Draft draft, List<Expr> endings) {
        this.harness = harness;
        this.draft = draft;
        this.endings = List.copyOf(endings);
    }

    static boolean suit(GeneratorConfig config) {
        return config.profile().shape() == Shape.IMPERATIVE
                && Harness.hasRounds(config)
                && config.has(LanguageFeature.ARGUMENTS)
                && config.has(LanguageFeature.RUNTIME_ERRORS);
    }

    /** The program that takes an ending. All of these differ only in the value of one argument. */
    public Program program(int ending) {
        Declare choice = new Declare("choice", argument(ending));
        List<Expr> statements = new ArrayList<>(List.of(choice));
        for (int i = 1; i <= endings.size(); i++) {
            statements.add(new If(
                    test(Operator.EQUAL, choice.variable(), Literal.of(NO_CHOICE + i)),
                    block(
                            statement(Operator.ASSIGN, Harness.ROUND, Literal.of(0)),
                            statement(Operator.PRINT, endings.get(i - 1))),
                    Block.EMPTY));
        }
        return (endings.isEmpty() ? draft : draft.startingWith(statements)).assemble(harness);
    }

    /** For each ending in order, the arguments that choose it, given those that choose none. */
    public List<List<String>> arguments(List<String> usual) {
        List<List<String>> all = new ArrayList<>();
        int position = program(0).arguments().indexOf(argument(0));
        for (int i = 1; i <= endings.size(); i++) {
            List<String> arguments = new ArrayList<>(usual);
            arguments.set(position, Integer.toString(NO_CHOICE + i));
            all.add(arguments);
        }
        return all;
    }

    private static Expr argument(int ending) {
        return apply(Operator.ARGUMENT, Literal.of(NO_CHOICE + ending));
    }
}
