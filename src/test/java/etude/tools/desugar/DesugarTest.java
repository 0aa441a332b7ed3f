package etude.tools.desugar;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Compilation;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class DesugarTest {
    /** Uses each kind of lambda and of record component, and lists the results. */
    @SuppressWarnings({"UnnecessaryLambda", "EqualsNull"})
    public static final class Sample implements Supplier<List<Object>> {
        private final int base = 40;

        private record Row(boolean flag, byte small, char letter, long big, float real, double precise, String text) {}

        private record Empty() {}

        private interface Greeter {
            String name();

            default Supplier<String> greeting() {
                return () -> "hello " + name();
            }
        }

        private int plus(int n) {
            return base + n;
        }

        @Override
        public List<Object> get() {
            List<Object> results = new ArrayList<>();
            addLambdas(results, 1L << 40, 0.5);
            addConversions(results);
            addRecords(results);
            return results;
        }

        private void addLambdas(List<Object> results, long big, double half) {
            IntFunction<String> capturing = n -> big + " " + half + " " + plus(n);
            Function<Integer, Integer> bound = this::plus;
            BiFunction<Sample, Integer, Object> unbound = Sample::plus;
            Supplier<Empty> constructor = Empty::new;
            Greeter greeter = () -> "you";
            Consumer<Object> discarding = results::add;
            discarding.accept(capturing.apply(1));
            results.addAll(List.of(bound.apply(2), unbound.apply(this, 3)));
            results.addAll(
                    List.of(constructor.get().toString(), greeter.greeting().get()));
        }

        private static void addConversions(List<Object> results) {
            ToLongFunction<String> toLong = String::length;
            IntToDoubleFunction toDouble = Math::sqrt;
            LongToDoubleFunction throughFloat = Math::ulp;
            ToLongFunction<List<Integer>> erased = Sample::first;
            ToIntFunction<Character> letter = Math::abs;
            Predicate<List<Boolean>> truth = Sample::first;
            results.addAll(
                    List.of(toLong.applyAsLong("abc"), toDouble.applyAsDouble(9), throughFloat.applyAsDouble(1)));
            results.addAll(List.of(erased.applyAsLong(List.of(-7)), letter.applyAsInt('a'), truth.test(List.of(true))));
        }

        private static <T> T first(List<T> list) {
            return list.get(0);
        }

        private static void addRecords(List<Object> results) {
            for (Object left : rows()) {
                results.add(left.hashCode());
                results.add(left.equals(null));
                rows().forEach(right -> results.add(left.equals(right)));
            }
        }

        private static List<Object> rows() {
            return List.of(
                    new Empty(),
                    new Row(true, (byte) -1, 'a', 1L << 40, Float.NaN, 0.0, "x"),
                    new Row(false, (byte) -1, 'a', 1L << 40, Float.NaN, 0.0, "x"),
                    new Row(true, (byte) -1, 'a', 1L << 41, Float.NaN, 0.0, "x"),
                    new Row(true, (byte) -1, 'a', 1L << 40, Float.NaN, -0.0, "x"),
                    new Row(true, (byte) -1, 'a', 1L << 40, Float.NaN, 0.0, null));
        }
    }

    /** Prefers the rewritten classes to the ones that javac wrote. */
    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classFiles;

        Loader(Map<String, byte[]> classFiles) {
            super(DesugarTest.class.getClassLoader());
            this.classFiles = classFiles;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = classFiles.get(name.replace('.', '/'));
            if (bytes == null) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }

    private static Map<String, byte[]> rewrite(Class<?> anchor, String folder) throws IOException, URISyntaxException {
        Path root = Path.of(
                anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<byte[]> classFiles = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                classFiles.add(Files.readAllBytes(file));
            }
        }
        return Desugar.rewrite(classFiles);
    }

    private static Stream<String> dynamicCalls(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        return type.methods.stream()
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .filter(InvokeDynamicInsnNode.class::isInstance)
                .map(instruction -> ((InvokeDynamicInsnNode) instruction).name);
    }

    @Test
    void rewrittenCodeGivesTheSameResults() throws Exception {
        Map<String, byte[]> rewritten = rewrite(DesugarTest.class, "etude/tools/desugar");
        Class<?> sample = new Loader(rewritten).loadClass(Sample.class.getName());
        assertThat(sample).isNotEqualTo(Sample.class);
        assertThat(((Supplier<?>) sample.getConstructor().newInstance()).get()).isEqualTo(new Sample().get());
    }

    @Test
    void allOfEtudeIsRewrittenAndPassesTheVerifier() throws Exception {
        Map<String, byte[]> rewritten = rewrite(Compilation.class, "etude");
        assertThat(rewritten.values().stream().flatMap(DesugarTest::dynamicCalls))
                .containsOnly("toString");
        Loader loader = new Loader(rewritten);
        for (String name : rewritten.keySet()) {
            // To list its constructors, the JVM links a class, which includes verifying it.
            assertThat(loader.loadClass(name.replace('/', '.')).getDeclaredConstructors())
                    .isNotNull();
        }
    }
}
