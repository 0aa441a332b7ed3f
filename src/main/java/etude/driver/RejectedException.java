package etude.driver;

/** A program with errors cannot be compiled further. {@link Compilation#diagnostics()} says what they are. */
public final class RejectedException extends DriverException {
    private static final long serialVersionUID = 1;

    RejectedException(String fileName) {
        super(fileName + " has errors; correct them first");
    }
}
