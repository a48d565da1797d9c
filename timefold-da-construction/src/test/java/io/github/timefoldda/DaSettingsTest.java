package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.timefoldda.internal.routing.Options;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaSettingsTest {

    @Test
    void textAndTypedSettingsReachTheEngineAlike() {
        DaSettings typed = DaSettings.defaults()
                .withPolishEffort(2.5)
                .withPolishTime(Duration.ofMillis(1500))
                .withThreadCount(3)
                .withVelocity(0.5)
                .withPreset(DaSettings.Preset.PAPER)
                .withWindowDistance(DaSettings.WindowDistance.MIDPOINT)
                .withClusterCount(7);
        Map<String, String> text = Map.of(
                "polishEffort",
                "2.5",
                "polishTime",
                "1.5s",
                "threadCount",
                " 3 ",
                "velocity",
                "0.5",
                "preset",
                "Paper",
                "windowDistance",
                "midpoint",
                "clusterCount",
                "7");

        assertThat(DaSettings.of(text)).isEqualTo(typed).isNotEqualTo(DaSettings.defaults());
        assertThat(DaSettings.names()).containsExactlyInAnyOrderElementsOf(text.keySet());
        assertThat(typed.toOptions()).isEqualTo(new Options(true, 2.5, Duration.ofMillis(1500), 3, 0.5, false, 7));
    }

    @Test
    void theDefaultsLeaveEveryChoiceToTheEngine() {
        assertThat(DaSettings.defaults().toOptions())
                .isEqualTo(new Options(false, 1, null, Runtime.getRuntime().availableProcessors(), null, null, null));
    }

    @ParameterizedTest
    @CsvSource({
        "velocity,2,auto",
        "threadCount,1,auto",
        "clusterCount,4,AUTO",
        "polishTime,1s,none",
        "windowDistance,window,auto"
    })
    void aSettingCanBeResetAndLeavesTheOriginalAlone(String name, String value, String reset) {
        DaSettings changed = DaSettings.defaults().with(name, value);

        assertThat(changed.with(name, reset)).isEqualTo(DaSettings.defaults()).isNotEqualTo(changed);
    }

    @ParameterizedTest
    @CsvSource({"500ms,PT0.5S", "2 s,PT2S", "1m,PT1M", "1h,PT1H", "PT3S,PT3S"})
    void readsDurations(String text, Duration expected) {
        assertThat(DaSettings.defaults().with("polishTime", text).polishTime()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "polishEffort,-1", "polishEffort,NaN", "polishEffort,1f", "polishEffort,'1,5'", "polishTime,5",
                "polishTime,PT-1S",
        "threadCount,0", "threadCount,1.5", "velocity,-2", "velocity,fast", "preset,best", "windowDistance,near",
        "clusterCount,0", "clusterCount,99999999999"
    })
    void aBadValueIsNamedWithItsSetting(String name, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DaSettings.defaults().with(name, value))
                .withMessageContainingAll(name, value, "\nMaybe ");
    }

    @Test
    void anUnknownSettingListsTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DaSettings.of(Map.of("polish", "1")))
                .withMessageContainingAll("(polish)", "polishEffort");
    }
}
