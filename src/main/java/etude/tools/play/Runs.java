package etude.tools.play;

import com.sun.net.httpserver.HttpExchange;
import etude.driver.limited.RunLimits;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The runs that are in progress. Each has its own thread, and is identified by the id that its page gave it. */
final class Runs implements AutoCloseable {
    static final int MOST_AT_ONCE = 4;

    private final RunLimits limits;
    private final Map<String, Thread> running = new LinkedHashMap<>();
    private boolean isClosed;

    Runs(RunLimits limits) {
        this.limits = limits;
    }

    /** Performs a run, and stops it if the page disconnects. */
    void serve(String id, ProgramRun run, HttpExchange exchange)
            throws RequestException, IOException, InterruptedException {
        Thread thread = start(id, run);
        try {
            run.relay(exchange);
        } finally {
            thread.interrupt();
        }
    }

    private synchronized Thread start(String id, ProgramRun run) throws RequestException {
        if (running.containsKey(id)) {
            throw new RequestException(RequestException.CONFLICT, "a run with this id is already under way");
        }
        if (isClosed || running.size() >= MOST_AT_ONCE) {
            throw new RequestException(
                    RequestException.BUSY, "too many programs are running; stop one, or wait for it to end");
        }
        Thread thread = new Thread(() -> run.perform(limits, () -> forget(id)), "etude-run");
        running.put(id, thread);
        thread.start();
        return thread;
    }

    private synchronized void forget(String id) {
        running.remove(id);
        notifyAll();
    }

    /** An unknown id is not an error, because the run may have ended a moment ago. */
    synchronized void stop(String id) {
        Thread thread = running.get(id);
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** Stops every run, and waits until its process is gone. */
    @Override
    public synchronized void close() {
        isClosed = true;
        running.values().forEach(Thread::interrupt);
        try {
            while (!running.isEmpty()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
