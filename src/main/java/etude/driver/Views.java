package etude.driver;

import etude.codegen.CompiledFunction;
import etude.driver.views.FlowGraph;
import etude.driver.views.LiveRanges;
import etude.driver.views.PassRecorder;
import etude.driver.views.PassView;
import etude.driver.views.RemarkView;
import etude.ir.Function;
import etude.opt.Pass;
import etude.target.AllocatingTarget;
import etude.target.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The compiler's work on one program for one target and level, as data whose spans point into the source. */
public final class Views {
    private final Driver driver;
    private final Target target;
    private final Options options;
    private final Dialect dialect;

    Views(Driver driver, Target target, Options options, Dialect dialect) {
        this.driver = driver;
        this.target = target;
        this.options = options;
        this.dialect = dialect;
    }

    /** Lowering, and then the passes that run for this target and level. */
    public List<Step> steps() {
        List<String> paying =
                Plan.of(target, options).passes().stream().map(Pass::name).toList();
        return Step.all().stream()
                .filter(step -> step.equals(Step.LOWERING) || paying.contains(step.toString()))
                .filter(step -> step.isRequired() || options.optimizes())
                .toList();
    }

    /** What every pass changed in one run of the pipeline, in full for one of the {@link #steps()}. */
    public PassView passes(Step shown) throws DriverException {
        requireRunning(shown);
        PassRecorder recorder = new PassRecorder(shown.toString());
        Iterator<Step> steps = steps().iterator();
        Plan plan = Plan.of(target, options).observedBy(program -> {
            Step step = steps.next();
            recorder.observe(step.toString(), step.description(), program);
        });
        return driver.compile(plan, "the view of the passes", program -> recorder.view());
    }

    /** The graph of each function after one of the {@link #steps()}. */
    public List<FlowGraph> graphs(Step after) throws DriverException {
        requireRunning(after);
        return driver.compile(
                Plan.upTo(after.passes(), target, options),
                "the view of the graphs",
                program -> program.functions().stream().map(FlowGraph::of).toList());
    }

    /** Where the values of each function are in the target's code. See {@link TargetMachine#allocatesRegisters}. */
    public List<LiveRanges> liveRanges() throws DriverException {
        if (!(target instanceof AllocatingTarget allocator)) {
            throw new DriverException("the " + target.name() + " target allocates no registers; choose one of "
                    + Choices.list(TargetMachine.where(AllocatingTarget.class::isInstance)));
        }
        return new BackEnd(driver, target, options, dialect).compile(program -> {
            Map<String, CompiledFunction> compiled = new HashMap<>();
            allocator
                    .observedBy(each -> compiled.put(each.function().name(), each))
                    .emit(program);
            List<LiveRanges> ranges = new ArrayList<>();
            for (Function function : program.functions()) {
                CompiledFunction code = compiled.get(function.name());
                if (code != null) {
                    ranges.add(LiveRanges.of(code, function.span()));
                }
            }
            return List.copyOf(ranges);
        });
    }

    /** What the passes did on the way to the target's code, and why they did not do more, in source order. */
    public List<RemarkView> remarks() throws DriverException {
        return new BackEnd(driver, target, options, dialect).compile(RemarkView::of);
    }

    private void requireRunning(Step step) throws DriverException {
        if (!steps().contains(step)) {
            throw new DriverException("the pass `" + step + "` does not run for this target and level; choose one of "
                    + Choices.list(steps()));
        }
    }
}
