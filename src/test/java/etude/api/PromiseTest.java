package etude.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for every public member of the library, now and in each later version. */
class PromiseTest {
    private static final Path STORED = Path.of("src/test/resources/etude/api/signatures.txt");

    private static final List<Class<?>> TYPES = new ClassFileImporter()
            .importUrl(Program.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                    .filter(type -> type.getPackageName().equals("etude.api"))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(type -> isVisible(type.getModifiers()))
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<Method> methods(Class<?> type) {
        return Stream.of(type.getDeclaredMethods()).filter(method -> isVisible(method.getModifiers()));
    }

    private static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>();
        methods(type).map(Method::toGenericString).forEach(lines::add);
        Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::toGenericString)
                .forEach(lines::add);
        Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> isVisible(constructor.getModifiers()))
                .map(Constructor::toGenericString)
                .forEach(lines::add);
        lines.replaceAll(line -> "    " + line.replace(" " + type.getName() + ".", " "));
        lines.sort(null);
        // Later JDKs write the modifiers of a class differently, so toGenericString is not used for them.
        lines.add(
                0,
                Modifier.toString(type.getModifiers()) + " " + type.getName() + " extends "
                        + type.getSuperclass().getName());
        return lines;
    }

    @Test
    void theSignaturesAreTheStoredOnes() throws IOException {
        List<String> actual =
                TYPES.stream().flatMap(type -> signatures(type).stream()).toList();
        assertThat(actual)
                .as("a line may be added to %s, but users rely on each that is there", STORED)
                .containsExactlyElementsOf(Files.readAllLines(STORED));
    }

    @Test
    void aNullArgumentFailsAtOnceAndIsNamed() throws EtudeException {
        Map<Class<?>, Object> samples = Map.of(
                Analyser.class, Analyser.DEFAULT,
                Program.class, Analyser.DEFAULT.analyse("a.hy", "1 +"),
                CompileOptions.class, CompileOptions.DEFAULT,
                RunOptions.class, RunOptions.DEFAULT,
                Stage.class, Stage.IR,
                Path.class, Path.of("a"),
                String.class, "a.hy");
        List<Method> checked = TYPES.stream()
                .filter(type -> !type.isEnum())
                .flatMap(PromiseTest::methods)
                .filter(method -> !method.getName().equals("equals"))
                .toList();
        assertThat(checked).isNotEmpty();
        for (Method method : checked) {
            Class<?>[] types = method.getParameterTypes();
            for (int i = 0; i < types.length; i++) {
                if (!types[i].isPrimitive()) {
                    Object[] arguments = Stream.of(types).map(samples::get).toArray();
                    arguments[i] = null;
                    assertThatThrownBy(
                                    () -> method.invoke(samples.get(method.getDeclaringClass()), arguments),
                                    "%s",
                                    method)
                            .cause()
                            .isInstanceOf(NullPointerException.class)
                            .hasMessageMatching("\\w+");
                }
            }
        }
    }
}
