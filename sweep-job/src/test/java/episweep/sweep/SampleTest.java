package episweep.sweep;

import static episweep.scenario.Parameter.LEVELS;
import static episweep.scenario.Parameter.Q_EFF;
import static episweep.scenario.Parameter.R0;
import static episweep.scenario.Parameter.ZETA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import episweep.scenario.Scenario;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest extends SweepFixture {
  private static String sample(String method, int count, int seed) {
    return """
        sample:
          method: %s
          count: %d
          seed: %d
          ranges:
            r0: {from: 1, to: 3}
            q_eff: {from: 0, to: 1}
            zeta: {from: 0.01, to: 100, scale: log}
            levels: {from: 2, to: 5}
        """
        .formatted(method, count, seed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "latin_hypercube"})
  void eachSliceOfEachRangeHoldsOnePoint(String method) {
    List<Scenario> points = scenarios(sample(method, 64, 1));
    List<Integer> slices = IntStream.range(0, 64).boxed().toList();

    assertThat(values(points, R0)).map(r0 -> (int) ((r0 - 1) * 32)).hasSameElementsAs(slices);
    assertThat(values(points, ZETA))
        .map(zeta -> (int) ((Math.log10(zeta) + 2) * 16))
        .hasSameElementsAs(slices);
    assertThat(values(points, LEVELS))
        .containsOnly(2.0, 3.0, 4.0, 5.0)
        .filteredOn(l -> l == 5)
        .hasSize(16);
    assertThat(scenarios(sample(method, 64, 2))).doesNotContainAnyElementsOf(points);
  }

  /** Stored results resume only while these hold. They were recorded, not derived. */
  @ParameterizedTest
  @CsvSource({
    "sobol, 1.46511496705, 0.0152986746044",
    "latin_hypercube, 2.17210175026, 93.9924023485"
  })
  void aSeedGivesTheSameBitsForEver(String method, double r0, double zeta) {
    Scenario point = scenarios(sample(method, 10, 42)).get(7);
    assertThat(List.of(point.get(R0), point.get(ZETA))).containsExactly(r0, zeta);
  }

  @Test
  void raisingASobolCountKeepsTheEarlierPoints() {
    assertThat(scenarios(sample("sobol", 100, 1)).subList(0, 37))
        .isEqualTo(scenarios(sample("sobol", 37, 1)));
  }

  @Test
  void aFlagReplacesOneRangeAndLeavesTheOthers() {
    List<Scenario> fixed = scenarios(sample("sobol", 8, 1), "q_eff=0.5");
    assertThat(values(fixed, Q_EFF)).containsOnly(0.5);
    assertThat(values(fixed, R0)).isEqualTo(values(scenarios(sample("sobol", 8, 1)), R0));
  }

  @Test
  void aSampleIsCrossedWithGridAndListAndItsWorkEstimated() {
    write("draws.csv", "gamma\n1\n2\n");
    Sweep sweep =
        read(
            sample("sobol", 256, 1)
                + "    population: {from: 10, to: 1000, scale: log}\n"
                + "grid: {model: [si, sir]}\nscenarios: draws.csv");
    List<Scenario> scenarios = scenarios(sweep);

    assertThat(scenarios.stream().map(Scenario::id).distinct()).hasSize(256 * 4);
    assertThat(sweep.workload().states())
        .isCloseTo(
            scenarios.stream().mapToDouble(s -> sweep.solver().estimate(s).states()).sum(),
            withinPercentage(3));
    assertThat(sweep.workload().largest()).endsWith("sweep.yaml:10: sir, population 1000");
  }

  @Test
  void mistakesAreNamed() {
    assertThat(refusal(sample("latin_hypercube", 1_000_001, 1)))
        .startsWith("sweep.yaml:3: count must be a whole number from 1 to 1000000");
    assertThat(refusal(sample("sobol", 8, 1).replace("  seed: 1\n", "")))
        .isEqualTo("sweep.yaml:2: sample needs the key seed");
    assertThat(refusal(sample("sobol", 8, 1) + "grid: {r0: 2}"))
        .isEqualTo("sweep.yaml:10: r0 is also set by sweep.yaml:6; keep one of them");
    assertThat(refusal(sample("sobol", 8, 1) + "    initial_infected: {from: 1, to: 101}"))
        .startsWith("sweep.yaml:10: initial_infected must be at most the population");
  }
}
