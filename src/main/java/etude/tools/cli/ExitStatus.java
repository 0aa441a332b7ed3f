package etude.tools.cli;

/** The exit statuses of the command line. A program that runs gives its own, which is 3 after a run-time error. */
final class ExitStatus {
    static final int SUCCESS = 0;
    static final int REJECTED = 1;
    /** Wrong usage, an unreadable file or a missing tool. */
    static final int REFUSED = 2;
    /** EX_SOFTWARE of sysexits.h. */
    static final int BUG = 70;
    /** What a shell reports after Ctrl-C. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
