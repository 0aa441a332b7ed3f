package etude.driver;

import etude.ir.Program;
import etude.target.Target;

/** The driver in two halves, for tests that give one optimized program to more than one target. */
public final class Phases {
    private final SourceLanguage language;
    private final Driver driver;

    /** The front end runs once, when the first program is asked for. */
    public Phases(SourceLanguage language, Source source) throws DriverException {
        this.language = language;
        this.driver = new Driver(
                source.file(),
                language.frontEnd(),
                Dialect.DEFAULT.optionsFor(language.frontEnd()),
                Driver.MAX_OPTIMIZED_SIZE);
    }

    /** The back end that the options choose. */
    public Target target(Options options) throws DriverException {
        return backEnd(options).target();
    }

    /** The program as that back end is given it. */
    public Program program(Options options) throws DriverException {
        return backEnd(options).compile(program -> program);
    }

    /** The program as one step leaves it on its way to that back end. */
    public Program programAfter(Step step, Options options) throws DriverException {
        return driver.compile(Plan.upTo(step.passes(), target(options), options), "a test", program -> program);
    }

    private BackEnd backEnd(Options options) throws DriverException {
        return new BackEnd(
                driver, options.targetForRunning().backEndFor(language.frontEnd(), options), options, Dialect.DEFAULT);
    }
}
