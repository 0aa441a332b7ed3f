package etude.process;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A process and all that it starts. A child whose parent has ended is no longer a descendant, so it is found in two
 * other ways. The descendants are noted while the process runs. And where there is {@code setsid}, the process can lead
 * a session of its own, to which its orphans still belong.
 */
public final class ProcessFamily {
    /** Empty where there is none. */
    private static final String SETSID = findSetsid();

    /** In /proc/PID/stat, the name in parentheses is followed by state, parent, group and session. */
    private static final int SESSION_FIELD = 3;

    private final Process leader;
    private final boolean hasSession;
    private final Set<ProcessHandle> noted = new LinkedHashSet<>();

    private ProcessFamily(Process leader, boolean hasSession) {
        this.leader = leader;
        this.hasSession = hasSession;
    }

    /** Starts a process that shares our terminal. */
    static ProcessFamily start(ProcessBuilder builder) throws IOException {
        return new ProcessFamily(builder.start(), false);
    }

    static ProcessFamily startInSession(ProcessBuilder builder) throws IOException {
        if (!SETSID.isEmpty()) {
            List<String> command = new ArrayList<>(builder.command());
            command.add(0, SETSID);
            builder.command(command);
        }
        return new ProcessFamily(builder.start(), !SETSID.isEmpty());
    }

    private static String findSetsid() {
        for (String path : List.of("/usr/bin/setsid", "/bin/setsid")) {
            if (new File(path).canExecute()) {
                return path;
            }
        }
        return "";
    }

    /** Under {@code setsid}, a program that cannot be started shows only in these statuses and a message. */
    public static boolean failedToStart(int status, String stderr) {
        return (status == 126 || status == 127) && stderr.startsWith("setsid: ");
    }

    public Process leader() {
        return leader;
    }

    public synchronized void noteDescendants() {
        noted.removeIf(process -> !process.isAlive());
        if (leader.isAlive()) {
            leader.descendants().forEach(noted::add);
        }
    }

    synchronized void kill() {
        if (!hasSession && !leader.isAlive() && noted.isEmpty()) {
            return;
        }
        noteDescendants();
        // The process's own method would also close its pipes, which may still hold output.
        leader.toHandle().destroyForcibly();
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
        return !hasSession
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
