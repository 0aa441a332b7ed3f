package etude.front;

import etude.front.tree.Node;
import etude.source.Span;
import etude.source.SyntaxNode;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Copies the typed tree of any language into {@link SyntaxNode}s by reading its records, so that no language needs a
 * printer. A record's name is the label, the nodes among its components are the children, and the rest is the detail.
 */
final class TreeReader {
    private final Map<Class<?>, List<Method>> accessors = new HashMap<>();
    private final Function<Node, String> types;

    TreeReader(Function<Node, String> types) {
        this.types = types;
    }

    SyntaxNode read(Node node) {
        if (node instanceof Node.Grouping parentheses) {
            return read(parentheses.inner());
        }
        List<String> details = new ArrayList<>();
        List<SyntaxNode> children = new ArrayList<>();
        for (Method accessor : accessors.computeIfAbsent(node.getClass(), TreeReader::accessorsOf)) {
            sort(component(node, accessor), details, children);
        }
        String label = node.getClass().getSimpleName();
        return new SyntaxNode(label, String.join(" ", details), types.apply(node), node.span(), List.copyOf(children));
    }

    private void sort(@Nullable Object component, List<String> details, List<SyntaxNode> children) {
        if (component instanceof Node child) {
            children.add(read(child));
        } else if (component instanceof List<?> elements) {
            for (Object element : elements) {
                sort(element, details, children);
            }
        } else if (component != null && !(component instanceof Span)) {
            details.add(component.toString());
        }
    }

    private static List<Method> accessorsOf(Class<?> record) {
        List<Method> methods = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            // A tree is private to the package of its language.
            component.getAccessor().setAccessible(true);
            methods.add(component.getAccessor());
        }
        return methods;
    }

    private static @Nullable Object component(Node node, Method accessor) {
        try {
            return accessor.invoke(node);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot read " + accessor, e);
        }
    }
}
