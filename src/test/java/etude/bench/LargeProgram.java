package etude.bench;

import java.util.Locale;
import java.util.Random;

/** A made-up program of any size, in hy or in C. Each function has some loops, and is called from two places. */
record LargeProgram(int functions, int loops) {
    String inHy() {
        return text("fun f%d(x: Int, y: Int): Int {\nvar k = 0;\n", " do", " then") + "f" + functions
                + "(read_int(), 3)\n";
    }

    String inC() {
        return "#include <stdio.h>\n" + text("static long f%d(long x, long y) {\nlong k = 0;\n", "", "")
                + "int main(void) { long n; return scanf(\"%ld\", &n) < 1 || printf(\"%ld\\n\", f" + functions
                + "(n, 3)) < 0; }\n";
    }

    private String text(String heading, String doWord, String thenWord) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int f = 1; f <= functions; f++) {
            text.append(String.format(Locale.ROOT, heading, f));
            for (int loop = 0; loop < loops; loop++) {
                text.append("k = y % " + random.nextInt(3, 10) + ";\n");
                text.append("while (k > 0)" + doWord + " {\n");
                text.append("if (x % " + random.nextInt(2, 8) + " == 1)" + thenWord + " {\n");
                text.append("y = y + x / " + random.nextInt(2, 50) + ";\n} else {\n");
                text.append("x = x * " + random.nextInt(3, 50) + " - y % " + random.nextInt(3, 50) + ";\n}\n");
                text.append("k = k - 1; }\n");
            }
            if (f > 1) {
                text.append("if (x % 40 == 0)" + thenWord + " { return f" + (f + 1) / 2 + "(y, x) - y; }\n");
            }
            text.append(f > 1 ? "return f" + (f - 1) + "(x + 1, y) + 1;\n}\n" : "return x + y;\n}\n");
        }
        return text.toString();
    }
}
