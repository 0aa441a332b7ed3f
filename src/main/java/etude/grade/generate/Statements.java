package etude.grade.generate;

import static etude.grade.generate.Trees.onlyIf;
import static etude.grade.generate.Trees.statement;
import static etude.grade.generate.Trees.test;
import static etude.grade.model.Type.Basic.INT;
import static etude.grade.model.Type.Basic.UNIT;

import etude.grade.generate.Context.Callee;
import etude.grade.model.Expr;
import etude.grade.model.Expr.Block;
import etude.grade.model.Expr.Declare;
import etude.grade.model.Expr.For;
import etude.grade.model.Expr.If;
import etude.grade.model.Expr.Literal;
import etude.grade.model.Expr.Loop;
import etude.grade.model.Expr.Operation;
import etude.grade.model.Expr.Variable;
import etude.grade.model.Operator;
import etude.grade.model.Type;
import etude.grade.model.Type.Basic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes random statements. Every loop counts its turns in a variable that nothing else assigns, so it ends. */
final class Statements {
    private final Recipe recipe;
    private final Dice dice;
    private final Values values;
    private final Expressions expressions;
    private final boolean canPrint;

    Statements(Recipe recipe, Dice dice, Values values, Expressions expressions) {
        this.recipe = recipe;
        this.dice = dice;
        this.values = values;
        this.expressions = expressions;
        this.canPrint = recipe.profile().shape() != Profile.Shape.SILENT;
    }

