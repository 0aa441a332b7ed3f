package etude.fuzz;

import etude.front.FrontEnd;
import etude.front.FrontEnds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A part of Etude that reads untrusted text, and what must hold whatever that text is. */
interface Subject {
    /** Valid and nearly valid inputs, for a fuzzer to start from. */
    List<String> seeds() throws Exception;

    /** Throws only if Etude has a bug. */
    void exercise(byte[] input) throws Exception;

    static Map<String, Subject> all() {
        Map<String, Subject> subjects = new LinkedHashMap<>();
        for (FrontEnd language : FrontEnds.ALL) {
            subjects.put(language.name(), new FrontEndSubject(language));
        }
        subjects.put("ir", new IrSubject());
        subjects.put("tm", new TmSubject());
        subjects.put("riscv", new RiscvSubject());
        return subjects;
    }
}
