package etude.tools.grade.planted;

import etude.driver.SourceLanguage;
import etude.driver.Tables;
import etude.front.Analysis;
import etude.front.LanguageOptions;
import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.source.SourceFile;
import etude.target.Invocation;
import etude.target.interp.InterpTarget;
import etude.tools.grade.Case;
import etude.tools.grade.CompilerUnderTest;
import etude.tools.grade.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;

/**
 * Etude's own front end and interpreter with a bug between them. Like a student's compiler, it sees only the text of a
 * program. It rejects no valid one, so a bug has to be found by what the program does.
 */
record PlantedCompiler(Misreadings.Misreading misreading, Mistranslations.Mistranslation mistranslation)
        implements CompilerUnderTest {
    /** A bug can make a loop endless. Counting blocks, and not seconds, keeps the outcome the same on every machine. */
    private static final long MOST_BLOCKS = 20_000;

    private static final String OUT_OF_TIME = "out of time";

    @Override
    public Outcome attempt(Case test) {
        Analysis analysis = analyse(test.language(), test.source());
        if (!analysis.isAccepted()) {
            return new Outcome.Rejected(analysis.diagnostics().toString());
        }
        String text = Misreadings.apply(misreading, test.language(), analysis);
        Analysis misread = text.equals(test.source()) ? analysis : analyse(test.language(), text);
        return run(translate(misread.isAccepted() ? misread : analysis));
    }

    /**
     * Only operators and calls are mistranslated. Code that a front end adds itself, such as the test of a for loop, is
     * not.
     */
    private Program translate(Analysis analysis) {
        BitSet written = new BitSet();
        Misreadings.nodes(analysis.tree())
                .filter(node -> node.label().equals("Binary") || node.label().equals("Call"))
                .forEach(node -> written.set(node.span().start(), node.span().end()));
        Mistranslations.Mistranslation fault = (instruction, emitter) ->
                written.get(instruction.span().start()) ? mistranslation.translate(instruction, emitter) : instruction;
        Program program = analysis.lower();
        Global blocksRun = program.newGlobal("blocks.run", Primitive.I64);
        for (Function function : program.functions()) {
            for (Block block : function.blocks()) {
                Mistranslations.apply(fault, block);
                limit(block, blocksRun);
            }
        }
        return program;
    }

    private static Analysis analyse(SourceLanguage language, String text) {
        return Tables.frontEndOf(language)
                .analyse(new SourceFile("test" + language.extension(), text), LanguageOptions.DEFAULT);
    }

    private static void limit(Block block, Global blocksRun) {
        Instruction terminator = block.removeTerminator();
        Emitter emitter = new Emitter(block, terminator.span());
        Value count = emitter.binary(Opcode.ADD, emitter.getGlobal(blocksRun), 1);
        emitter.setGlobal(blocksRun, count);
        emitter.check(emitter.binary(Opcode.LT, count, MOST_BLOCKS), OUT_OF_TIME);
        emitter.append(terminator);
    }

    private static Outcome run(Program program) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            int status = new InterpTarget()
                    .run(program, new Invocation(List.of(), InputStream.nullInputStream(), out, err, false));
            String messages = err.toString(StandardCharsets.UTF_8);
            return messages.contains(OUT_OF_TIME)
                    ? new Outcome.TimedOut(Outcome.Phase.RUNNING)
                    : new Outcome.Finished(out.toString(StandardCharsets.UTF_8), messages, status);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
