package etude.front.lower;

import static etude.source.diagnostic.Wording.count;

import etude.front.tree.Identifier;
import etude.ir.Constant;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Emits the code that reads the parameters of {@code main} from the command line, with its run-time errors. */
public final class MainArguments {
    /**
     * One parameter of {@code main}.
     *
     * @param type its type, as the language writes it
     * @param reader the routine that reads an argument of that type
     */
    public record Formal(Identifier name, String type, Routine reader, Span span) {}

    private MainArguments() {}

    /** Emits code that reads the arguments. The program fails unless each formal parameter gets one valid argument. */
    public static List<Value> read(Builder code, List<Formal> formals) {
        StringJoiner names = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (Formal formal : formals) {
            names.add(formal.name() + ": " + formal.type());
        }
        String message =
                "`main` takes " + count(formals.size(), "argument") + names + ", but the command line gives {}";
        code.runtime(Routine.EXPECT_ARGUMENTS, message, Constant.i32(formals.size()));
        List<Value> arguments = new ArrayList<>();
        for (Formal formal : formals) {
            arguments.add(read(code, formal, arguments.size()));
        }
        return arguments;
    }

    private static Value read(Builder code, Formal formal, int index) {
        boolean isInteger = formal.reader() == Routine.I32_ARGUMENT;
        String expected = isInteger ? "an integer from -2147483648 to 2147483647" : "`true` or `false`";
        String message = "the argument for `" + formal.name() + "` must be " + expected + ", not `{}`";
        return code.at(formal.span()).runtime(formal.reader(), message, Constant.i32(index));
    }
}