    /** Statements that nest at most {@code depth} deep. What they declare is added to the context. */
    List<Expr> several(int count, int depth, Context context) {
        List<Expr> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.addAll(next(depth, context));
        }
        return items;
    }

    private List<Expr> next(int depth, Context context) {
        boolean nests = depth > 0;
        boolean hasCounter = recipe.has(Feature.SCOPES) || !context.counters.isEmpty();
        return dice.<List<Expr>>menu()
                .add(12, () -> List.of(single(depth, context)))
                .add(
                        depth > 1 ? 5 : 2,
                        nests && recipe.has(Feature.LOOPS) && hasCounter,
                        () -> loop(depth - 1, context))
                .add(2, recipe.has(Feature.SCOPES), () -> List.of(declaration(context)))
                .addOneOf(
                        3,
                        recipe.has(Feature.SHADOWING) ? context.hideable() : List.<Variable>of(),
                        outer -> List.of(declare(outer, context)))
                .choose();
    }

    private Expr single(int depth, Context context) {
        boolean branches = depth > 0 && recipe.has(Feature.CONDITIONALS);
        List<Expr> places = places(context);
        List<Callee> procedures = context.callees.stream()
                .filter(callee -> callee.signature().result() == UNIT)
                .toList();
        List<Variable> nullable =
                context.variables(type -> type instanceof Type.OrNull && recipe.has(Feature.SMART_CASTS));
        Dice.Menu<Expr> menu = dice.<Expr>menu()
                .addOneOf(12, places, place -> assignment(place, context))
                .add(4, canPrint, () -> print(expressions.of(values.basicType(), 2, context), context))
                .add(
                        1,
                        recipe.has(Feature.STRING_LITERALS),
                        () -> statement(Operator.PRINT, values.constant(Basic.STRING)))
                .addOneOf(3, procedures, callee -> expressions.call(callee, 1, context))
                .addOneOf(1, context.callees, callee -> discarded(expressions.call(callee, 1, context)))
                .add(6, branches, () -> conditional(depth - 1, context))
                .add(2, branches && recipe.has(Feature.WHEN), () -> when(expressions.unknown(INT, context), 2, context))
                .addOneOf(5, nullable, variable -> nullGuard(variable, context))
                .add(
                        1,
                        depth > 0
                                && recipe.has(Feature.SCOPES)
                                && recipe.profile().course().contains(Feature.SCOPES),
                        () -> block(depth - 1, context))
                .add(3, depth > 0 && recipe.has(Feature.FOR_LOOPS), () -> forLoop(depth - 1, context));
        addJumps(menu, context);
        return menu.choose();
    }

    private void addJumps(Dice.Menu<Expr> menu, Context context) {
        menu.add(
                        3,
                        context.isInLoop && recipe.has(Feature.BREAK),
                        () -> onlyIf(condition(context), statement(Operator.BREAK)))
                .add(
                        3,
                        context.isInLoop && recipe.has(Feature.CONTINUE),
                        () -> onlyIf(condition(context), statement(Operator.CONTINUE)))
                .add(1, context.result.isPresent() && recipe.has(Feature.EARLY_RETURN), () -> earlyReturn(context));
    }

    Expr print(Expr value, Context context) {
        return statement(Operator.PRINT, expressions.shown(value, context));
    }

    private static Expr discarded(Expr value) {
        return value.type() == UNIT ? value : statement(Operator.DISCARD, value);
    }

    private Expr condition(Context context) {
        return expressions.conditions().of(dice.between(1, 2), context);
    }

    /** A new variable. Where declarations have to come first, their values have to be constants too. */
    Expr declaration(Context context) {
        Type type = values.type(context);
        return declare(new Variable(context.freshName(Names.ofVariables(type)), type), context);
    }

    private Expr declare(Variable variable, Context context) {
        Type type = variable.type();
        boolean isComputed =
                recipe.has(Feature.SCOPES) || type instanceof Type.Pointer || type instanceof Type.Signature;
        Expr initial = isComputed ? expressions.stored(type, dice.between(1, 2), context) : values.constant(type);
        return new Declare(context.declare(variable).name(), initial);
    }

    private List<Expr> places(Context context) {
        if (!recipe.has(Feature.VARIABLES)) {
            return List.of();
        }
        List<Expr> places = new ArrayList<>(
                context.assignable(type -> !(type instanceof Type.Pointer) || recipe.has(Feature.POINTERS)));
        for (Variable variable : context.variables(type -> !(type instanceof Basic))) {
            if (variable.type() instanceof Type.Pointer pointer) {
                places.addAll(Collections.nCopies(3, Operation.of(Operator.DEREFERENCE, pointer.target(), variable)));
            } else if (variable.type() instanceof Type.Array) {
                places.addAll(Collections.nCopies(3, expressions.element(variable, context)));
            }
        }
        return places;
    }

    private Expr assignment(Expr place, Context context) {
        Type type = place.type();
        boolean isCompound = recipe.has(Feature.COMPOUND_ASSIGNMENT) && type.isNumber();
        return dice.<Expr>menu()
                .add(
                        4,
                        () -> statement(
                                Operator.ASSIGN,
                                place,
                                expressions.unlike(place, expressions.stored(type, 2, context))))
                .add(
                        3,
                        type.isNumber(),
                        () -> statement(
                                Operator.ASSIGN,
                                place,
                                Trees.apply(Operator.ADD, place, expressions.of(type, 1, context))))
                .add(
                        4,
                        isCompound,
                        () -> statement(
                                dice.pick(List.of(Operator.ADD_ASSIGN, Operator.SUBTRACT_ASSIGN)),
                                place,
                                expressions.of(type, 2, context)))
                .add(
                        2,
                        isCompound && type == INT,
                        () -> statement(dice.pick(List.of(Operator.INCREMENT, Operator.DECREMENT)), place))
                .choose();
    }

    /** A scope, which ends by printing what it has declared. */
    private Block block(int depth, Context outer) {
        Context context = outer.inner();
        List<Expr> items = several(dice.between(1, outer.isInLoop ? 3 : 2), depth, context);
        items.addAll(report(context));
        return new Block(items);
    }

    /** Prints the variables that a scope has declared and may have changed. */
    List<Expr> report(Context context) {
        List<Variable> changeable = context.assignable(type -> canPrint);
        return context.own().stream()
                .filter(changeable::contains)
                .map(variable -> print(variable, context))
                .toList();
    }

    Expr blockValue(Type type, int depth, Context outer) {
        Context context = outer.inner();
        List<Expr> items = several(1, 0, context);
        return Trees.sequence(items, expressions.of(type, depth, context));
    }

    private Expr conditional(int depth, Context context) {
        Expr condition = condition(context);
        Expr then = block(depth, context);
        Expr otherwise = dice.<Expr>menu()
                .add(3, () -> Block.EMPTY)
                .add(4, () -> block(depth, context))
                .add(1, () -> conditional(0, context))
                .choose();
        return new If(condition, then, otherwise);
    }

    private Expr when(Expr subject, int arms, Context context) {
        if (arms == 0) {
            return dice.percent(70) ? block(0, context) : Block.EMPTY;
        }
        int low = dice.between(0, 3);
        Expr test = recipe.has(Feature.RANGE_TESTS) && dice.percent(50)
                ? test(Operator.IN_RANGE, subject, Literal.of(low), Literal.of(low + dice.between(0, 9)))
                : test(Operator.EQUAL, subject, Literal.of(low));
        return new If(test, block(0, context), when(subject, arms - 1, context), true);
    }

    private Expr nullGuard(Variable variable, Context context) {
        Context inner = DataExpressions.assumingNotNull(variable, context);
        Expr use = expressions.of(((Type.OrNull) variable.type()).base(), 1, inner);
        return onlyIf(DataExpressions.isNotNull(variable), print(use, inner));
    }

    private Expr earlyReturn(Context context) {
        Type result = context.result.orElseThrow();
        Expr exit = result == UNIT
                ? statement(Operator.RETURN)
                : statement(Operator.RETURN, expressions.stored(result, 1, context));
        return onlyIf(condition(context), exit);
    }

    /** The counter steps first, so that a {@code continue} cannot skip that. */
    private List<Expr> loop(int depth, Context outer) {
        boolean declares = outer.counters.isEmpty();
        Variable counter = declares
                ? outer.protect(outer.declare(new Variable(outer.freshName(Names.COUNTERS), INT)))
                : outer.counters.get(0);
        Context context = outer.inner();
        context.counters.remove(counter);
        context.protect(context.declare(counter));
        Loop.Kind testsLast = canPrint ? Loop.Kind.DO_WHILE : Loop.Kind.REPEAT_UNTIL;
        Loop.Kind kind = recipe.has(Feature.DO_LOOPS) && dice.percent(45) ? testsLast : Loop.Kind.WHILE;
        Expr turns = Literal.of(dice.percent(12) ? 0 : dice.between(2, 4));
        Expr condition = test(kind == Loop.Kind.REPEAT_UNTIL ? Operator.GREATER_EQUAL : Operator.LESS, counter, turns);
        if (recipe.has(Feature.LOGIC) && dice.percent(20)) {
            condition = test(
                    kind == Loop.Kind.REPEAT_UNTIL ? Operator.OR : Operator.AND,
                    condition,
                    expressions.conditions().comparison(INT, 0, context));
        }
        context.isInLoop = true;
        List<Expr> body = new ArrayList<>(List.of(statement(Operator.ASSIGN, counter, Trees.plus(counter, 1))));
        body.addAll(block(depth, context).children());
        Expr start = declares
                ? new Declare(counter.name(), Literal.of(0))
                : statement(Operator.ASSIGN, counter, Literal.of(0));
        return List.of(start, new Loop(kind, condition, new Block(body)));
    }

    private Expr forLoop(int depth, Context outer) {
        Context context = outer.inner();
        Variable counter = context.protect(context.declare(new Variable(outer.freshName(Names.COUNTERS), INT)));
        context.isInLoop = true;
        Expr from = dice.percent(50) ? Literal.of(dice.between(0, 2)) : expressions.unknown(INT, outer);
        Expr to = from instanceof Literal ? Literal.of(dice.between(1, 4)) : Trees.plus(from, dice.between(1, 3));
        return new For(counter.name(), from, to, dice.percent(60), block(depth, context));
    }
}
