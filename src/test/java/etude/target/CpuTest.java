package etude.target;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CpuTest {
    private static final String HASWELL =
            "sse2 pni ssse3 fma cx16 sse4_1 sse4_2 movbe popcnt xsave avx f16c lahf_lm abm bmi1 avx2 bmi2";

    private static Cpu levelWith(String features) {
        return Cpu.levelWith(List.of(features.split(" ")));
    }

    @Test
    void aLevelNeedsAllItsFeatures() {
        assertThat(levelWith(HASWELL)).isEqualTo(Cpu.X86_64_V3);
        assertThat(levelWith(HASWELL.replace(" avx2", ""))).isEqualTo(Cpu.X86_64);
        assertThat(levelWith(HASWELL + " avx512f avx512cd")).isEqualTo(Cpu.X86_64_V3);
        assertThat(levelWith(HASWELL + " avx512f avx512dq avx512cd avx512bw avx512vl"))
                .isEqualTo(Cpu.X86_64_V4);
    }

    @Test
    void aLevelIncludesOnlyThoseBelowIt() {
        assertThat(Cpu.X86_64_V4.includes(Cpu.X86_64_V3)).isTrue();
        assertThat(Cpu.X86_64.includes(Cpu.X86_64_V3)).isFalse();
    }
}
