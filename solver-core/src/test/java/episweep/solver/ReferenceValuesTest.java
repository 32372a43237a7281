package episweep.solver;

import static episweep.scenario.Parameter.GAMMA;
import static episweep.scenario.Parameter.INITIAL_INFECTED;
import static episweep.scenario.Parameter.LEVELS;
import static episweep.scenario.Parameter.POPULATION;
import static episweep.scenario.Parameter.Q_EFF;
import static episweep.scenario.Parameter.R0;
import static episweep.scenario.Parameter.U_MAX;
import static episweep.solver.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import episweep.scenario.BuiltInModel;
import episweep.scenario.Scenario;
import episweep.summary.Baselines;
import episweep.summary.PolicyStructure;
import episweep.summary.Summary;
import episweep.summary.ThresholdCost;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceValuesTest {
  private static final Solver SOLVER = Solver.standard().withThresholds(List.of(0.02, 0.1));

  @ParameterizedTest
  @MethodSource("episweep.solver.ReferenceRow#all")
  void matchesEveryColumn(ReferenceRow row) {
    Summary summary = SOLVER.solve(row.scenario());
    PolicyStructure structure = summary.structure();
    Baselines baselines = summary.baselines().orElseThrow();

    assertThat(structure.decisionStates()).isEqualTo(row.count("decision_states"));
    assertThat(structure.violations()).isEqualTo(row.count("violations"));
    assertThat(structure.relaxations()).isEqualTo(row.count("relaxations"));
    String pastHerd = "interventions_past_herd_immunity";
    assertThat(structure.interventionsPastHerdImmunity())
        .isEqualTo(row.has(pastHerd) ? OptionalLong.of(row.count(pastHerd)) : OptionalLong.empty());
    double regret = row.number("constant_regret");
    assertThat(baselines.constantRegret()).isCloseTo(regret, within(1e-9 * Math.max(1, regret)));
    Map.ofEntries(
            Map.entry("optimal_cost", summary.optimalCost()),
            Map.entry("log10_optimal_cost", summary.log10OptimalCost()),
            Map.entry("u_initial", summary.uInitial()),
            Map.entry("r_initial", summary.rInitial()),
            Map.entry("max_violation", structure.maxViolation()),
            Map.entry("constancy", structure.constancy()),
            Map.entry("intervention_share", structure.interventionShare()),
            Map.entry("max_intervention_prevalence", structure.maxInterventionPrevalence()),
            Map.entry("best_constant_u", baselines.bestConstantU()),
            Map.entry("best_constant_cost", baselines.bestConstantCost()),
            Map.entry("no_control_cost", baselines.noControlCost()),
            Map.entry("expected_infections", baselines.expectedInfections()),
            Map.entry("expected_duration", baselines.expectedDuration()),
            Map.entry("threshold_cost_0.02", summary.thresholds().get(0).cost()),
            Map.entry("threshold_cost_0.1", summary.thresholds().get(1).cost()))
        .forEach((column, value) -> assertClose(column, value, row.number(column), 1e-9));
    if (Double.isFinite(summary.optimalCost())) {
      for (ThresholdCost rule : summary.thresholds()) {
        double expected =
            row.number("threshold_cost_" + rule.prevalence()) / row.number("optimal_cost");
        assertClose("ratio", rule.ratio(), expected, 1e-9);
      }
    }
  }

  @Test
  void agreesWithPrism() {
    Scenario sir =
        Scenario.builder().set(POPULATION, 1000).set(R0, 3.5).set(INITIAL_INFECTED, 2).build();
    Scenario si = Scenario.builder().model(BuiltInModel.SI).set(R0, 3.5).set(Q_EFF, 0.3).build();

    assertClose("explicit engine", SOLVER.solve(sir).optimalCost(), 40.5243172033, 1e-9);
    assertClose("exact arithmetic", SOLVER.solve(si).optimalCost(), 1.47715721426e15, 1e-9);
  }

  @Test
  void agreesWithTheScriptOfThePapersAuthors() {
    Summary summary =
        SOLVER.solve(
            Scenario.builder()
                .set(POPULATION, 50)
                .set(R0, 3.5)
                .set(Q_EFF, 1)
                .set(U_MAX, 0.8)
                .set(LEVELS, 2)
                .set(INITIAL_INFECTED, 2)
                .build());

    PolicyStructure structure = summary.structure();
    assertThat(structure.interventionShare())
        .isEqualTo(410.0 / (double) structure.decisionStates());
    assertThat(summary.optimalCost()).isCloseTo(28.43283, within(5e-6));
  }

  @Test
  void agreesWithTheFinalSizeOfBlackAndRoss() {
    Summary summary =
        SOLVER.solve(
            Scenario.builder()
                .set(POPULATION, 10)
                .set(R0, 20.0 / 9)
                .set(GAMMA, 1)
                .set(Q_EFF, 0)
                .set(INITIAL_INFECTED, 1)
                .build());

    // The source prints four decimals of 4.96269, cut off rather than rounded.
    assertThat(summary.optimalCost()).isBetween(4.9626, 4.9627);
    assertThat(summary.baselines().orElseThrow().expectedInfections() + 1)
        .isBetween(4.9626, 4.9627);
  }
}
