package etude.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.List;
import java.util.stream.Stream;

/**
 * Asks Z3 for arguments on which a rewrite is wrong. If there are none, the rewrite is proved, and if there are some,
 * the test fails. If Z3 uses up its budget in every theory, the rewrite is undecided, and is tested on edge values.
 */
final class Prover implements AutoCloseable {
    record Counts(int proved, int undecided) {}

    /** Z3's resource limit counts steps and not time, so a slow machine proves as much as a fast one. */
    private static final int BUDGET = 100_000;

    private final Context z3 = newContext();
    private final List<Theory.Kind> theories;

    /** The theories are tried in this order. */
    Prover(Theory.Kind... theories) {
        this.theories = List.of(theories);
    }

    /** Skips the calling test if Z3 does not run here. Continuous integration must run it, so there the test fails. */
    static Context newContext() {
        try {
            return new Context();
        } catch (LinkageError error) {
            if ("true".equals(System.getenv("CI"))) {
                throw error;
            }
            return abort("the native library of Z3 does not load on this machine: " + error);
        }
    }

    /** Checks the rewrites, and requires that enough of them are proved. A full run prints the counts. */
    void assertProves(String title, List<Rewrite> rewrites, int floor) {
        Counts counts = check(rewrites);
        if (Cases.ALL) {
            System.out.println(
                    title + ": " + counts.proved() + " proved, " + counts.undecided() + " undecided and tested");
        }
        assertThat(counts.proved()).as("proved of %d", rewrites.size()).isGreaterThanOrEqualTo(floor);
    }

    Counts check(List<Rewrite> rewrites) {
        int proved = 0;
        for (Rewrite rewrite : rewrites) {
            if (theories.stream().anyMatch(kind -> proves(rewrite, kind))) {
                proved++;
            } else {
                rewrite.testOnEdgeValues();
            }
        }
        return new Counts(proved, rewrites.size() - proved);
    }

    private boolean proves(Rewrite rewrite, Theory.Kind kind) {
        Theory theory = kind.in(z3);
        if (!Stream.of(rewrite.before(), rewrite.after())
                .flatMap(function -> function.instructions().stream())
                .allMatch(theory::canEncode)) {
            return false;
        }
        BoolExpr claim = new Encoding(z3, theory, rewrite.after()).refines(new Encoding(z3, theory, rewrite.before()));
        return claim.simplify().isTrue() || solve(claim, kind, rewrite);
    }

    // Z3's search depends on the numbers of its terms, and in a shared context those depend on Java's garbage
    // collector.
    private static boolean solve(BoolExpr claim, Theory.Kind kind, Rewrite rewrite) {
        try (Context fresh = new Context()) {
            Solver solver = kind.in(fresh).newSolver();
            Params limit = fresh.mkParams();
            limit.add("rlimit", BUDGET);
            solver.setParameters(limit);
            solver.add(new BoolExpr[] {fresh.mkNot(claim.translate(fresh))});
            Status status = solver.check();
            if (status == Status.SATISFIABLE) {
                throw rewrite.wrongFor(solver.getModel());
            }
            return status == Status.UNSATISFIABLE;
        }
    }

    @Override
    public void close() {
        z3.close();
    }
}
