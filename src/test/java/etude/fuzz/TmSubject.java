package etude.fuzz;

import etude.driver.DriverException;
import etude.driver.TargetMachine;
import etude.source.SourceDecoder;
import etude.source.SourceFile;
import etude.source.UnreadableSourceException;
import etude.target.LoadingTarget;
import etude.target.TargetException;
import etude.target.tm.TmTarget;
import java.util.List;
import java.util.OptionalInt;

/** Any bytes are loaded into the TM simulator, or refused with diagnostics. */
final class TmSubject implements Subject {
    @Override
    public List<String> seeds() throws DriverException {
        return CompiledExamples.on(TargetMachine.TM);
    }

    @Override
    public void exercise(byte[] input) throws TargetException {
        SourceFile source;
        try {
            source = SourceDecoder.decode("fuzz.tm", input);
        } catch (UnreadableSourceException refused) {
            return;
        }
        LoadingTarget.Image image = new TmTarget().load(source, input, OptionalInt.of(1024));
        Reports.check(source, image.diagnostics());
    }
}
