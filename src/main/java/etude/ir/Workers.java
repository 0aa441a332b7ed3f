package etude.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that work on the functions of a large program side by side. All the concurrency of the compiler is here.
 *
 * <p>A call has the outcome of a plain loop, whatever the number of threads. The items are handed out in order, and if
 * several fail, the caller gets the exception of the first. The caller is one of the workers, and the others have ended
 * when the call returns. If the caller is interrupted, the work stops with a {@link CancellationException}.
 */
public final class Workers {
    private final int count;
    private final ThreadFactory threads;

    /** With a {@code count} of 1, no thread is ever made. */
    public Workers(int count, ThreadFactory threads) {
        this.count = count;
        this.threads = threads;
    }

    /** The action must change nothing that it reads or changes for another item. */
    public <T> void forEach(List<T> items, Consumer<T> action) {
        new Batch(items.size()).run(index -> action.accept(items.get(index)));
    }

    /** Likewise for an action that has a result, which is put into a map under its item. */
    public <T, R> void collect(List<T> items, Function<T, R> action, Map<T, R> results) {
        Map<T, R> shared = Collections.synchronizedMap(results);
        forEach(items, item -> shared.put(item, action.apply(item)));
    }

    /**
     * Takes each item through three stages, which may run at the same time for different items. The first is like the
     * action of {@link #forEach}. The other two each see one item at a time, in order, so each may keep a state.
     */
    public <T, U, V> void pipeline(List<T> items, Function<T, U> first, Function<U, V> second, Consumer<V> third) {
        Batch batch = new Batch(items.size());
        Turn secondTurn = new Turn();
        Turn thirdTurn = new Turn();
        batch.run(index -> {
            U begun = first.apply(items.get(index));
            batch.await(secondTurn, index);
            V continued = second.apply(begun);
            batch.pass(secondTurn);
            batch.await(thirdTurn, index);
            third.accept(continued);
            batch.pass(thirdTurn);
        });
    }

    /** Says which item may enter a stage. */
    private static final class Turn {
        int index;
    }

    /** The state of one call. Its lock guards its fields and its turns. */
    private final class Batch {
        private int next;

        /** The number of items, or the index of the first that has failed. */
        private int end;

        private @Nullable Throwable failure;

        Batch(int size) {
            end = size;
        }

        void run(IntConsumer task) {
            List<Thread> others = start(Math.min(count, end) - 1, () -> work(task));
            work(task);
            for (Thread other : others) {
                join(other);
            }
            if (failure instanceof Error error) {
                throw error;
            } else if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }

        private void work(IntConsumer task) {
            for (int index = take(); index >= 0; index = take()) {
                try {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("interrupted");
                    }
                    task.accept(index);
                } catch (RuntimeException | Error e) {
                    fail(index, e);
                }
            }
        }

        private synchronized int take() {
            return next < end ? next++ : -1;
        }

        private synchronized void fail(int index, Throwable cause) {
            if (index < end) {
                end = index;
                failure = cause;
                notifyAll();
            }
        }

        synchronized void await(Turn turn, int index) {
            try {
                while (turn.index < index && index < end) {
                    wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            }
            if (index >= end) {
                throw new CancellationException("an earlier item has failed");
            }
        }

        synchronized void pass(Turn turn) {
            turn.index++;
            notifyAll();
        }
    }

    private List<Thread> start(int wanted, Runnable work) {
        List<Thread> started = new ArrayList<>();
        try {
            while (started.size() < wanted) {
                Thread thread = threads.newThread(work);
                thread.start();
                started.add(thread);
            }
        } catch (OutOfMemoryError refused) {
            // The system allows no more threads, so those that there are do all the work.
        }
        return started;
    }

    /** Waits even if interrupted, which is not for long, since the thread is at its last item. */
    private static void join(Thread thread) {
        boolean interrupted = false;
        do {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        } while (thread.isAlive());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
