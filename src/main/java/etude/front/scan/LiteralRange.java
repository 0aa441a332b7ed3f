package etude.front.scan;

import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Wording;

/** The range of decimal literals. They are compared as text, since a literal may have any number of digits. */
public final class LiteralRange {
    private LiteralRange() {}

    /** Whether the value of {@code digits} is above that of {@code limit}, which has no leading zeros. */
    public static boolean exceeds(String digits, String limit) {
        String value = withoutLeadingZeros(digits);
        return value.length() == limit.length() ? value.compareTo(limit) > 0 : value.length() > limit.length();
    }

    public static String withoutLeadingZeros(String digits) {
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') {
            first++;
        }
        return digits.substring(first);
    }

    public static Diagnostic tooLarge(Span literal, String type, String limit) {
        return Diagnostic.error(Code.NUMBER_TOO_LARGE, literal, "this number is too large for " + Wording.quote(type))
                .label("the largest is " + limit);
    }
}
