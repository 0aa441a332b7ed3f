package etude.target.toolchain;

import etude.target.NativeAbi;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Joins the texts of several programs into one, in which each name that the nth defines starts with {@code pn_}. */
final class Merger {
    private static final List<String> FILE_NUMBERS = List.of(".file 1 ", ".loc 1 ");

    /** A string is one token, so that nothing in it is taken for a name. The same goes for a comment. */
    private static final Pattern LLVM_TOKEN = Pattern.compile("@?\"[^\"]*\"|;.*|[@%][\\w.]+|!\\d+");

    private static final Pattern LLVM_DEFINITION =
            Pattern.compile("^(?:define [^@]*)?([@%](?:[\\w.]+|\"[^\"]*\"))", Pattern.MULTILINE);
    private static final Pattern LLVM_SHARED = Pattern.compile("(declare|attributes|@\\w+ = external) .*");

    private Merger() {}

    static String prefix(int program) {
        return "p" + program + "_";
    }

    // Regular expressions here would take a tenth of the time of a long differential run.
    static String assembly(List<String> programs) {
        StringBuilder merged = new StringBuilder();
        for (int i = 0; i < programs.size(); i++) {
            List<String> lines = programs.get(i).lines().toList();
            Set<String> labels = new HashSet<>();
            for (String line : lines) {
                int end = endOfName(line, 0);
                if (line.startsWith(":", end)) {
                    labels.add(line.substring(0, end));
                }
            }
            for (String line : lines) {
                appendRenamed(withFileNumber(line.stripLeading(), i + 1), labels, prefix(i), merged);
            }
        }
        return merged.toString();
    }

    private static String withFileNumber(String line, int number) {
        for (String start : FILE_NUMBERS) {
            if (line.startsWith(start)) {
                return start.replace("1", Integer.toString(number)) + line.substring(start.length());
            }
        }
        return line;
    }

    /** No directive has a label after a string, so the rest of a line is copied from a quote or a comment on. */
    private static void appendRenamed(String line, Set<String> labels, String prefix, StringBuilder merged) {
        int copied = 0;
        int at = 0;
        while (at < line.length() && line.charAt(at) != '"' && line.charAt(at) != '#') {
            int end = endOfName(line, at);
            if (end > at && labels.contains(line.substring(at, end))) {
                merged.append(line, copied, at).append(prefix);
                copied = at;
            }
            at = Math.max(end, at + 1);
        }
        merged.append(line, copied, line.length()).append('\n');
    }

    private static int endOfName(String line, int start) {
        int end = start;
        while (end < line.length() && isInName(line.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isInName(char character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '.';
    }

    static String llvm(List<String> programs) {
        StringBuilder merged = new StringBuilder();
        Set<String> shared = new LinkedHashSet<>();
        Map<String, Integer> metadata = new HashMap<>();
        for (int i = 0; i < programs.size(); i++) {
            String prefix = prefix(i);
            Set<String> defined = definitions(programs.get(i));
            // The declarations mention this type, so all programs share it.
            defined.remove("%string");
            // The run-time library defines this one.
            defined.remove("@" + NativeAbi.RUNS);
            String text = replaceTokens(programs.get(i), token -> {
                if (token.startsWith("!")) {
                    return "!" + metadata.computeIfAbsent(prefix + token, key -> metadata.size());
                }
                int start = token.startsWith("@\"") ? 2 : 1;
                return defined.contains(token) ? token.substring(0, start) + prefix + token.substring(start) : token;
            });
            text.lines().filter(line -> !line.startsWith("source_filename")).forEach(line -> {
                if (line.startsWith("%string = ") || LLVM_SHARED.matcher(line).matches()) {
                    shared.add(line);
                } else {
                    merged.append(line).append('\n');
                }
            });
        }
        return String.join("\n", shared) + "\n" + merged;
    }

    private static Set<String> definitions(String text) {
        return LLVM_DEFINITION
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String replaceTokens(String text, UnaryOperator<String> replacement) {
        return LLVM_TOKEN.matcher(text).replaceAll(each -> Matcher.quoteReplacement(replacement.apply(each.group())));
    }
}
