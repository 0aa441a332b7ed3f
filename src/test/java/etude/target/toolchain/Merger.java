package etude.target.toolchain;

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
    /** A string is one token, so that nothing in it is taken for a name. The same goes for a comment. */
    private static final Pattern ASSEMBLY_TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|#.*|[\\w.]+");

    private static final Pattern ASSEMBLY_DEFINITION = Pattern.compile("^([\\w.]+):", Pattern.MULTILINE);
    private static final Pattern FILE_NUMBER = Pattern.compile("^( *\\.(?:file|loc)) 1 ", Pattern.MULTILINE);
    private static final Pattern LLVM_TOKEN = Pattern.compile("@?\"[^\"]*\"|;.*|[@%][\\w.]+|!\\d+");
    private static final Pattern LLVM_DEFINITION =
            Pattern.compile("^(?:define [^@]*)?([@%](?:[\\w.]+|\"[^\"]*\"))", Pattern.MULTILINE);
    private static final Pattern LLVM_SHARED = Pattern.compile("(declare|attributes) .*");

    private Merger() {}

    static String prefix(int program) {
        return "p" + program + "_";
    }

    static String assembly(List<String> programs) {
        StringBuilder merged = new StringBuilder();
        for (int i = 0; i < programs.size(); i++) {
            String prefix = prefix(i);
            String text = FILE_NUMBER.matcher(programs.get(i)).replaceAll("$1 " + (i + 1) + " ");
            Set<String> defined = definitions(ASSEMBLY_DEFINITION, text);
            merged.append(replace(ASSEMBLY_TOKEN, text, token -> defined.contains(token) ? prefix + token : token));
        }
        return merged.toString();
    }

    static String llvm(List<String> programs) {
        StringBuilder merged = new StringBuilder();
        Set<String> shared = new LinkedHashSet<>();
        Map<String, Integer> metadata = new HashMap<>();
        for (int i = 0; i < programs.size(); i++) {
            String prefix = prefix(i);
            Set<String> defined = definitions(LLVM_DEFINITION, programs.get(i));
            // The declarations mention this type, so all programs share it.
            defined.remove("%string");
            String text = replace(LLVM_TOKEN, programs.get(i), token -> {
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

    private static Set<String> definitions(Pattern definition, String text) {
        return definition
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String replace(Pattern token, String text, UnaryOperator<String> replacement) {
        return token.matcher(text).replaceAll(each -> Matcher.quoteReplacement(replacement.apply(each.group())));
    }
}
