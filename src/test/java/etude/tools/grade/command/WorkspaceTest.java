package etude.tools.grade.command;

import static org.assertj.core.api.Assertions.assertThat;

import etude.target.Outcome;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class WorkspaceTest {
    @ParameterizedTest
    @CsvSource({"POSIX, POSIX", "'', unset"})
    void aCommandGetsTheUsersLocaleAndNotTheLaunchers(String users, String seen) throws Exception {
        ProcessBuilder command = new ProcessBuilder("sh", "-c", "printf %s ${LC_ALL-unset} $ETUDE_USER_LC_ALL");
        command.environment().put("LC_ALL", "C.UTF-8");
        command.environment().put("ETUDE_USER_LC_ALL", users);
        Workspace.restoreLocale(command.environment());
        assertThat(Outcome.of(command.start())).isEqualTo(Outcome.success(seen));
    }
}
