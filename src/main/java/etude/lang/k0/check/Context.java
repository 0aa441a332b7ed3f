package etude.lang.k0.check;

import etude.syntax.Reporter;

/** What the parts of the checker share throughout a program. */
record Context(Reporter reporter, Findings findings, Names names, Functions functions, Fitting fitting) {
    static Context of(Reporter reporter) {
        Findings findings = new Findings();
        return new Context(
                reporter, findings, new Names(reporter, findings), new Functions(reporter), new Fitting(findings));
    }
}
