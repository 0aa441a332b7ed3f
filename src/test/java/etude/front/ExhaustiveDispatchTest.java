package etude.front;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import etude.front.lower.Lowering;
import etude.front.tree.Node;
import etude.front.tree.UnhandledNodeException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks that no checker or lowering forgets a kind of node, which the Java 17 compiler cannot do.
 *
 * <p>A <em>dispatcher</em> is a method that takes a node of a sealed type and throws {@link UnhandledNodeException}.
 * The languages, their sealed types and their dispatchers are all found in the class files, so a new one needs no entry
 * here.
 */
class ExhaustiveDispatchTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("etude.front");

    private enum Phase {
        CHECKER,
        LOWERING,
        OTHER;

        static Phase of(JavaClass type) {
            if (type.isAssignableTo(Lowering.class)) {
                return LOWERING;
            }
            String name = type.getSimpleName();
            return name.endsWith("Checker") || name.endsWith("Names") ? CHECKER : OTHER;
        }
    }

    private record Dispatcher(JavaMethod method, Class<?> sealedType, Phase phase) {
        static Dispatcher of(JavaMethod method) {
            List<JavaClass> nodes = method.getRawParameterTypes().stream()
                    .filter(ExhaustiveDispatchTest::isSealedNode)
                    .toList();
            assertThat(nodes)
                    .as("the parameters of %s that have a sealed node type", method.getFullName())
                    .hasSize(1);
            return new Dispatcher(method, nodes.get(0).reflect(), Phase.of(method.getOwner()));
        }

        boolean testsFor(Class<?> type) {
            return method.getInstanceofChecks().stream()
                    .anyMatch(check -> check.getRawType().isEquivalentTo(type));
        }

        @Override
        public String toString() {
            return method.getOwner().getSimpleName() + "." + method.getName();
        }
    }

    private static boolean isSealedNode(JavaClass type) {
        return type.isAssignableTo(Node.class) && type.reflect().isSealed();
    }

    static List<Dispatcher> dispatchers() {
        return CODE.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.getConstructorCallsFromSelf().stream()
                        .anyMatch(call -> call.getTargetOwner().isEquivalentTo(UnhandledNodeException.class)))
                .map(Dispatcher::of)
                .toList();
    }

    /** The sealed types that a child of a node can be declared with. A phase that visits such a child must dispatch. */
    static Stream<Class<?>> sealedChildTypes() {
        return CODE.stream()
                .filter(type -> type.isAssignableTo(Node.class))
                .flatMap(node -> node.getFields().stream())
                .flatMap(field -> field.getAllInvolvedRawTypes().stream())
                .filter(ExhaustiveDispatchTest::isSealedNode)
                .distinct()
                .map(JavaClass::reflect);
    }

    @ParameterizedTest
    @MethodSource("dispatchers")
    void aDispatcherHasACaseForEveryNode(Dispatcher dispatcher) {
        assertThat(unhandled(dispatcher, dispatcher.sealedType()))
                .as("the nodes for which %s has no case", dispatcher)
                .isEmpty();
    }

    /** One case may cover a sealed group of nodes, but only if the same phase also dispatches on that group. */
    private static List<String> unhandled(Dispatcher dispatcher, Class<?> sealedType) {
        List<String> nodes = new ArrayList<>();
        for (Class<?> subtype : sealedType.getPermittedSubclasses()) {
            if (subtype.isSealed()) {
                if (!dispatcher.testsFor(subtype) || !dispatchesOn(dispatcher.phase(), subtype)) {
                    nodes.addAll(unhandled(dispatcher, subtype));
                }
            } else if (!dispatcher.testsFor(subtype)) {
                nodes.add(subtype.getCanonicalName());
            }
        }
        return nodes;
    }

    private static boolean dispatchesOn(Phase phase, Class<?> sealedType) {
        return dispatchers().stream().anyMatch(each -> each.phase() == phase && each.sealedType() == sealedType);
    }

    @ParameterizedTest
    @MethodSource("sealedChildTypes")
    void theCheckerAndTheLoweringDispatchOnEverySealedType(Class<?> sealedType) {
        // The checker translates each written type into a type of the language, so a lowering never sees one.
        List<Phase> phases = sealedType.getSimpleName().equals("TypeExpr")
                ? List.of(Phase.CHECKER)
                : List.of(Phase.CHECKER, Phase.LOWERING);
        assertThat(phases)
                .filteredOn(phase -> !dispatchesOn(phase, sealedType))
                .as("the phases with no method that takes a %s and throws UnhandledNodeException", sealedType.getName())
                .isEmpty();
    }
}
