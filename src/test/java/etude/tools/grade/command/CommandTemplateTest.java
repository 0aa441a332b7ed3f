package etude.tools.grade.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.grade.Case;
import etude.tools.grade.Expectation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTemplateTest {
    @Test
    void splitsAsAShellDoes() throws DriverException {
        assertThat(CommandTemplate.parse(" a  'b c'd \"e\\\"\\f\" g\\ h '' '>' <{src} > {out}"))
                .isEqualTo(new CommandTemplate(
                        List.of("a", "b cd", "e\"\\f", "g h", "", ">"), Optional.of("{src}"), Optional.of("{out}")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a 'b", "a | b", "a && b", "a; b", "a $HOME", "a 2>x", "a >", "a >> b", "a -x{args}"})
    void refusesWhatOnlyAShellCouldDo(String command) {
        assertThatThrownBy(() -> CommandTemplate.parse(command)).isInstanceOf(DriverException.class);
    }

    @Test
    void putsInWholeArgumentsAndFindsTheUsersFiles(@TempDir Path home) throws Exception {
        Files.createDirectory(home.resolve("build"));
        for (String file : List.of("main.py", "prog.tm", "build/a.jar")) {
            Files.createFile(home.resolve(file));
        }
        Case test = new Case(
                "a", SourceLanguage.KLEIN, "", List.of("a b", "{src}", "main.py"), "", new Expectation.Exit("", 0));
        Path folder = home.resolve("a case");
        CommandTemplate command =
                CommandTemplate.parse("py main.py build --cp=build/a.jar:x.y {src} -o={out} {out}.tm prog.tm {args}");
        assertThat(new CaseFolder(folder, home, test, ".tm").commandLine(command))
                .containsExactly(
                        "py",
                        home + "/main.py",
                        "build",
                        "--cp=" + home + "/build/a.jar:x.y",
                        folder + "/prog.kln",
                        "-o=" + folder + "/prog.tm",
                        folder + "/prog.tm",
                        "prog.tm",
                        "a b",
                        "{src}",
                        "main.py");
    }
}
