package etude.tools.grade;

import etude.driver.DriverException;
import etude.tools.grade.Outcome.Phase;

/**
 * What two failures must have in common to count as one. Shrinking keeps it, so that it does not slide from the fault
 * that was found to another, such as from an unknown operator to a refusal of the empty program.
 *
 * @param detail the signal of a crash, or the way in which an output is wrong
 */
record FailureKind(Verdict verdict, Phase phase, String detail, Complaint complaint) {
    static FailureKind of(Case test, CaseFailure failure) throws DriverException {
        boolean complains = failure.verdict() == Verdict.CRASH || failure.verdict() == Verdict.VALID_REJECTED;
        String detail = complains
                ? failure.summary()
                : failure.difference().map(FailureKind::wayOfBeingWrong).orElse("");
        Complaint complaint = Complaint.about(test, complains ? failure.messages() : "");
        return new FailureKind(failure.verdict(), failure.phase(), detail, complaint);
    }

    private static String wayOfBeingWrong(CaseFailure.Difference outputs) {
        if (outputs.actual().isEmpty()) {
            return "no output";
        }
        boolean hasRightText =
                outputs.expected().replaceAll("\\s", "").equals(outputs.actual().replaceAll("\\s", ""));
        return hasRightText ? "wrong white space" : "wrong text";
    }

    boolean isSameAs(FailureKind other) {
        return verdict == other.verdict
                && phase == other.phase
                && detail.equals(other.detail)
                && complaint.isSameAs(other.complaint);
    }
}
