package episweep.sweep;

import static episweep.scenario.Parameter.POPULATION;
import static episweep.scenario.Parameter.R0;
import static episweep.scenario.Parameter.ZETA;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import episweep.scenario.Scenario;
import episweep.summary.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GridTest extends SweepFixture {
  @Test
  void stepsAreDecimalAndIncludeTheEnd() {
    assertThat(values(scenarios("grid: {r0: {from: 0.1, to: 0.3, step: 0.1}}"), R0))
        .containsExactly(0.1, 0.2, 0.3);
    assertThat(values(scenarios("grid: {r0: {from: 1.1, to: 3.5, step: 0.1}}"), R0))
        .hasSize(25)
        .contains(1.4, 2.3, 3.5);
    assertThat(values(scenarios("grid: {r0: {from: 1, to: 2, step: 0.4}}"), R0))
        .containsExactly(1.0, 1.4, 1.8);
  }

  @Test
  void countedRangesHaveExactEndsAndTwelveDigitsBetween() {
    assertThat(
            values(
                scenarios("grid: {r0: 2, zeta: {from: 0.1, to: 100, count: 13, scale: log}}"),
                ZETA))
        .hasSize(13)
        .startsWith(0.1, 0.177827941004)
        .contains(1.0, 10.0, 100.0);
    assertThat(values(scenarios("grid: {r0: {from: 0, to: 1.0000000000001, count: 4}}"), R0))
        .containsExactly(0.0, 0.333333333333, 0.666666666667, 1.0000000000001);
  }

  @Test
  void countedWholeNumbersAreRoundedAndKeptOnce() {
    assertThat(
            values(
                scenarios("grid: {r0: 2, population: {from: 2, to: 6, count: 7, scale: log}}"),
                POPULATION))
        .containsExactly(2.0, 3.0, 4.0, 5.0, 6.0);
  }

  @Test
  void eachScenarioAppearsOnce() {
    assertThat(scenarios("grid: {r0: [2, 2.0, 200%, {from: 1, to: 2, step: 1}]}")).hasSize(2);
    assertThat(scenarios("grid: {r0: 2, zeta: [0, -0.0], model: [si, SIS]}")).hasSize(1);
    assertThat(scenarios("grid: {r0: 2, model: [sir, seir], epsilon: [0.1, 0.2, 0.3]}")).hasSize(4);
    assertThat(scenarios("grid: {r0: 2, h_shape: [linear, Linear, 1-u, '1 - u']}")).hasSize(2);
  }

  static IntStream seeds() {
    return IntStream.range(0, 100);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aUnionHoldsTheScenariosOfItsGrids(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> grids = IntStream.range(0, 4).mapToObj(grid -> randomGrid(random)).toList();
    Set<Scenario> expected = new HashSet<>();
    grids.forEach(grid -> expected.addAll(scenarios("grid: " + grid)));

    Sweep union = read("grid: " + grids);
    List<Scenario> scenarios = scenarios(union);

    assertThat(new HashSet<>(scenarios)).isEqualTo(expected);
    assertThat(scenarios).hasSameSizeAs(expected).hasSize((int) union.workload().scenarios());
    long next = 0;
    for (Stratum stratum : union.strata().orElseThrow()) {
      assertThat(stratum.from()).isEqualTo(next);
      next += stratum.count();
      assertThat(union.solver().estimate(scenarios.get((int) next - 1)).seconds())
          .isCloseTo(stratum.secondsEach(), withinPercentage(1e-9));
    }
    assertThat(next).isEqualTo(scenarios.size());
    assertThat(union.workload().states())
        .isEqualTo(scenarios.stream().mapToDouble(s -> union.solver().estimate(s).states()).sum());
  }

  private static String randomGrid(SplittableRandom random) {
    Map<String, List<String>> choices =
        new TreeMap<>(
            Map.of(
                "model", List.of("sir", "sis", "seir"),
                "population", List.of("100", "50"),
                "epsilon", List.of("0.5", "1"),
                "zeta", List.of("1", "2", "3"),
                "h_shape", List.of("linear", "cubic")));
    List<String> axes = new ArrayList<>();
    axes.add("r0: {from: 1, to: %d, step: 1}".formatted(random.nextInt(1, 4)));
    choices.forEach(
        (key, values) -> {
          List<String> some = values.stream().filter(value -> random.nextBoolean()).toList();
          if (!some.isEmpty()) {
            axes.add(key + ": " + some);
          }
        });
    axes.add(List.of("", "", "", "label: a", "initial_prevalence: 0.02").get(random.nextInt(5)));
    return axes.stream().collect(joining(", ", "{", "}"));
  }

  @Test
  void anOverlapThatHangsOnTheDefaultStartHasNoStrata() {
    assertThat(read("grid: [{r0: 2}, {r0: 2, initial_infected: 2}]").strata()).isEmpty();
    assertThat(read("grid: [{r0: 2}, {r0: 3, initial_infected: 2}]").strata()).isPresent();
  }

  @Test
  void aHugeGridIsDecodedWithoutBeingListed() {
    Sweep sweep =
        read(
            "grid: {r0: {from: 0, to: 1, count: 100000001}, population: {from: 2, to: 9001, step: 1}}");
    ScenarioSpace space = space(sweep);
    LongFunction<Scenario> decoder = space.decoder(HADOOP);

    assertThat(space.size()).isEqualTo(900_000_009_000L);
    assertThat(sweep.strata().orElseThrow()).hasSizeLessThan(2_000);
    assertThat(decoder.apply(space.size() - 1).toString()).contains("population=9001 r0=1 ");
    assertThat(decoder.apply(3).toString()).contains("population=2 r0=3e-8 ");
    double states = IntStream.rangeClosed(2, 9001).mapToDouble(n -> n * (n + 1.0) / 2).sum();
    assertThat(sweep.workload().states()).isCloseTo(states * 100_000_001, withinPercentage(0.1));
    assertThat(sweep.workload().largest()).endsWith("sweep.yaml:1: sir, population 9001");
  }

  @Test
  void flagsReplaceKeysInEveryGridAndSettings() {
    Sweep sweep =
        read(
            "grid: [{r0: 9, initial_infected: 3}, {r0: 8}]\nthresholds: 0.5",
            "R0=1.5,2.5",
            "zeta=0.1:0.3:0.1",
            "initial-prevalence=10%",
            "h_shape=max(0, 1 - u)",
            "thresholds=0.1,0.02");
    List<Scenario> scenarios = scenarios(sweep);

    assertThat(scenarios).hasSize(6).allMatch(scenario -> scenario.initialInfected() == 10);
    assertThat(values(scenarios, R0)).containsOnly(1.5, 2.5);
    assertThat(values(scenarios, ZETA)).containsOnly(0.1, 0.2, 0.3);
    assertThat(sweep.solver().thresholds()).containsExactly(0.02, 0.1);
  }

  @Test
  void flagsStandInForAFile() {
    Sweep sweep =
        SweepReader.read(
            null, List.of("r0={from: 1, to: 100, count: 3, scale: log}"), () -> HADOOP);
    assertThat(values(scenarios(sweep), R0)).containsExactly(1.0, 10.0, 100.0);
    assertThat(sweep.origin().file()).isEmpty();
  }

  @Test
  void settingsReachTheSolver() {
    Sweep sweep =
        read(
            """
            grid: {r0: 2}
            method: Textbook
            tolerance: 1e-6
            max_iterations: 1e4
            baselines: no
            policies: true
            """);
    assertThat(sweep.solver())
        .extracting(
            s -> s.method(),
            s -> s.tolerance(),
            s -> s.maxIterations(),
            s -> s.baselines(),
            s -> s.policies())
        .containsExactly(Method.TEXTBOOK, 1e-6, 10_000L, false, true);
  }

  @Test
  void localFilesNeedNoHadoop() {
    write("draws.csv", "r0\n2\n");
    Sweep sweep =
        SweepReader.read(
            write("sweep.yaml", "scenarios: draws.csv"),
            List.of(),
            () -> {
              throw new AssertionError("Hadoop was started");
            });
    assertThat(sweep.workload().scenarios()).isEqualTo(1);
  }

  @Test
  void aUriIsReadThroughHadoopWithItsList() {
    write("draws.csv", "r0\n2\n3\n");
    String uri = "file://" + write("sweep.yaml", "scenarios: draws.csv");
    assertThat(values(scenarios(SweepReader.read(uri, List.of(), () -> HADOOP)), R0))
        .containsExactly(2.0, 3.0);
  }
}
