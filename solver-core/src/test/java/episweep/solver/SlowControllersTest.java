package episweep.solver;

import static episweep.scenario.Parameter.ACTION_DELAY;
import static episweep.scenario.Parameter.REVIEW_INTERVAL;
import static episweep.scenario.Parameter.SWITCH_COST;
import static episweep.solver.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import episweep.policy.Policy;
import episweep.scenario.BuiltInModel;
import episweep.scenario.DeclaredModel;
import episweep.scenario.ExampleModels;
import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.summary.Summary;
import episweep.summary.UnsolvableException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of any controller with reviews, a delay or a switching cost. */
class SlowControllersTest {
  private static final Solver SOLVER = Solver.standard();
  private static final double ROUNDING = 1 + 1e-12;
  private static final List<Parameter> FRICTIONS =
      List.of(REVIEW_INTERVAL, ACTION_DELAY, SWITCH_COST);
  private static final List<Model> MODELS =
      List.of(
          BuiltInModel.SI,
          BuiltInModel.SIR,
          BuiltInModel.SEIR,
          ExampleModels.named("sirs"),
          ExampleModels.named("sir_bursts"));

  /** Goes through the models, and through the seven ways to have some of the three frictions. */
  static Stream<Scenario> scenarios() {
    return IntStream.range(0, 21).mapToObj(SlowControllersTest::draw);
  }

  private static Scenario draw(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String settings =
        "population=9 levels=3 h_shape=quadratic r0=%s q_eff=%s zeta=%s upsilon=%s discount_rate=%s"
            .formatted(
                random.nextDouble(1.5, 3.5),
                random.nextDouble(0.3, 0.7),
                random.nextDouble(0.5, 2),
                random.nextDouble(0.1),
                random.nextBoolean() ? 0 : 0.03);
    Scenario.Builder builder =
        ExampleModels.scenario(MODELS.get(seed % MODELS.size()), settings).toBuilder();
    for (int k = 0; k < FRICTIONS.size(); k++) {
      builder.set(FRICTIONS.get(k), (((seed % 7 + 1) >> k) & 1) * random.nextDouble(0.1, 2));
    }
    return builder.build();
  }

  private static double costWith(Scenario scenario, Parameter parameter, double value) {
    return SOLVER.solve(scenario.toBuilder().set(parameter, value).build()).optimalCost();
  }

