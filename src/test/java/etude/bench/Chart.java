package etude.bench;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;

/** Draws ratios as bars in SVG, with a line at 1. */
final class Chart {
    private static final int LEFT = 130;
    private static final int ROW = 20;
    private static final int LONGEST_BAR = 450;

    private Chart() {}

    static String of(String title, Map<String, Double> ratios) {
        int pixelsPerUnit = (int) (LONGEST_BAR / Math.max(1, Collections.max(ratios.values())));
        int height = ROW * (ratios.size() + 2);
        StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' width='640' height='" + height
                + "' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n");
        svg.append(text(LEFT, ROW - 4, title));
        int y = ROW + 6;
        for (Map.Entry<String, Double> row : ratios.entrySet()) {
            int width = (int) (row.getValue() * pixelsPerUnit);
            svg.append(text(4, y + 12, row.getKey()));
            svg.append("<rect x='" + LEFT + "' y='" + y + "' width='" + width + "' height='15' fill='steelblue'/>\n");
            svg.append(text(
                    LEFT + Math.max(width, pixelsPerUnit) + 6,
                    y + 12,
                    String.format(Locale.ROOT, "%.2f", row.getValue())));
            y += ROW;
        }
        return svg + "<path d='M" + (LEFT + pixelsPerUnit) + " " + (ROW + 2) + "V" + y + "' stroke='black'/>\n</svg>\n";
    }

    private static String text(int x, int y, String words) {
        return "<text x='" + x + "' y='" + y + "'>" + words + "</text>\n";
    }
}
