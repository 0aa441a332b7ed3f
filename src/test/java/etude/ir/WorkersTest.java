package etude.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Several threads give the outcome of a plain loop. */
@Timeout(60)
class WorkersTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

    private final List<Thread> threads = new ArrayList<>();
    private final Workers workers = new Workers(4, task -> {
        Thread thread = new Thread(task);
        threads.add(thread);
        return thread;
    });

    @Test
    void eachItemIsTakenOnceAndNoThreadIsLeft() {
        AtomicIntegerArray visits = new AtomicIntegerArray(ITEMS.size());
        workers.forEach(ITEMS, visits::incrementAndGet);
        assertThat(ITEMS).allMatch(item -> visits.get(item) == 1);
        assertThat(threads).hasSize(3).noneMatch(Thread::isAlive);
    }

    @Test
    void theLaterStagesSeeTheItemsInOrder() {
        List<Integer> second = new ArrayList<>();
        List<Integer> third = new ArrayList<>();
        workers.pipeline(ITEMS, item -> item, item -> second.add(item) ? item : -1, third::add);
        assertThat(second).isEqualTo(ITEMS);
        assertThat(third).isEqualTo(ITEMS);
    }

    @Test
    void theFirstItemThatFailsIsReportedEvenIfItFailsLast() {
        Semaphore laterHasFailed = new Semaphore(0);
        assertThatThrownBy(() -> workers.forEach(ITEMS, item -> {
                    if (item == 7) {
                        laterHasFailed.acquireUninterruptibly();
                        throw new StackOverflowError("7");
                    } else if (item == 8) {
                        laterHasFailed.release();
                        throw new IllegalStateException("8");
                    }
                }))
                .isInstanceOf(StackOverflowError.class);
    }

    @Test
    void aFailureReleasesTheItemsThatWaitForTheirTurn() {
        List<Integer> finished = new ArrayList<>();
        assertThatThrownBy(() -> workers.pipeline(
                        ITEMS, item -> item, item -> Math.addExact(Integer.MAX_VALUE - 6, item), finished::add))
                .isInstanceOf(ArithmeticException.class);
        assertThat(finished).hasSize(7).isSorted();
        assertThat(threads).noneMatch(Thread::isAlive);
    }

    @Test
    void anInterruptStopsTheWorkAndIsKept() {
        List<Integer> seen = new ArrayList<>();
        assertThatThrownBy(() -> new Workers(1, Thread::new).forEach(ITEMS, item -> {
                    seen.add(item);
                    Thread.currentThread().interrupt();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(seen).containsExactly(0);
    }

    @Test
    void theCallerDoesAllTheWorkIfThreadsAreRefused() {
        List<Integer> seen = new ArrayList<>();
        new Workers(4, task -> {
                    throw new OutOfMemoryError("unable to create native thread");
                })
                .forEach(ITEMS, seen::add);
        assertThat(seen).isEqualTo(ITEMS);
    }
}
