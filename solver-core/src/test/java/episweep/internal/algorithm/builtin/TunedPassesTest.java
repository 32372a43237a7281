package episweep.internal.algorithm.builtin;

import static episweep.solver.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Total;
import episweep.internal.model.Measure.Standard;
import episweep.internal.numeric.WideDouble;
import episweep.policy.Policy;
import episweep.scenario.BuiltInModel;
import episweep.scenario.ExampleModels;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.summary.Baselines;
import episweep.summary.PolicyRun;
import episweep.summary.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TunedPassesTest {
  private static final String SCENARIOS =
      "episweep.internal.algorithm.builtin.AwkwardScenarios#all";
  private static final List<Double> THRESHOLDS = List.of(0.0, 0.25, 0.5, 1.0);
  private static final double ROUNDING = 2e-13;

  @ParameterizedTest
  @MethodSource({SCENARIOS, "longerThanATile"})
  void equalThePlainPasses(Scenario scenario) {
    Summary tuned = Solver.standard().withPolicies(true).withThresholds(THRESHOLDS).solve(scenario);
    PlainPasses plain = new PlainPasses(scenario);

    assertClose("optimum", tuned.optimalCost(), plain.optimalCost, ROUNDING);
    assertThat(tuned.policy().orElseThrow().stream().map(TunedPassesTest::text))
        .containsExactlyElementsOf(plain.runs);
    Baselines baselines = tuned.baselines().orElseThrow();
    int top = scenario.controls().count() - 1;
    for (int level : new int[] {0, top / 2, top}) {
      assertClose(
          "constant",
          baselines.constantCosts().get(level),
          plain.pass((s, e, i) -> level, plain::cost),
          ROUNDING);
    }
    assertClose(
        "duration",
        baselines.expectedDuration(),
        plain.pass(plain::optimalLevel, (s, i, level) -> 1),
        ROUNDING);
    double infections = plain.pass(plain::optimalLevel, plain::infectionRate);
    // A number below the normal range has fewer digits to agree in.
    assertClose(
        "infections", baselines.expectedInfections() + 1e-290, infections + 1e-290, ROUNDING);
    for (int rule = 0; rule < THRESHOLDS.size(); rule++) {
      double limit = THRESHOLDS.get(rule) * scenario.population();
      assertClose(
          "threshold",
          tuned.thresholds().get(rule).cost(),
          plain.pass((s, e, i) -> i > limit ? top : 0, plain::cost),
          ROUNDING);
    }
  }

  static Stream<Scenario> longerThanATile() {
    return Stream.of("upsilon=0.02 initial_infected=3", "q_eff=1e-13 zeta=0 initial_infected=2060")
        .map(values -> "population=%d r0=3 levels=3 %s".formatted(SirPass.TILE + 70, values))
        .map(values -> ExampleModels.scenario(BuiltInModel.SIR, values));
  }

  private static String text(PolicyRun run) {
    return run.compartments().getOrDefault("s", 0)
        + " "
        + run.compartments().getOrDefault("e", 0)
        + " "
        + run.iFrom()
        + " "
        + run.iTo()
        + " "
        + run.u();
  }

  @Test
  void theVectorKernelGivesTheBitsOfTheScalarOne() {
    assertThat(BuiltInPasses.isVectorised()).isTrue();
    AwkwardScenarios.all()
        .forEach(
            scenario ->
                assertThat(bits(scenario, LaneKernel.FASTEST))
                    .as("%s", scenario)
                    .isEqualTo(bits(scenario, new ScalarKernel())));
  }

  private static List<String> bits(Scenario scenario, LaneKernel kernel) {
    List<Total> totals = new ArrayList<>();
    for (int level = 0; level < scenario.controls().count(); level++) {
      totals.add(new Total(new Policy.Constant(level), Standard.COST));
    }
    THRESHOLDS.forEach(p -> totals.add(new Total(new Policy.Threshold(p), Standard.COST)));
    totals.add(new Total(new Policy.Optimal(), Standard.INFECTIONS));
    totals.add(new Total(new Policy.Optimal(), Standard.DURATION));
    return new BuiltInPasses(Execution.PLAIN, (states, lanes) -> kernel)
        .solve(new Problem(scenario, 1e-9, 1, true, false, totals)).totals().stream()
            .map(WideDouble::toString)
            .toList();
  }

  @Test
  void theScenariosCanShowViolationsRelaxationsAndTies() {
    List<Summary> all = AwkwardScenarios.all().map(Solver.standard()::solve).toList();

    assertThat(all)
        .filteredOn(summary -> summary.structure().violations() > 0)
        .hasSizeGreaterThan(20);
    assertThat(all)
        .filteredOn(summary -> summary.structure().relaxations() > 0)
        .hasSizeGreaterThan(20);
    assertThat(all)
        .filteredOn(
            summary ->
                summary.baselines().orElseThrow().constantCosts().stream().distinct().count() == 1)
        .hasSizeGreaterThan(5);
  }
}
