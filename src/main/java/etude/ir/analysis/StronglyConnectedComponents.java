package etude.ir.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The strongly connected components of a directed graph. Tarjan, "Depth-First Search and Linear Graph Algorithms",
 * 1972, with an explicit stack.
 */
public final class StronglyConnectedComponents<T> {
    /** A graph, given by the successors of each node. */
    public interface Graph<T> {
        Iterable<T> successors(T node);
    }

    private static final class Visit<T> {
        final T node;
        final Iterator<T> successors;
        final int index;
        int lowLink;
        boolean placed;

        Visit(T node, Iterator<T> successors, int index) {
            this.node = node;
            this.successors = successors;
            this.index = index;
            this.lowLink = index;
        }
    }

    private final Graph<T> graph;
    private final Map<T, Visit<T>> visits = new HashMap<>();
    private final Deque<Visit<T>> path = new ArrayDeque<>();
    private final Deque<Visit<T>> unplaced = new ArrayDeque<>();
    private final List<List<T>> components = new ArrayList<>();

    private StronglyConnectedComponents(Graph<T> graph) {
        this.graph = graph;
    }

    /** The components that can be reached from the roots. Each comes after all those that it leads to. */
    public static <T> List<List<T>> of(List<T> roots, Graph<T> graph) {
        StronglyConnectedComponents<T> search = new StronglyConnectedComponents<>(graph);
        for (T root : roots) {
            if (!search.visits.containsKey(root)) {
                search.searchFrom(root);
            }
        }
        return search.components;
    }

    private void searchFrom(T root) {
        enter(root);
        while (!path.isEmpty()) {
            Visit<T> visit = path.element();
            if (!visit.successors.hasNext()) {
                leave(path.pop());
                continue;
            }
            T successor = visit.successors.next();
            Visit<T> earlier = visits.get(successor);
            if (earlier == null) {
                enter(successor);
            } else if (!earlier.placed) {
                visit.lowLink = Math.min(visit.lowLink, earlier.index);
            }
        }
    }

    private void enter(T node) {
        Visit<T> visit = new Visit<>(node, graph.successors(node).iterator(), visits.size());
        visits.put(node, visit);
        path.push(visit);
        unplaced.push(visit);
    }

    private void leave(Visit<T> visit) {
        if (visit.lowLink < visit.index) {
            Visit<T> parent = path.element();
            parent.lowLink = Math.min(parent.lowLink, visit.lowLink);
            return;
        }
        List<T> component = new ArrayList<>();
        while (!visit.placed) {
            Visit<T> member = unplaced.pop();
            member.placed = true;
            component.add(member.node);
        }
        Collections.reverse(component);
        components.add(component);
    }
}
