package etude.front.k0.check;

import etude.front.report.Reporter;

/** The state that all parts of the checker share while they check one program. */
record CheckerContext(
        Reporter reporter,
        K0Annotations annotations,
        K0Names names,
        FunctionTable functions,
        ExpectedTypes expectedTypes) {
    static CheckerContext of(Reporter reporter) {
        K0Annotations annotations = new K0Annotations();
        return new CheckerContext(
                reporter,
                annotations,
                new K0Names(reporter, annotations),
                new FunctionTable(reporter),
                new ExpectedTypes(annotations));
    }
}
