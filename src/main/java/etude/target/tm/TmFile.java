package etude.target.tm;

import etude.runtime.Arguments;
import etude.runtime.Failure;
import etude.runtime.Run;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import etude.target.Invocation;
import etude.target.LoadingTarget;
import etude.target.TargetException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * Anyone's TM file, once loaded. It takes its arguments as the course's simulators do, and a fault is reported at the
 * line of the instruction.
 *
 * @param lines what fills each cell, by address
 */
record TmFile(SourceFile source, SortedMap<Integer, Line> lines, List<Diagnostic> diagnostics)
        implements Executable, LoadingTarget.Image {
    /** An instruction, and the number of its line in the file. */
    record Line(TmInstruction instruction, int number) {}

    @Override
    public int run(Invocation invocation) throws TargetException, IOException {
        return simulate(source.name(), invocation);
    }

    @Override
    public List<TmInstruction> instructions() {
        List<TmInstruction> instructions =
                new ArrayList<>(Collections.nCopies(lines.isEmpty() ? 0 : lines.lastKey() + 1, TmInstruction.HALT));
        lines.forEach((address, line) -> instructions.set(address, line.instruction()));
        return instructions;
    }

    @Override
    public int instructionCount() {
        return lines.size();
    }

    @Override
    public List<Integer> arguments(Run run) {
        List<Integer> words = new ArrayList<>();
        for (int i = 0; i < Arguments.argumentCount(run); i++) {
            String text = new String(Arguments.argumentString(run, i), StandardCharsets.UTF_8);
            int word = text.equals("true") ? 1 : leadingInteger(text);
            if (word == 0 && !text.equals("0") && !text.equals("false")) {
                throw Failure.of(": runtime error: argument {} must be an integer, `true` or `false`", i + 1L);
            }
            words.add(word);
        }
        return words;
    }

    /** What C's {@code atoi} gives: the integer that the text starts with, or 0. It wraps. */
    private static int leadingInteger(String argument) {
        String text = argument.stripLeading();
        boolean isNegative = text.startsWith("-");
        int value = 0;
        for (int i = isNegative || text.startsWith("+") ? 1 : 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            value = 10 * value + digit;
        }
        return isNegative ? -value : value;
    }

    @Override
    public Failure explain(Fault fault, Simulator machine) {
        Line line = lines.get(machine.lastAddress());
        String place = line == null ? "" : ":" + line.number() + ":1";
        return Failure.of(place + ": runtime error: " + fault.message() + " (instruction {})", machine.lastAddress());
    }
}
