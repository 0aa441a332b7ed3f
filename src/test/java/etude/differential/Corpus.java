package etude.differential;

import etude.driver.DriverException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The programs that all mutants share. The unchanged compiler works out each once, when it is first needed. */
final class Corpus {
    private final Sandbox sandbox;
    private final Map<Seed, Subject> subjects = new ConcurrentHashMap<>();

    Corpus(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    Subject subject(Seed seed) {
        return subjects.computeIfAbsent(seed, this::generate);
    }

    private Subject generate(Seed seed) {
        Batch batch = new Batch(sandbox, new Costs());
        try {
            Optional<Subject> subject = batch.add(seed, seed.sample(), List.of());
            if (subject.isEmpty()) {
                throw new IllegalStateException("the unchanged compiler fails: " + batch.finish());
            }
            return subject.get();
        } catch (DriverException | IOException | InterruptedException e) {
            throw new IllegalStateException("cannot run the reference for " + seed, e);
        }
    }
}
