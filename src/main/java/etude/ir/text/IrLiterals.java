package etude.ir.text;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Primitive;
import java.util.HexFormat;

/** How constants are spelled. A number's spelling gives its type, as in Java. */
public final class IrLiterals {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private IrLiterals() {}

    public static String spell(Constant constant) {
        if (constant instanceof Constant.Int integer) {
            return integer.type() == Primitive.BOOL
                    ? Boolean.toString(integer.value() != 0)
                    : integer.value() + (integer.type() == Primitive.I64 ? "L" : "");
        }
        if (constant instanceof Constant.Real real) {
            return real.type() == Primitive.F32 ? (float) real.value() + "f" : Double.toString(real.value());
        }
        if (constant instanceof Constant.Text text) {
            return quote(text);
        }
        if (constant instanceof Constant.Foreign foreign) {
            return "foreign(" + foreign.name() + ", " + foreign.type() + ")";
        }
        return constant instanceof Function ? constant.toString() : "null(" + constant.type() + ")";
    }

    private static String quote(Constant.Text text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.bytes().length(); i++) {
            char c = text.bytes().charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                quoted.append('\\').append(HEX.toHexDigits((byte) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /**
     * Reads a number or a boolean.
     *
     * @throws NumberFormatException if the word is neither
     */
    static Constant readWord(String word) {
        if (word.equals("true") || word.equals("false")) {
            return Constant.bool(word.equals("true"));
        }
        if (word.endsWith("L")) {
            return Constant.i64(Long.parseLong(word.substring(0, word.length() - 1)));
        }
        if (word.endsWith("f")) {
            return new Constant.Real(Primitive.F32, Float.parseFloat(word.substring(0, word.length() - 1)));
        }
        boolean isInteger = word.chars().allMatch(c -> c == '-' || Character.isDigit(c));
        return isInteger
                ? Constant.i32(Integer.parseInt(word))
                : new Constant.Real(Primitive.F64, Double.parseDouble(word));
    }

    /**
     * Reads a string, given with its quotes.
     *
     * @throws NumberFormatException if a backslash is not followed by two hex digits
     */
    static Constant.Text readQuoted(String quoted) {
        String escaped = Constant.utf8(quoted.substring(1, quoted.length() - 1)).bytes();
        StringBuilder bytes = new StringBuilder();
        int i = 0;
        while (i < escaped.length()) {
            if (escaped.charAt(i) == '\\') {
                bytes.append((char) hexByte(escaped, i + 1));
                i += 3;
            } else {
                bytes.append(escaped.charAt(i++));
            }
        }
        return new Constant.Text(bytes.toString());
    }

    private static int hexByte(String text, int start) {
        if (start + 2 > text.length()) {
            throw new NumberFormatException("a backslash needs two hex digits");
        }
        return HexFormat.fromHexDigits(text, start, start + 2);
    }
}
