package episweep.solver;

import static episweep.scenario.Parameter.BASE_COST;
import static episweep.scenario.Parameter.GAMMA;
import static episweep.scenario.Parameter.INITIAL_INFECTED;
import static episweep.scenario.Parameter.LEVELS;
import static episweep.scenario.Parameter.POPULATION;
import static episweep.scenario.Parameter.Q_EFF;
import static episweep.scenario.Parameter.R0;
import static episweep.scenario.Parameter.UPSILON;
import static episweep.scenario.Parameter.ZETA;
import static episweep.solver.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import episweep.scenario.BuiltInModel;
import episweep.scenario.Scenario;
import episweep.scenario.Shape;
import episweep.summary.Summary;
import episweep.summary.UnsolvableException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Values at the edges of a double, and of the decimals that were typed. */
class ExtremesTest {
  private static final Solver SOLVER = Solver.standard();

  private static Scenario.Builder small(BuiltInModel model) {
    return Scenario.builder().model(model).set(POPULATION, 12).set(R0, 2);
  }

  @ParameterizedTest
  @EnumSource
  void aCostPastADoubleKeepsItsLogarithmAndItsRatios(BuiltInModel model) {
    Summary plain =
        SOLVER.solve(
            small(model).set(GAMMA, 0.32).set(BASE_COST, 1e100).set(UPSILON, 1e99).build());

    Summary huge =
        SOLVER.solve(
            small(model).set(GAMMA, 0.32).set(BASE_COST, 1e308).set(UPSILON, 1e307).build());

    assertThat(huge.optimalCost()).isInfinite();
    assertClose("log10", huge.log10OptimalCost(), plain.log10OptimalCost() + 208, 1e-14);
    assertThat(huge.structure()).isEqualTo(plain.structure());
    assertClose(
        "regret",
        huge.baselines().orElseThrow().constantRegret(),
        plain.baselines().orElseThrow().constantRegret(),
        1e-10);
  }

  @ParameterizedTest
  @EnumSource
  void aProhibitivePriceLeavesTheCostOfNoControl(BuiltInModel model) {
    Summary summary = SOLVER.solve(small(model).set(ZETA, 1e308).build());

    assertClose(
        "J",
        summary.optimalCost(),
        SOLVER.solve(small(model).set(Q_EFF, 0).build()).optimalCost(),
        1e-14);
  }

  @ParameterizedTest
  @EnumSource
  void aRatePastTheLimitFailsWithItsName(BuiltInModel model) {
    assertThatThrownBy(() -> SOLVER.solve(small(model).set(R0, 1e300).build()))
        .isInstanceOf(UnsolvableException.class)
        .hasMessage("r0 h(u) is 1e300, and at most 1e50 can be solved");
  }

  @Test
  void ratiosAreRightWhereBothCostsOverflow() {
    Scenario scenario =
        Scenario.builder()
            .model(BuiltInModel.SI)
            .set(POPULATION, 3000)
            .set(R0, 4)
            .set(GAMMA, 1)
            .set(Q_EFF, 0.25)
            .set(ZETA, 0)
            .set(LEVELS, 2)
            .build();

    Summary summary = SOLVER.withThresholds(List.of(0.01)).solve(scenario);

    // Control is free, so the optimum always uses it.
    double ratio =
        siCost(i -> i > 30).divide(siCost(i -> true), MathContext.DECIMAL64).doubleValue();
    assertThat(summary.optimalCost()).isInfinite();
    assertClose("ratio", summary.thresholds().get(0).ratio(), ratio, 1e-11);
  }

  private static BigDecimal siCost(IntPredicate intervenes) {
    BigDecimal increment = BigDecimal.ZERO;
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 3000; i >= 1; i--) {
      BigDecimal contacts = BigDecimal.valueOf((intervenes.test(i) ? 3L : 4L) * (3000 - i));
      increment =
          increment
              .multiply(contacts)
              .divide(BigDecimal.valueOf(3000), MathContext.DECIMAL128)
              .add(BigDecimal.ONE, MathContext.DECIMAL128);
      total = i <= 60 ? total.add(increment, MathContext.DECIMAL128) : total;
    }
    return total;
  }

  @Test
  void aRuleThatStopsAllTransmissionForgetsAnOverflowAboveIt() {
    Scenario scenario =
        Scenario.builder()
            .model(BuiltInModel.SI)
            .set(POPULATION, 10_000)
            .set(R0, 5)
            .set(GAMMA, 1)
            .set(INITIAL_INFECTED, 3)
            .hShape(Shape.parse("u"))
            .build();

    Summary summary = SOLVER.withThresholds(List.of(0.001)).solve(scenario);

    assertThat(summary.thresholds().get(0).cost()).isEqualTo(3);
  }

  @Test
  void thresholdsUseTheDecimalThatWasTyped() {
    // In doubles, 0.29 * 100 is 28.999999999999996.
    Summary summary =
        SOLVER
            .withThresholds(List.of(0.28, 0.29, 0.295))
            .solve(Scenario.builder().set(R0, 3.5).build());

    assertThat(summary.thresholds().get(1).cost())
        .isEqualTo(summary.thresholds().get(2).cost())
        .isNotEqualTo(summary.thresholds().get(0).cost());
  }

  @Test
  void herdImmunityUsesTheDecimalThatWasTyped() {
    // Control is free, so all decision states intervene. 50 * 2.3 is 115, and less in doubles.
    Scenario scenario = Scenario.builder().set(POPULATION, 115).set(R0, 2.3).set(ZETA, 0).build();

    assertThat(SOLVER.solve(scenario).structure().interventionsPastHerdImmunity())
        .hasValue(49 * 48 / 2);
  }

  @Test
  void theFirstViolationNamesEveryCompartment() {
    Scenario scenario =
        Scenario.builder()
            .set(R0, 3.5)
            .set(ZETA, 0)
            .set(UPSILON, 0.05)
            .hShape(Shape.QUADRATIC)
            .build();

    Summary summary = SOLVER.withPolicies(true).solve(scenario);

    var runs = summary.policy().orElseThrow();
    int run = 0;
    while (!(runs.get(run + 1).iFrom() > 1 && runs.get(run + 1).u() > runs.get(run).u())) {
      run++;
    }
    int s = runs.get(run).compartments().get("s");
    int i = runs.get(run).iTo();
    assertThat(summary.structure().firstViolation())
        .hasValue(Map.of("s", s, "i", i, "r", 100 - s - i));
  }

  @Test
  void anInterruptedThreadAbandonsTheSolve() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> SOLVER.solve(small(BuiltInModel.SIR).build()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
