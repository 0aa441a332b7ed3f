package etude.runtime;

import etude.driver.Compilation;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.Stage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.target.Outcome;
import etude.target.toolchain.NativeBatch;
import etude.target.toolchain.NativeCode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs some programs on interp, jvm and the native targets of this machine, at both levels. */
final class Everywhere {
    private static final List<Boolean> LEVELS = List.of(false, true);

    private final Map<NativeCode, NativeBatch> batches = new EnumMap<>(NativeCode.class);

    Everywhere(List<Source> programs, Path folder) throws Exception {
        for (NativeCode kind : NativeCode.values()) {
            if (kind.isAvailable()) {
                List<String> texts = new ArrayList<>();
                for (Source program : programs) {
                    for (boolean optimize : LEVELS) {
                        texts.add(text(program, kind, optimize));
                    }
                }
                batches.put(kind, NativeBatch.link(kind, texts, folder));
            }
        }
    }

    /** What one of the programs comes to, by target and level. */
    Map<String, Outcome> run(Source program, List<String> arguments, String stdin) throws Exception {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        for (boolean optimize : LEVELS) {
            String level = optimize ? " -O2" : " -O0";
            for (TargetMachine target : List.of(TargetMachine.INTERP, TargetMachine.JVM)) {
                outcomes.put(target + level, runInJava(program, options(target, optimize), arguments, stdin));
            }
            for (Map.Entry<NativeCode, NativeBatch> batch : batches.entrySet()) {
                String text = text(program, batch.getKey(), optimize);
                outcomes.put(batch.getKey() + level, batch.getValue().run(text, arguments, stdin));
            }
        }
        return outcomes;
    }

    private static Outcome runInJava(Source program, Options options, List<String> arguments, String stdin)
            throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(stdin.getBytes(StandardCharsets.UTF_8)), out, err);
        int status = Compilation.of(program).run(arguments, streams, options);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private static String text(Source program, NativeCode kind, boolean optimize) throws Exception {
        Options options = options(TargetMachine.valueOf(kind.name()), optimize);
        return Compilation.of(program).emit(Stage.ASM, options).text();
    }

    private static Options options(TargetMachine target, boolean optimize) {
        return Options.DEFAULT.withTarget(target).withOptimization(optimize).withVerification(true);
    }
}
