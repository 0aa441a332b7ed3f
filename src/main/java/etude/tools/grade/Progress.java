package etude.tools.grade;

/** Hears how far a grading has come. It is called from one thread at a time. */
public interface Progress {
    Progress SILENT = (activity, done, total) -> {};

    void advance(String activity, int done, int total);
}
