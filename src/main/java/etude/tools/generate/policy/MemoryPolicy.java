package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ADDRESS;
import static etude.tools.generate.model.Operator.BREAK;
import static etude.tools.generate.model.Operator.DEREFERENCE;
import static etude.tools.generate.model.Operator.DISCARD;
import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.NEW;
import static etude.tools.generate.model.Operator.NEW_ARRAY;
import static etude.tools.generate.model.Operator.RETURN;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.onlyIf;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.ORDERINGS;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.either;
import static etude.tools.generate.policy.Trees.element;
import static etude.tools.generate.policy.Trees.hash;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads and stores that may or may not meet. A few functions share some places: globals and array elements in k0, and
 * what two pointers or references lead to in hy and ek. They read and write these in straight lines, in both arms of a
 * branch, in loops with several exits, and around calls of each other. Two parameters are often one variable.
 */
final class MemoryPolicy extends PieceGenerator {
    private static final int ELEMENTS = 3;

    private final boolean hasArrays = piece.has(LanguageFeature.ARRAYS);
    private final Type handleType = hasArrays ? new Type.Array(INT) : new Type.Pointer(INT);
    private final List<Variable> globals = new ArrayList<>();
    private final String reader = piece.name("peek");
    private final List<String> cycle =
            several(piece.has(LanguageFeature.MUTUAL_RECURSION) ? 2 : 0, () -> piece.name("relay"));
    private final List<String> names = several(random.between(2, 4), () -> piece.name("touch"));

    MemoryPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        if (piece.has(LanguageFeature.GLOBALS)) {
            globals.addAll(several(2, () -> piece.global("cell", Literal.of(edges.small()))));
        }
        addReader();
        for (int i = 0; i < cycle.size(); i++) {
            addToCycle(i);
        }
        for (int i = 0; i < names.size(); i++) {
            FunctionBuilder function = new FunctionBuilder(piece, names.get(i));
            List<Expr> handles = List.of(function.parameter("p", handleType), function.parameter("q", handleType));
            Body body = new Body(function, handles, i);
            body.addStatements(i == 0 ? random.between(1, 2) : random.between(2, 4));
            function.returning(add(body.total, body.place()));
        }
        for (int i = 0; i < 2; i++) {
            DefinedFunction owner = owner(i == 0 ? names.size() : random.between(0, 1));
            for (int call = 0; call < 4; call++) {
                piece.show(owner, call, random.between(0, ELEMENTS - 1), edges.small());
            }
        }
    }

    /** A function that only reads. It is recursive, so that some call of it survives inlining. */
    private void addReader() {
        FunctionBuilder function = new FunctionBuilder(piece, reader);
        Variable handle = function.parameter("p", handleType);
        Variable n = function.parameter("n", INT);
        List<Expr> places = new ArrayList<>(globals);
        if (globals.isEmpty() || random.percent(50)) {
            places.add(target(handle, Literal.of(random.between(0, 1))));
        }
        Expr again = new Call(reader, List.of(handle, add(n, -1)), INT);
        function.returning(new If(portable.compare(LESS, n, 1), checksum(places), hash(again, n)));
    }

    /** One of the functions that call each other in a cycle. Each writes only one place, but a call of it writes all. */
    private void addToCycle(int position) {
        FunctionBuilder function = new FunctionBuilder(piece, cycle.get(position));
        Variable handle = function.parameter("p", handleType);
        Variable n = function.parameter("n", INT);
        Expr place = globals.isEmpty() ? target(handle, Literal.of(position)) : globals.get(position);
        Expr next = new Call(cycle.get((position + 1) % cycle.size()), List.of(handle, add(n, -1)), INT);
        function.add(onlyIf(portable.compare(GREATER, n, 0), assign(place, hash(next, place))));
        function.returning(n);
    }

    /** A function that creates the variables, which may stay in registers if it passes them to no other function. */
    private DefinedFunction owner(int callable) {
        FunctionBuilder function = piece.function("own");
        List<Expr> handles = several(2, () -> newHandle(function));
        Body body = new Body(function, handles, callable);
        body.addAlias();
        body.addStatements(4);
        if (callable > 1) {
            for (Expr second : handles) {
                function.add(body.accumulate(body.call(names.get(callable - 1), handles.get(0), second, body.n)));
            }
        }
        List<Expr> shown = new ArrayList<>(globals);
        for (Expr handle : handles) {
            for (int i = 0; i < (hasArrays ? ELEMENTS : 1); i++) {
                shown.add(target(handle, Literal.of(i)));
            }
        }
        shown.add(body.total);
        return function.returning(checksum(shown));
    }

    private Expr newHandle(FunctionBuilder function) {
        Expr initial = Literal.of(edges.small());
        if (hasArrays) {
            return function.local("p", Operation.of(NEW_ARRAY, handleType, Literal.of(ELEMENTS), initial));
        }
        return piece.has(LanguageFeature.POINTERS) && random.percent(50)
                ? function.local("p", Operation.of(NEW, handleType, initial))
                : Operation.of(ADDRESS, handleType, function.local("v", initial));
    }

    private Expr target(Expr handle, Expr index) {
        if (handle.is(ADDRESS)) {
            return handle.children().get(0);
        }
        return hasArrays ? element(handle, index) : Operation.of(DEREFERENCE, INT, handle);
    }

    /** The statements of one function. Its parameter n bounds loops and recursion, and k is an index. */
    private final class Body {
        private final FunctionBuilder function;
        private final List<Expr> handles;
        private final int callable;
        private final Variable n;
        private final Variable k;
        private final Variable x;
        private final Variable total;
        private final int globalPercent = globals.isEmpty() ? 0 : random.pick(List.of(0, 50, 100, 100));

        /** The function may call so many of the shared functions, and the others only with a smaller n. */
        Body(FunctionBuilder function, List<Expr> handles, int callable) {
            this.function = function;
            this.handles = new ArrayList<>(handles);
            this.callable = callable;
            n = function.parameter("n", INT);
            k = function.parameter("k", INT);
            x = function.parameter("x", INT);
            total = function.local("total", x);
        }

        void addAlias() {
            Expr one = random.pick(handles);
            boolean canChoose = piece.has(LanguageFeature.CONDITIONAL_VALUES) && random.percent(50);
            if (random.percent(50)) {
                handles.add(function.local("alias", canChoose ? new If(condition(), one, random.pick(handles)) : one));
            }
        }

        void addStatements(int count) {
            for (int i = 0; i < count; i++) {
                Block.itemsOf(random.percent(35) ? loop(random.percent(30)) : step())
                        .forEach(function::add);
            }
        }

        private Expr step() {
            Expr place = place();
            Expr load = random.percent(30) ? readerCall() : place;
            return random.<Expr>weighted()
                    .add(2, () -> store(place))
                    .add(1, () -> accumulate(load))
                    .add(4, () -> block(accumulate(load), disturbance(), accumulate(load)))
                    .add(3, () -> block(store(place), disturbance(), accumulate(place)))
                    .add(1, () -> block(store(place), accumulate(random.percent(50) ? load : place()), store(place)))
                    .add(2, () -> lateUse(place))
                    .add(4, () -> either(condition(), store(place), store(random.percent(35) ? place : place())))
                    .add(1, () -> onlyIf(condition(), store(place)))
                    .add(2, callable > 0, this::callEarlier)
                    .add(1, callable > 0, this::recurse)
                    .choose();
        }

        /** A value that is loaded before a store, and used once after it. */
        private Expr lateUse(Expr place) {
            Variable old = function.local("old", Literal.of(0));
            return block(assign(old, place), random.percent(50) ? store(place) : disturbance(), accumulate(old));
        }

        private Expr readerCall() {
            return new Call(reader, List.of(random.pick(handles), n), INT);
        }

        /** What may change a place between two uses of it. */
        private Expr disturbance() {
            return random.<Expr>weighted()
                    .add(3, () -> store(place()))
                    .add(2, () -> onlyIf(condition(), store(place())))
                    .add(3, callable > 0, this::callEarlier)
                    .add(
                            2,
                            !cycle.isEmpty(),
                            () -> accumulate(new Call(random.pick(cycle), List.of(random.pick(handles), n), INT)))
                    .choose();
        }

        /** The outer loop of a nest only reads, and leaves the writing to the inner one. */
        private Expr loop(boolean isNest) {
            Variable i = function.local("i", Literal.of(0));
            Expr place = place();
            List<Expr> steps = new ArrayList<>(List.of(accumulate(random.percent(30) ? readerCall() : place())));
            if (isNest) {
                steps.addAll(List.of(accumulate(place), loop(false)));
            } else {
                steps.add(random.percent(70) ? assign(place, add(place, add(i, 1))) : disturbance());
                steps.add(random.<Expr>weighted()
                        .add(3, () -> Block.EMPTY)
                        .add(2, this::step)
                        .add(2, callable > 0, this::callEarlier)
                        .add(2, piece.has(LanguageFeature.BREAK), () -> onlyIf(condition(), statement(BREAK)))
                        .add(1, () -> onlyIf(condition(), statement(RETURN, total)))
                        .choose());
            }
            List<Expr> body = new ArrayList<>();
            shuffled(steps).forEach(step -> body.addAll(Block.itemsOf(step)));
            body.add(assign(i, add(i, 1)));
            return block(
                    assign(i, Literal.of(0)), new Loop(Loop.Kind.WHILE, portable.compare(LESS, i, n), new Block(body)));
        }

        private Expr callEarlier() {
            String name = names.get(random.between(0, callable - 1));
            Expr call = call(name, random.pick(handles), random.pick(handles), divide(n, 2));
            return random.percent(25) ? statement(DISCARD, call) : accumulate(call);
        }

        private Expr recurse() {
            Expr call = call(random.pick(names), random.pick(handles), random.pick(handles), add(n, -2));
            return onlyIf(portable.compare(GREATER, n, 1), accumulate(call));
        }

        Expr call(String name, Expr p, Expr q, Expr bound) {
            return new Call(name, List.of(p, q, bound, k, random.percent(50) ? x : total), INT);
        }

        Expr place() {
            return random.percent(globalPercent)
                    ? random.pick(globals)
                    : target(random.pick(handles), random.percent(50) ? k : Literal.of(random.between(0, 1)));
        }

        private Expr store(Expr place) {
            Expr source = random.<Expr>weighted()
                    .add(3, () -> random.pick(List.of(x, total, n)))
                    .add(1, () -> place)
                    .add(1, this::place)
                    .choose();
            return assign(place, add(source, edges.small()));
        }

        Expr accumulate(Expr value) {
            return assign(total, hash(total, value));
        }

        private Expr condition() {
            return random.percent(50)
                    ? portable.compare(random.pick(ORDERINGS), x, random.percent(50) ? k : Literal.of(0))
                    : portable.compare(EQUAL, portable.remainder(random.percent(50) ? total : n, 2), 0);
        }
    }
}
