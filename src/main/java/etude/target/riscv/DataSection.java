package etude.target.riscv;

import etude.ir.Constant;
import etude.source.Listing;
import java.util.LinkedHashMap;
import java.util.Map;

/** The program's data: the strings that its code mentions, each once and with a zero at its end. */
final class DataSection {
    /** The longest that a line of {@code .byte} gets. */
    private static final int BYTES_PER_LINE = 16;

    private final Map<Constant.Text, String> labels = new LinkedHashMap<>();

    /** The symbol at which a string lies. */
    String symbolOf(Constant.Text text) {
        return labels.computeIfAbsent(text, key -> ".LC" + labels.size());
    }

    /** In bytes. */
    long size() {
        long bytes = 0;
        for (Constant.Text text : labels.keySet()) {
            bytes += text.bytes().length() + 1;
        }
        return bytes;
    }

    void write(Listing out) {
        labels.forEach((text, label) -> writeString(label, text, out));
    }

    // RARS has no escape for a byte, and misreads a string that ends in an escaped backslash.
    static void writeString(String label, Constant.Text text, Listing out) {
        out.add(label + ":");
        if (text.bytes().chars().allMatch(DataSection::isPlain)) {
            out.add(Line.format(".string", '"' + text.bytes().replace("\n", "\\n") + '"'));
            return;
        }
        String bytes = text.bytes() + '\0';
        for (int start = 0; start < bytes.length(); start += BYTES_PER_LINE) {
            String part = bytes.substring(start, Math.min(bytes.length(), start + BYTES_PER_LINE));
            out.add(Line.format(".byte", part.chars().boxed().toArray()));
        }
    }

    private static boolean isPlain(int c) {
        return c == '\n' || (c >= ' ' && c <= '~' && c != '"' && c != '\\');
    }
}