  private static double costScaledBy(Scenario scenario, double waits, double price) {
    Scenario.Builder builder = scenario.toBuilder();
    FRICTIONS.forEach(f -> builder.set(f, (f == SWITCH_COST ? price : waits) * scenario.get(f)));
    return SOLVER.solve(builder.build()).optimalCost();
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theCostLiesBetweenTheFreeOptimumAndTheBestConstantAndReachesEach(Scenario scenario) {
    Summary summary = SOLVER.solve(scenario);
    double free = costScaledBy(scenario, 0, 0);
    double constant = summary.baselines().orElseThrow().bestConstantCost();

    assertThat(summary.optimalCost()).isBetween(free / ROUNDING, constant * ROUNDING);
    assertClose("nearly free", costScaledBy(scenario, 2e-6, 1e-8), free, 1e-6);
    for (Parameter friction : FRICTIONS) {
      assertClose("vast " + friction.key(), costWith(scenario, friction, 1e9), constant, 1e-6);
    }
  }

  /**
   * Holding on until the next review then loses less than a tie, though never acting loses much.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-9, 1e-11, 1e-17})
  void aVeryShortWaitGivesTheRowOfAShortOneOrFailsWithItsName(double wait) {
    String settings = "population=7 levels=2 r0=3 q_eff=0.5 zeta=0.6 initial_infected=2";
    for (Model model : List.of(BuiltInModel.SI, BuiltInModel.SIR)) {
      for (Parameter friction : List.of(REVIEW_INTERVAL, ACTION_DELAY)) {
        Scenario.Builder builder = ExampleModels.scenario(model, settings).toBuilder();
        Summary expected = SOLVER.solve(builder.set(friction, 1e-4).build());
        try {
          Agreement.assertSameParts(
              SOLVER.solve(builder.set(friction, wait).build()), expected, 1e-3);
        } catch (UnsolvableException e) {
          assertThat(wait).isLessThan(1e-5);
          assertThat(e).hasMessageContaining(friction.key());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theCostNeverFallsAsSwitchingGetsDearer(Scenario scenario) {
    double before = 0;
    for (double price : new double[] {0, 0.001, 0.03, 0.2, 1, 10}) {
      double cost = costWith(scenario, SWITCH_COST, price);

      assertThat(cost * ROUNDING).as("at %s", price).isGreaterThanOrEqualTo(before);
      before = cost;
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void noRuleBeatsTheOptimum(Scenario scenario) {
    double optimum = SOLVER.solve(scenario).optimalCost();

    for (String rule :
        List.of("s > 2", "s / N", "i < 4", "1 - u", "if(s > 4, 1, if(s < 2, 0, u))")) {
      double cost = SOLVER.evaluate(scenario, new Policy.Rule(rule)).cost();
      assertThat(cost * ROUNDING).as(rule).isGreaterThanOrEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aRuleThatSpellsOutAThresholdOrAConstantEqualsIt(Scenario scenario) {
    Summary summary =
        SOLVER
            .withThresholds(List.of(0.25))
            .withRules(
                Map.of(
                    "constant", new Policy.Rule("0.5"),
                    "threshold", new Policy.Rule("u_max * (i > floor(0.25 * N))")))
            .solve(scenario);

    double constant = summary.baselines().orElseThrow().constantCosts().get(1);
    assertClose("constant", summary.rules().get(0).cost(), constant, 1e-12);
    assertClose(
        "threshold", summary.rules().get(1).cost(), summary.thresholds().get(0).cost(), 1e-12);
  }

  /** The first event is 1e9 times as fast as the others, so a wait is not short beside it. */
  private static Scenario withAFastStart(String costScale, String waning, String settings) {
    Model model =
        DeclaredModel.builder("fast_start")
            .compartments(List.of("s", "e", "i", "r"))
            .infected(List.of("e", "i"))
            .initial("e", "1")
            .initial("i", "1")
            .event("e", "i", "1e9 * e")
            .event("s", "i", "r0 * gamma * s * i / N * h")
            .event("i", "r", "gamma * i")
            .event("r", "s", waning + " * r")
            .cost(costScale + " * (i + zeta * i * z)")
            .build();
    return ExampleModels.scenario(model, "population=5 levels=3 r0=3 zeta=0.6 " + settings);
  }

  /** The cases go to backward induction, to its fallback, and to policy iteration. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, review_interval",
    "1, 0, action_delay",
    "1e40, 0, review_interval",
    "1e40, 0, action_delay",
    "1, 0.05, action_delay"
  })
  void aFastStartDoesNotHideAVeryShortWait(String costScale, String waning, String wait) {
    Scenario scenario = withAFastStart(costScale, waning, wait + "=1e-13");

    assertThatExceptionOfType(UnsolvableException.class)
        .isThrownBy(() -> SOLVER.solve(scenario))
        .withMessageContainingAll(wait, "e = 0");
  }

  /**
   * A price keeps the actions from tying, but holding on until the next review loses next to
   * nothing.
   */
  @Test
  void veryFrequentReviewsGiveTheSameResultInAnyUnitOfCost() {
    Summary usual =
        SOLVER.solve(withAFastStart("1", "0", "review_interval=1e-13 switch_cost=0.01"));
    Summary vast =
        SOLVER.solve(withAFastStart("1e40", "0", "review_interval=1e-13 switch_cost=1e38"));

    assertThat(usual.expectedChanges().orElseThrow()).isPositive();
    assertClose("cost", vast.optimalCost(), 1e40 * usual.optimalCost(), 1e-12);
    assertClose(
        "changes",
        vast.expectedChanges().orElseThrow(),
        usual.expectedChanges().orElseThrow(),
        1e-12);
  }

  @Test
  void aFastActionDoesNotHideAVeryShortWait() {
    Scenario scenario =
        ExampleModels.scenario(
            ExampleModels.sir().event("i", "r", 1, "1e6 * u", "3").build(),
            "population=7 levels=2 r0=3 initial_infected=2 review_interval=1e-11");

    assertThatExceptionOfType(UnsolvableException.class)
        .isThrownBy(() -> SOLVER.solve(scenario))
        .withMessageContaining("review_interval");
  }
}
