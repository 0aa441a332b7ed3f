package etude.tools.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares the kinds of option and parameter that the commands have. {@link OptionValues} reads what was given for them. */
final class ArgumentSpecs {
    private ArgumentSpecs() {}

    /** An option without a value. */
    static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name).description(description).build();
    }

    /** An option with a value, which the help calls {@code label}. If it is given twice, the last one counts. */
    static OptionSpec option(String name, String label, String description) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    /** An option that may be repeated, and collects all its values. */
    static OptionSpec repeatable(String name, String label, String description) {
        return OptionSpec.builder(name)
                .type(String[].class)
                .arity("1")
                .paramLabel(label)
                .description(description)
                .build();
    }

    static PositionalParamSpec parameter(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .index(Integer.toString(index))
                .required(true)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    /** Collects everything after the first parameter unchanged, including words that look like options. */
    static void declareRest(CommandSpec spec, String description) {
        spec.parser().stopAtPositional(true);
        spec.addPositional(PositionalParamSpec.builder()
                .index("1..*")
                .arity("0..*")
                .type(String[].class)
                .paramLabel("ARG")
                .hideParamSyntax(true)
                .description(description)
                .build());
    }
}
