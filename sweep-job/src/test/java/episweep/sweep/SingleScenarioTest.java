package episweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.policy.Policy;
import episweep.summary.Method;
import episweep.sweep.file.ScenarioFlags;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SingleScenarioTest extends SweepFixture {
  private static final Map<String, String> R0 = Map.of("r0", "2");

  private static SingleScenario flags(
      Map<String, String> values, Map<String, String> settings, String file) {
    return SingleScenario.read(
        new ScenarioFlags(values, settings, List.of(), List.of(), List.of()), file, () -> HADOOP);
  }

  private static SingleScenario withRules(String file, String... rules) {
    ScenarioFlags flags =
        new ScenarioFlags(
            Map.of("r0", "2", "on", "7"),
            Map.of(),
            List.of("full=u == 1"),
            List.of(rules),
            List.of("off=2"));
    return SingleScenario.read(flags, file, () -> HADOOP);
  }

  @Test
  void flagsGiveTheScenarioThatAFileWould() {
    SingleScenario read =
        flags(
            Map.of("model", "sirs", "r0", "2", "q_eff", "50%", "omega", ".3"),
            Map.of("method", "textbook", "thresholds", "10%,0.02"),
            write("models.yaml", SIRS));
    assertThat(read.scenario())
        .isEqualTo(scenarios(SIRS + "grid: {model: sirs, r0: 2, q_eff: 0.5, omega: 0.3}").get(0));
    assertThat(read.solver().method()).isEqualTo(Method.TEXTBOOK);
    assertThat(read.solver().thresholds()).containsExactly(0.02, 0.1);
    assertThat(read.notes()).isEmpty();
  }

  @Test
  void aMistakeInAFlagNamesTheFlag() {
    String models = write("models.yaml", SIRS);
    assertThat(refusal(() -> flags(Map.of("q_eff", "8"), Map.of(), null)))
        .startsWith("--q-eff: q_eff must be between 0 and 1");
    assertThat(refusal(() -> flags(Map.of(), Map.of(), null))).startsWith("--r0: r0 is required");
    assertThat(refusal(() -> flags(Map.of("r0", "2", "omega", "1"), Map.of(), models)))
        .isEqualTo("--omega: model sir has no parameter omega");
    assertThat(refusal(() -> flags(R0, Map.of("max_iterations", "0"), null)))
        .startsWith("--max-iterations: max_iterations must be a whole number from 1");
  }

  @Test
  void flagsAddToTheRulesAndMeasuresOfAFile() {
    String file =
        write(
            "rules.yaml",
            "measures: {load: i}\nrules: {a: i > on, b: 0}\nrule_parameters: {on: 10}");
    SingleScenario read = withRules(file, "b={u: i > off}");
    assertThat(read.solver().measures()).isEqualTo(Map.of("load", "i", "full", "u == 1"));
    assertThat(read.solver().rules())
        .isEqualTo(Map.of("a", new Policy.Rule("i > on"), "b", new Policy.Rule("i > off")));
    assertThat(read.scenario().ruleParameters()).isEqualTo(Map.of("on", 7.0, "off", 2.0));
    assertThat(refusal(() -> withRules(file, "c=e > 1")))
        .startsWith("--rule c: rule c, character 1: in model sir, unknown name e");
    assertThat(refusal(() -> withRules(file, "i >= 1"))).startsWith("--rule: expected a name");
  }

  @Test
  void whatIsNotTakenFromTheFileIsSaid() {
    String file = write("models.yaml", SIRS + "grid: {model: sirs, r0: 3}\nthresholds: 0.1");
    assertThat(flags(R0, Map.of(), file).notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("sir is solved", "add --model sirs"),
            note -> assertThat(note).contains("models.yaml: not used here: grid, thresholds."));
    assertThat(flags(Map.of("r0", "2", "model", "sir"), Map.of(), file).notes()).hasSize(1);
  }
}
