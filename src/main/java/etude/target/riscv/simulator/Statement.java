package etude.target.riscv.simulator;

import etude.source.TerminalText;
import etude.target.TargetException;
import java.util.ArrayList;
import java.util.List;

/** An instruction or a directive, as the words that it is written with, and the ways to read its operands. */
record Statement(int line, String name, List<String> operands) {
    private static final String SEPARATORS = " \t\r,()";

    /** The words of a line, less its comment. A label keeps its colon, and a quotation its quotes. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < text.length() && text.charAt(start) != '#') {
            if (SEPARATORS.indexOf(text.charAt(start)) >= 0) {
                start++;
            } else {
                int end = endOfWord(text, start);
                words.add(text.substring(start, end));
                start = end;
            }
        }
        return words;
    }

    private static int endOfWord(String text, int start) {
        char first = text.charAt(start);
        int end = start + 1;
        if (first == '"' || first == '\'') {
            while (end < text.length() && text.charAt(end) != first) {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            return Math.min(end + 1, text.length());
        }
        while (end < text.length() && text.charAt(end) != '#' && SEPARATORS.indexOf(text.charAt(end)) < 0) {
            if (text.charAt(end++) == ':') {
                break;
            }
        }
        return end;
    }

    /** The number of a register, or -1 if the word names none. */
    static int registerNumber(String word) {
        int number = Rars.REGISTERS.indexOf(word.equals("fp") ? "s0" : word);
        for (int i = 0; number < 0 && word.startsWith("x") && i < Rars.REGISTERS.size(); i++) {
            number = word.equals("x" + i) ? i : -1;
        }
        return number;
    }

    void expectOperands(int count) throws TargetException {
        if (operands.size() != count) {
            throw error("`" + name + "` takes " + count + (count == 1 ? " operand" : " operands"));
        }
    }

    int register(int index) throws TargetException {
        int number = registerNumber(operands.get(index));
        if (number < 0) {
            throw error("`" + operands.get(index) + "` is not a register");
        }
        return number;
    }

    /** A number in decimal or hexadecimal, or a character, that has to lie in a range. */
    int number(int index, int least, int most) throws TargetException {
        String word = operands.get(index);
        int value;
        try {
            value = word.startsWith("0x") ? Integer.parseUnsignedInt(word.substring(2), 16) : decimalOrCharacter(index);
        } catch (NumberFormatException e) {
            throw error("`" + word + "` is not a number of 32 bits");
        }
        if (value < least || value > most) {
            throw error("`" + word + "` is not between " + least + " and " + most);
        }
        return value;
    }

    int number(int index) throws TargetException {
        return number(index, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    private int decimalOrCharacter(int index) throws TargetException {
        String word = operands.get(index);
        if (!word.startsWith("'")) {
            return Integer.parseInt(word);
        }
        String character = quotation(index, '\'');
        if (character.length() != 1) {
            throw error(word + " is not one character");
        }
        return character.charAt(0);
    }

    /** The text between two quotes, with its escapes worked out. */
    String quotation(int index, char quote) throws TargetException {
        String word = operands.get(index);
        StringBuilder text = new StringBuilder();
        for (int i = 1; word.charAt(0) == quote && i < word.length(); i++) {
            char c = word.charAt(i);
            if (c == quote) {
                return text.toString();
            }
            text.append(c == '\\' && i + 1 < word.length() ? escape(word.charAt(++i)) : c);
        }
        throw error("`" + word + "` has to stand between two " + quote + " marks");
    }

    private char escape(char letter) throws TargetException {
        return switch (letter) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case '\\', '"', '\'' -> letter;
            default -> throw error("`\\" + letter + "` is not an escape");
        };
    }

    TargetException error(String message) {
        return new TargetException("cannot load line " + line + " of the assembly: " + TerminalText.printable(message));
    }
}
