package etude.driver.views;

import etude.ir.Program;
import etude.ir.Remark;
import etude.source.Listing;
import etude.source.Span;
import java.util.Comparator;
import java.util.List;

/**
 * What a pass did at one place in the source, or why it did not.
 *
 * @param isApplied whether the optimization was made
 */
public record RemarkView(String pass, Span span, boolean isApplied, String text) {
    /** The remarks on a program in source order. Copies of the same code give one remark, unless they fare differently. */
    public static List<RemarkView> of(Program program) {
        return program.remarks().stream()
                .distinct()
                .sorted(Comparator.comparingInt((Remark remark) -> remark.span().start()))
                .map(remark -> new RemarkView(remark.pass(), remark.span(), remark.isApplied(), remark.text()))
                .toList();
    }

    /** The same as text, with a line {@code FILE:LINE:COLUMN: remark: TEXT} for each. */
    public static Listing print(Program program) {
        Listing listing = new Listing();
        for (RemarkView remark : of(program)) {
            listing.add(program.source().locate(remark.span) + ": remark: " + remark.text, remark.span);
        }
        return listing;
    }
}
