package etude.api;

import etude.driver.CompilerBugException;
import etude.driver.DriverException;
import etude.driver.RejectedException;

/** A call into the driver. The driver's exceptions are not part of this API, so they are translated here. */
interface DriverCall<T> {
    T call() throws DriverException;

    static <T> T perform(DriverCall<T> call) throws EtudeException {
        try {
            return call.call();
        } catch (RejectedException e) {
            throw new RejectedProgramException(String.valueOf(e.getMessage()));
        } catch (DriverException e) {
            throw new EtudeException(String.valueOf(e.getMessage()), e.getCause());
        } catch (CompilerBugException e) {
            throw new IllegalStateException(e.getMessage(), e.getCause());
        }
    }
}
