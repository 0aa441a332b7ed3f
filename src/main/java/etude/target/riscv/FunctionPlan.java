package etude.target.riscv;

/**
 * How a function fits into its program.
 *
 * @param labelPrefix differs from that of every other function
 * @param isEntry whether it ends the program in place of returning
 * @param testsStack whether it tests for stack overflow
 */
record FunctionPlan(String labelPrefix, Frame frame, boolean isEntry, boolean testsStack) {}
