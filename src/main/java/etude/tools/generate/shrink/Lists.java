package etude.tools.generate.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changed copies of lists. */
final class Lists {
    private Lists() {}

    /**
     * A copy of a list in which {@code inserted} replaces the elements from {@code from} up to, but not including,
     * {@code to}.
     */
    static <T> List<T> splice(List<T> list, int from, int to, List<? extends T> inserted) {
        List<T> result = new ArrayList<>(list.subList(0, from));
        result.addAll(inserted);
        result.addAll(list.subList(to, list.size()));
        return result;
    }

    static <T> List<T> with(List<T> list, int index, T element) {
        return splice(list, index, index + 1, List.of(element));
    }

    static <T> List<T> without(List<T> list, int index) {
        return splice(list, index, index + 1, List.of());
    }

    static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    static Stream<Integer> indices(List<?> list) {
        return IntStream.range(0, list.size()).boxed();
    }
}
