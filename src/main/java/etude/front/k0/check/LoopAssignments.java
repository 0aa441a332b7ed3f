package etude.front.k0.check;

import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.Subtrees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the variables that a loop assigns, because the checker must drop their smart casts before it enters the loop.
 * One traversal also records the results for all nested loops.
 */
final class LoopAssignments {
    private final K0Names names;
    private final IdentityHashMap<Stmt, VariableSet> known = new IdentityHashMap<>();

    /** For each name, the offsets of its declarations inside the loop, which are not yet in the symbol table. */
    private final Map<String, Deque<Integer>> inner = new HashMap<>();

    LoopAssignments(K0Names names) {
        this.names = names;
    }

    /** The variables assigned in a {@code while}, a {@code do}, a {@code for} or an {@code Array(n) { e }}. */
    VariableSet of(Stmt loop) {
        VariableSet assigned = known.get(loop);
        return assigned != null ? assigned : walk(loop);
    }

    private VariableSet walk(Stmt stmt) {
        if (stmt instanceof Expr.Block block) {
            return scope(block.statements());
        } else if (stmt instanceof Stmt.While loop) {
            return remember(loop, walk(loop.condition()).union(walk(loop.body())));
        } else if (stmt instanceof Stmt.DoWhile loop) {
            List<Stmt> statements = new ArrayList<>(loop.body().statements());
            statements.add(loop.condition());
            return remember(loop, scope(statements));
        } else if (stmt instanceof Stmt.For loop) {
            // The loop variable may shadow an outer one. That can be ignored, because assigning to it is an error.
            return walk(loop.range()).union(remember(loop, walk(loop.body())));
        } else if (stmt instanceof Expr.NewArray array) {
            return walk(array.size()).union(remember(array, walk(array.element())));
        }
        VariableSet assigned = VariableSet.EMPTY;
        if (stmt instanceof Stmt.Assign assign) {
            assigned = target(assign.target());
        } else if (stmt instanceof Expr.Increment increment) {
            assigned = target(increment.target());
        }
        for (Stmt child : Subtrees.children(stmt)) {
            assigned = assigned.union(walk(child));
        }
        return assigned;
    }

    private VariableSet remember(Stmt loop, VariableSet assigned) {
        known.put(loop, assigned);
        return assigned;
    }

    private VariableSet scope(List<Stmt> statements) {
        VariableSet assigned = VariableSet.EMPTY;
        List<Deque<Integer>> declared = new ArrayList<>();
        for (Stmt statement : statements) {
            if (!(statement instanceof Stmt.Declaration declaration)) {
                assigned = assigned.union(walk(statement));
                continue;
            }
            for (Stmt.Item item : declaration.items()) {
                assigned = item.initializer() == null ? assigned : assigned.union(walk(item.initializer()));
                Deque<Integer> offsets = inner.computeIfAbsent(item.name().text(), name -> new ArrayDeque<>());
                offsets.push(item.name().span().start());
                declared.add(offsets);
            }
        }
        for (Deque<Integer> offsets : declared) {
            offsets.pop();
        }
        return assigned;
    }

    private VariableSet target(Expr target) {
        Deque<Integer> offsets =
                target.bare() instanceof Expr.Name name ? inner.get(name.name().text()) : null;
        if (offsets != null && !offsets.isEmpty()) {
            return VariableSet.of(offsets.element());
        }
        Binding<K0Type> outer = names.variable(target);
        return outer == null ? VariableSet.EMPTY : VariableSet.of(outer);
    }
}
