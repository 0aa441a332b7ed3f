package etude;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.tools.grade.Expectation;
import etude.tools.grade.suite.Suite;
import etude.tools.grade.suite.SuiteCase;
import java.nio.file.Path;
import java.util.List;

/** One case of a language's suite in {@code conformance/}, as Etude itself has to treat it. */
public record ConformanceCase(SuiteCase entry) {
    static final Path SUITES = Path.of("conformance");
    private static final int RUNTIME_ERROR = 3;

    public static List<ConformanceCase> of(SourceLanguage language) throws DriverException {
        return Suite.builtIn(language).stream().map(ConformanceCase::new).toList();
    }

    public SourceLanguage language() {
        return entry.test().language();
    }

    public boolean isLegal() {
        return entry.test().isValid();
    }

    public int rejectLine() {
        return ((Expectation.Rejection) entry.test().expected()).line();
    }

    public String stdout() {
        return ((Expectation.Run) entry.test().expected()).stdout();
    }

    public Compilation analyse() throws DriverException {
        return Compilation.of(
                Source.of("case" + language().extension(), entry.test().source()), entry.dialect());
    }

    public List<String> arguments() {
        return entry.test().arguments();
    }

    public String stdin() {
        return entry.test().stdin();
    }

    public boolean traps() {
        return entry.test().expected() instanceof Expectation.Trap;
    }

    public long status() {
        return entry.test().expected() instanceof Expectation.Exit exit ? exit.status() : RUNTIME_ERROR;
    }

    @Override
    public String toString() {
        return language() + "/" + entry.test().name();
    }
}
