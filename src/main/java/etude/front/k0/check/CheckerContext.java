package etude.front.k0.check;

import etude.front.recovery.Reporter;

/** What the parts of the checker share throughout a program. */
record CheckerContext(
        Reporter reporter, K0Annotations findings, K0Names names, FunctionTable functions, ExpectedTypes fitting) {
    static CheckerContext of(Reporter reporter) {
        K0Annotations findings = new K0Annotations();
        return new CheckerContext(
                reporter,
                findings,
                new K0Names(reporter, findings),
                new FunctionTable(reporter),
                new ExpectedTypes(findings));
    }
}
