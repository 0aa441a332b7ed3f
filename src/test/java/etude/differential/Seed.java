package etude.differential;

import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.target.Cpu;
import etude.tools.generate.Generator;
import etude.tools.generate.GeneratorConfig;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Names one random program, and decides how it is tried. Every run treats a seed alike, so a difference can be found
 * again from the seed alone. The divisors below have no common factor, so that every combination occurs.
 *
 * @param size the generator's size
 */
record Seed(SourceLanguage language, long number, int size) {
    /** The seeds with {@code count} numbers from {@code first} on, ordered by number. */
    static List<Seed> range(long first, int count, int size, Collection<SourceLanguage> languages) {
        List<Seed> seeds = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (SourceLanguage language : languages) {
                seeds.add(new Seed(language, first + i, size));
            }
        }
        return seeds;
    }

    /** Stands in for the seed of a program that was not generated. */
    static Seed onEveryTarget(SourceLanguage language) {
        return new Seed(language, 1, GeneratorConfig.DEFAULT_SIZE);
    }

    /** Most programs are aimed at the optimizer. The others have no input, so they exercise constant folding. */
    GeneratorConfig generatorConfig() {
        return new GeneratorConfig(language, size, true, number % 5 != 0, Set.of());
    }

    Generator.Result generate() {
        return Generator.run(generatorConfig(), number);
    }

    /** Whether native code collects its garbage at every allocation. */
    boolean stressesCollector() {
        return number % 2 == 0;
    }

    /** Clang and unoptimized code cost the most, so they get only a share of the programs. So does the host's level. */
    List<Configuration> configurations(Collection<TargetMachine> targets) {
        List<Configuration> configurations = new ArrayList<>();
        for (TargetMachine target : language.targets()) {
            if (targets.contains(target) && (target != TargetMachine.LLVM || Math.floorMod(number, 7) == 1)) {
                if (target != TargetMachine.INTERP && number % 3 == 0) {
                    configurations.add(new Configuration(target, false));
                }
                configurations.add(new Configuration(target, true));
            }
        }
        if (Math.floorMod(number, 11) < 4 && Cpu.hostIsX86()) {
            Cpu level = Cpu.hostLevel();
            configurations.replaceAll(configuration -> configuration.on(level));
        }
        return configurations;
    }

    @Override
    public String toString() {
        return language + " seed " + number + (size == GeneratorConfig.DEFAULT_SIZE ? "" : " of size " + size);
    }
}
