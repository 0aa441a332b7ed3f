package etude;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import etude.driver.Compilation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;

/**
 * There is no static mutable state, so compilations can run side by side and cannot affect each other. A type does not
 * tell whether a {@code Map} can change, so this test looks at the objects that each static field leads to.
 */
class StaticStateTest {
    private static final List<Class<?>> IMMUTABLE = List.of(
            String.class,
            Boolean.class,
            Character.class,
            Integer.class,
            Long.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            MathContext.class,
            Pattern.class,
            HexFormat.class,
            Duration.class,
            LocalDateTime.class,
            Gson.class,
            Type.class,
            Charset.class,
            Path.class,
            OptionalInt.class,
            Comparator.class,
            Class.class);

    /** These private tables are filled when their class is loaded, and only read after that. */
    private static final Set<String> TABLES = Set.of(
            "Input.BYTE_ORDER_MARK",
            "Library.entries",
            "Library.qualifiers",
            "Strings.ONE_BYTE_STRINGS",
            "TerminalText.WIDE");

    @Test
    void noStaticFieldLeadsToAnythingThatCanChange() {
        List<Class<?>> classes = new ClassFileImporter()
                        .importUrl(Compilation.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation())
                        .stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();
        assertThat(classes).contains(Compilation.class);
        assertThat(mutableFields(classes)).containsExactlyInAnyOrderElementsOf(TABLES);
    }

    @Test
    void eachKindOfMutableStateIsFound() {
        assertThat(mutableFields(List.of(Sample.class)))
                .containsExactlyInAnyOrder(
                        "Sample.counter", "Sample.CACHE", "Sample.ROWS", "Sample.ARRAY", "Box.content");
    }

    @SuppressWarnings("unused")
    private static final class Sample {
        static int counter;
        static final Map<String, String> CACHE = new HashMap<>();
        static final List<List<String>> ROWS = List.of(new ArrayList<>());
        private static final int[] ARRAY = {1};
        static final Box BOX = new Box();
        static final Map<String, List<Integer>> CONSTANT = Map.of("a", List.of(1));
    }

    @SuppressWarnings("unused")
    private static final class Box {
        int content;
    }

    private static Set<String> mutableFields(List<Class<?>> classes) {
        Search search = new Search();
        for (Class<?> type : classes) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                    search.visit(field, null);
                }
            }
        }
        return search.found;
    }

    private static final class Search {
        private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Set<String> found = new TreeSet<>();

        void visit(Field field, Object owner) {
            if (!Modifier.isFinal(field.getModifiers()) || !isImmutable(read(field, owner))) {
                found.add(field.getDeclaringClass().getSimpleName() + "." + field.getName());
            }
        }

        /** An object of our own counts as immutable here, because its fields are reported under their own names. */
        private boolean isImmutable(Object value) {
            if (value == null || IMMUTABLE.stream().anyMatch(type -> type.isInstance(value))) {
                return true;
            }
            if (value.getClass().getName().startsWith("etude.")) {
                visitFieldsOf(value);
                return true;
            }
            if (value instanceof Optional<?> optional) {
                return isImmutable(optional.orElse(null));
            }
            if (value instanceof Map<?, ?> map) {
                return isUnmodifiable(map) && areImmutable(map.keySet()) && areImmutable(map.values());
            }
            if (value instanceof Collection<?> collection) {
                return isUnmodifiable(collection) && areImmutable(collection);
            }
            return value instanceof Enum;
        }

        private boolean areImmutable(Collection<?> values) {
            return values.stream().allMatch(this::isImmutable);
        }

        private static boolean isUnmodifiable(Object collection) {
            String name = collection.getClass().getName();
            return name.startsWith("java.util.ImmutableCollections$")
                    || name.startsWith("java.util.Collections$Unmodifiable");
        }

        private void visitFieldsOf(Object value) {
            if (!seen.add(value)) {
                return;
            }
            for (Class<?> type = value.getClass(); type.getName().startsWith("etude."); type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        visit(field, value);
                    }
                }
            }
        }

        private static Object read(Field field, Object owner) {
            try {
                field.setAccessible(true);
                return field.get(owner);
            } catch (IllegalAccessException e) {
                throw new LinkageError(field.toString(), e);
            }
        }
    }
}
