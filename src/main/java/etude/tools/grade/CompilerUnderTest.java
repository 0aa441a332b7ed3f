package etude.tools.grade;

import etude.driver.DriverException;

/** A compiler, with the means to run what it produces. The grader uses it from several threads at once. */
public interface CompilerUnderTest {
    /**
     * Compiles a case and runs it.
     *
     * @throws DriverException if the compiler cannot be started at all, which ends the grading
     */
    Outcome attempt(Case test) throws DriverException;

    /** Removes from a program's output the differences that do not count. It is applied to the expected one too. */
    default String normalize(String output) {
        return output;
    }
}
