package etude.tools.grade;

/** A listener for the progress of a grading. It is called from one thread at a time. */
public interface Progress {
    Progress SILENT = (activity, done, total) -> {};

    void advance(String activity, int done, int total);
}
