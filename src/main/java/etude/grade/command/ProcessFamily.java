package etude.grade.command;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A process and all that it starts. A child whose parent has ended is no longer a descendant, so two more ways lead to
 * it. The descendants are noted while the process runs. And where there is {@code setsid}, the process leads a session
 * of its own, to which its orphans still belong.
 */
final class ProcessFamily {
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> new File(path).canExecute())
            .findFirst();

    /** In /proc/PID/stat, the name in parentheses is followed by state, parent, group and session. */
    private static final int SESSION_FIELD = 3;

    private final Process leader;
    private final Set<ProcessHandle> noted = new LinkedHashSet<>();

    private ProcessFamily(Process leader) {
        this.leader = leader;
    }

    static ProcessFamily start(ProcessBuilder builder) throws IOException {
        builder.command(
                Stream.concat(SETSID.stream(), builder.command().stream()).toList());
        restoreLocale(builder.environment());
        return new ProcessFamily(builder.start());
    }

    /** The launcher sets LC_ALL for the JVM's sake. A student's compiler has to run as it does in the student's shell. */
    private static void restoreLocale(Map<String, String> environment) {
        String own = environment.remove("ETUDE_USER_LC_ALL");
        if (own != null) {
            environment.compute("LC_ALL", (name, launchers) -> own.isEmpty() ? null : own);
        }
    }

    /** Under {@code setsid}, a program that cannot be started shows only in these statuses and a message. */
    static boolean failedToStart(Execution execution) {
        return (execution.status() == 126 || execution.status() == 127)
                && execution.stderr().startsWith("setsid: ");
    }

    Process leader() {
        return leader;
    }

    synchronized void noteDescendants() {
        noted.removeIf(process -> !process.isAlive());
        if (leader.isAlive()) {
            leader.descendants().forEach(noted::add);
        }
    }

    synchronized void kill() {
        noteDescendants();
        leader.destroyForcibly();
        noted.forEach(ProcessHandle::destroyForcibly);
        // A member may start another just before it dies, so look until no new one turns up.
        List<ProcessHandle> members;
        do {
            members = sessionMembers();
            members.forEach(ProcessHandle::destroyForcibly);
        } while (noted.addAll(members));
        leader.onExit().join();
    }

    private List<ProcessHandle> sessionMembers() {
        return SETSID.isEmpty()
                ? List.of()
                : ProcessHandle.allProcesses().filter(this::isInSession).toList();
    }

    private boolean isInSession(ProcessHandle process) {
        try {
            String stat = Files.readString(Path.of("/proc/" + process.pid() + "/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
            return fields.length > SESSION_FIELD && fields[SESSION_FIELD].equals(Long.toString(leader.pid()));
        } catch (IOException alreadyGone) {
            return false;
        }
    }
}
