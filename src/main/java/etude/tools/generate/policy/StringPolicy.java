package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.ADD_ASSIGN;
import static etude.tools.generate.model.Operator.CONCATENATE;
import static etude.tools.generate.model.Operator.LENGTH;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.NEW_ARRAY;
import static etude.tools.generate.model.Operator.SUBSTRING;
import static etude.tools.generate.model.Operator.TEMPLATE;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.onlyIf;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.CHAR;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.STRING;
import static etude.tools.generate.policy.Trees.COMPARISONS;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.element;
import static etude.tools.generate.policy.Trees.print;
import static etude.tools.generate.policy.Trees.size;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Strings that grow in a loop while older values are kept in variables, in an array and in a global, and are appended
 * to again. If appending reuses a string's memory, none of those older values may change.
 */
final class StringPolicy extends PieceGenerator {
    /** Most steps copy the string out of its buffer, which hides a mistake in the others. So there are several short loops. */
    private static final int FUNCTIONS = 3;

    private static final int KEPT = 3;

    /** A string is doubled only below this length, so that it does not grow exponentially. */
    private static final int SHORT = 12;

    private final FunctionBuilder function = piece.function("grow");
    private final Variable n = function.parameter("n", INT);
    private final Variable seed = function.parameter("prefix", STRING);
    private final Variable i = function.variable("i", INT);
    private final Variable text = function.local("text", random.percent(50) ? seed : word());
    private final Variable kept =
            function.local("kept", Operation.of(NEW_ARRAY, new Type.Array(STRING), Literal.of(KEPT), word()));
    private final Variable note = piece.global("note", word());
    private final List<Expr> places = List.of(
            function.local("older", text),
            function.local("older", word()),
            note,
            element(kept, portable.remainder(i, KEPT)));

    StringPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        addFunction();
        for (int more = 1; more < FUNCTIONS; more++) {
            new StringPolicy(piece).addFunction();
        }
    }

    private void addFunction() {
        // The global starts afresh, or it would grow with every call.
        function.add(assign(note, word()));
        List<Expr> body = new ArrayList<>(List.of(append(text, part()), random.percent(50) ? keep() : branch()));
        body.addAll(several(random.between(0, 3), this::step));
        function.add(new For(i.name(), Literal.of(0), n, false, new Block(shuffled(body))));
        places.stream().filter(Variable.class::isInstance).forEach(place -> function.add(print(place)));
        function.add(new For(i.name(), Literal.of(0), size(kept), false, block(print(element(kept, i)))));
        DefinedFunction driver = driver(function.returning(text));
        for (int trips : List.of(random.between(0, 2), random.between(3, 8), random.between(9, 40))) {
            piece.show(driver, trips);
        }
    }

    /** Grows a string, grows the result again, and then appends to the first result once more. */
    private DefinedFunction driver(DefinedFunction grow) {
        FunctionBuilder driver = piece.function("regrow");
        Variable trips = driver.parameter("n", INT);
        Variable first = driver.local("text", grow.call(trips, Operation.of(TEMPLATE, STRING, trips)));
        Variable second = driver.local("text", grow.call(Literal.of(random.between(1, 3)), first));
        driver.add(print(join(first, word())));
        driver.add(print(second));
        return driver.returning(Operation.of(LENGTH, INT, first));
    }

    private Expr keep() {
        return sometimes(assign(random.pick(places), text));
    }

    private Expr step() {
        Expr other = random.pick(places);
        Expr length = Operation.of(LENGTH, INT, text);
        return random.<Expr>weighted()
                .add(2, this::keep)
                .add(4, this::branch)
                .add(4, () -> sometimes(append(other, part())))
                .add(3, () -> sometimes(assign(other, join(text, part()))))
                .add(2, () -> sometimes(assign(text, other)))
                .add(2, () -> assign(other, suffixed().call(text)))
                .add(
                        2,
                        () -> onlyIf(
                                test(LESS, length, Literal.of(SHORT)), append(text, random.percent(50) ? text : other)))
                .add(1, () -> assign(text, join(word(), text)))
                .add(1, () -> assign(text, join(join(text, part()), part())))
                .add(1, () -> assign(other, Operation.of(TEMPLATE, STRING, text, part(), word())))
                .add(1, () -> assign(other, Operation.of(SUBSTRING, STRING, text, Literal.of(0), divide(length, 2))))
                .add(1, () -> print(test(random.pick(COMPARISONS), text, other)))
                .choose();
    }

    /** Lets two strings grow from one. */
    private Expr branch() {
        return random.percent(50) ? fork() : growCopy();
    }

    /** Makes two longer strings from one, stores neither, and goes on with one of them. */
    private Expr fork() {
        Variable first = function.local("longer", word());
        Variable second = function.local("longer", word());
        Expr choice = new If(inPhase(), block(print(i), assign(text, first)), block(assign(text, second)));
        return inSomeIterations(assign(first, join(text, part())), assign(second, join(text, part())), choice);
    }

    /** Grows a copy in a loop of its own while the original grows too, and sometimes goes on with the copy. */
    private Expr growCopy() {
        Variable copy = function.local("copy", word());
        Expr loop = new For(
                function.variable("j", INT).name(),
                Literal.of(0),
                portable.remainder(n, 3),
                true,
                block(append(copy, part())));
        return inSomeIterations(
                assign(copy, text), loop, append(text, part()), inSomeIterations(print(i), assign(text, copy)));
    }

    private Expr inSomeIterations(Expr... statements) {
        return new If(inPhase(), block(statements), Block.EMPTY);
    }

    /** A function that appends to its argument, which the caller still holds. */
    private DefinedFunction suffixed() {
        FunctionBuilder helper = piece.function("suffixed");
        Variable copy = helper.local("copy", helper.parameter("text", STRING));
        helper.add(append(copy, word()));
        return helper.returning(copy);
    }

    private Expr sometimes(Expr statement) {
        return random.percent(40) ? statement : onlyIf(inPhase(), statement);
    }

    /** A condition that holds in some iterations. The periods are primes, so that nested conditions often both hold. */
    private Expr inPhase() {
        int period = random.pick(List.of(2, 3, 5, 7));
        return portable.compare(LESS, portable.remainder(i, period), random.between(1, period - 1));
    }

    private Expr append(Expr place, Expr suffix) {
        return piece.has(LanguageFeature.STRING_APPEND) && suffix.type() == STRING && random.percent(60)
                ? statement(ADD_ASSIGN, place, suffix)
                : assign(place, join(place, suffix));
    }

    private static Expr join(Expr left, Expr right) {
        return Operation.of(CONCATENATE, STRING, left, right);
    }

    private Expr part() {
        return random.<Expr>weighted()
                .add(3, this::word)
                .add(2, () -> i)
                .add(1, () -> Operation.of(ADD, CHAR, new Literal((long) 'A', CHAR), i))
                .choose();
    }

    private Expr word() {
        return new Literal(
                Character.toString(random.between('a', 'z')).repeat(random.pick(List.of(0, 1, 1, 1, 2, 3))), STRING);
    }
}
