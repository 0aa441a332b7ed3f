package etude.target.llvm;

import etude.ir.Constant;
import java.math.BigDecimal;
import java.util.HexFormat;

/** How LLVM's assembly language spells names, strings and floats. */
final class LlvmSpelling {
    /** Floats with more digits than this are easier to read in hexadecimal. */
    private static final int MAX_DECIMAL_LENGTH = 20;

    /** LLVM refuses a local name of more than 1,024 characters. */
    private static final int MAX_LOCAL_NAME_LENGTH = 100;

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private LlvmSpelling() {}

    static String global(String symbol) {
        return "@" + (isPlain(symbol) ? symbol : quote(Constant.utf8(symbol)));
    }

    /** A name for a value or a block. It serves only the reader, so one that LLVM would refuse can be replaced. */
    static String local(String preferred, String fallback) {
        return isPlain(preferred) && preferred.length() <= MAX_LOCAL_NAME_LENGTH ? preferred : fallback;
    }

    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '.';
            if (!isLetter && !(i > 0 && c >= '0' && c <= '9')) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    static String quote(Constant.Text text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : text.bytes().toCharArray()) {
            if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
                quoted.append(c);
            } else {
                quoted.append('\\').append(HEX.toHexDigits((byte) c));
            }
        }
        return quoted.append('"').toString();
    }

    /** LLVM wants the exact value, and for either precision takes the bits of a double. */
    static String real(double value) {
        long bits = Double.doubleToLongBits(value);
        boolean isNegativeZero = bits == Long.MIN_VALUE;
        if (Double.isFinite(value) && !isNegativeZero) {
            String exact = new BigDecimal(value).toPlainString();
            if (exact.length() <= MAX_DECIMAL_LENGTH) {
                return exact.contains(".") ? exact : exact + ".0";
            }
        }
        return "0x" + HEX.toHexDigits(bits);
    }
}
