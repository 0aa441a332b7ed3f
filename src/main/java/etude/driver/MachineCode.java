package etude.driver;

import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import etude.target.Invocation;
import etude.target.LoadingTarget;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A file of code for a simulated machine, such as {@code gcd.tm}, from Etude or from any other compiler. */
public final class MachineCode {
    private final SourceFile source;
    private final LoadingTarget target;
    private final LoadingTarget.Image image;
    private final Simulation simulation;

    private MachineCode(SourceFile source, LoadingTarget target, LoadingTarget.Image image, Simulation simulation) {
        this.source = source;
        this.target = target;
        this.image = image;
        this.simulation = simulation;
    }

    /** The target whose simulator loads a file with this name, by its extension in any letter case. */
    public static Optional<TargetMachine> targetOf(String fileName) {
        for (TargetMachine row : TargetMachine.values()) {
            if (row.backEnd() instanceof LoadingTarget loader
                    && fileName.toLowerCase(Locale.ROOT).endsWith(loader.outputExtension())) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /**
     * Loads a file into the machine that its name stands for, with the memory and statistics of the options. Any text
     * will do: what is wrong with it is in the {@link #diagnostics()}.
     */
    public static MachineCode load(Source source, Options options) throws DriverException {
        SourceFile file = source.file();
        TargetMachine row = targetOf(file.name())
                .orElseThrow(() -> new DriverException("no simulator loads " + file.name() + "; check its extension"));
        if (options.targetOr(row) != row) {
            throw new DriverException(file.name() + " runs only on the " + row + " target; leave out --target");
        }
        LoadingTarget target = (LoadingTarget) row.backEndFor(options);
        Simulation simulation = options.simulation();
        return Job.perform(file, job -> {
            job.enter("the " + row + " loader");
            return new MachineCode(file, target, target.load(file, source.bytes(), simulation.memory()), simulation);
        });
    }

    public SourceFile source() {
        return source;
    }

    public List<Diagnostic> diagnostics() {
        return List.copyOf(image.diagnostics());
    }

    /** Whether the loader has found no error. */
    public boolean isAccepted() {
        return image.diagnostics().stream().noneMatch(Diagnostic::isError);
    }

    /**
     * Runs the code on a fresh machine and returns its exit status, which is 3 after a fault.
     *
     * @throws RejectedException if the file is not accepted
     */
    public int run(List<String> arguments, Streams streams) throws DriverException {
        if (!isAccepted()) {
            throw new RejectedException(source.name());
        }
        Invocation invocation = simulation.invocation(target, arguments, streams);
        return Job.perform(source, job -> {
            job.enter("the " + target.name() + " simulator");
            return image.run(invocation);
        });
    }
}
