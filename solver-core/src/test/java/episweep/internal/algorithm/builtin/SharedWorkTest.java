package episweep.internal.algorithm.builtin;

import static episweep.scenario.ExampleModels.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Total;
import episweep.internal.model.Measure.Standard;
import episweep.policy.Policy;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.scenario.Shape;
import episweep.solver.Series;
import episweep.solver.Solver;
import episweep.summary.Summary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that is shared between scenarios, or between threads, changes no bit. */
class SharedWorkTest {
  private static final Solver SOLVER =
      Solver.standard().withPolicies(true).withThresholds(List.of(0.1, 0.6));

  /** Each makes a neighbour of a scenario: first in a price, and then in something else. */
  private static final List<UnaryOperator<Scenario.Builder>> CHANGES =
      List.of(
          next -> next.set(Parameter.ZETA, 0.37),
          next -> next.set(Parameter.UPSILON, 0.01),
          next -> next.set(Parameter.BASE_COST, 1e200),
          next -> next.zShape(Shape.CUBIC),
          next -> next.set(Parameter.GAMMA, 0.77),
          next -> next.set(Parameter.EPSILON, 0.11),
          next -> next.set(Parameter.INITIAL_INFECTED, 2),
          next -> next.set(Parameter.Q_EFF, 0.43),
          next -> next.set(Parameter.LEVELS, 3),
          next -> next.set(Parameter.R0, 0),
          next -> next.set(Parameter.POPULATION, 17),
          next -> next.model(BuiltInModel.SIR),
          next -> next.model(BuiltInModel.SI));

  private static List<?> bits(Summary row) {
    return List.of(
        row.optimalCost(),
        row.log10OptimalCost(),
        row.uInitial(),
        row.structure(),
        row.baselines(),
        row.thresholds(),
        row.policy());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRowIsTheSameWhateverWasSolvedBeforeIt(boolean thresholds) {
    Solver solver = thresholds ? SOLVER : SOLVER.withThresholds(List.of());
    Series series = solver.series(() -> 1, share -> {});
    for (int seed = 0; seed < (thresholds ? 30 : 150); seed++) {
      Scenario.Builder next = AwkwardScenarios.builder(seed);
      for (UnaryOperator<Scenario.Builder> change : CHANGES) {
        Scenario scenario = change.apply(next).build();

        assertThat(bits(series.solve(scenario)))
            .as("%s", scenario)
            .isEqualTo(bits(solver.solve(scenario)));
      }
    }
  }

  @Test
  void constantLevelsAreWorkedOutOnceForAllPrices() {
    List<Integer> lanes = new ArrayList<>();
    BuiltInPasses passes =
        new BuiltInPasses(
            Execution.PLAIN,
            (states, count) -> {
              lanes.add(count);
              return new ScalarKernel();
            });
    List<Total> totals = List.of(new Total(new Policy.Constant(3), Standard.COST));

    for (String values :
        List.of("r0=2", "r0=2 zeta=5", "r0=3", "r0=3 upsilon=1", "r0=3 base_cost=2 zeta=0")) {
      passes.solve(new Problem(scenario(BuiltInModel.SIR, values), 1e-9, 1, true, false, totals));
    }

    assertThat(lanes).containsExactly(1, 0, 1, 2, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "SIR, population=4500 r0=3.5 h_shape=quadratic",
    "SIR, population=4500 r0=2 upsilon=0.01 initial_infected=2300",
    "SEIR, population=390 r0=3 upsilon=0.02 levels=3 initial_infected=250"
  })
  void aRowIsTheSameOnThreadsThatComeAndGo(BuiltInModel model, String values) {
    Scenario scenario = scenario(model, values);
    AtomicInteger asked = new AtomicInteger();
    Set<Thread> threads = new HashSet<>();
    List<Double> shares = new ArrayList<>();
    Series series =
        SOLVER.series(
            () -> 3 - asked.incrementAndGet() / 20 % 3,
            share -> {
              threads.add(Thread.currentThread());
              shares.add(share);
            });

    Summary shared = series.solve(scenario);

    assertThat(bits(shared)).isEqualTo(bits(SOLVER.solve(scenario)));
    assertThat(shares).isSorted().endsWith(1.0);
    assertThat(threads).hasSizeGreaterThan(1).filteredOn(Thread::isAlive).hasSize(1);
  }

  @Test
  void aSmallScenarioStaysOnTheCallingThread() {
    Set<Thread> threads = new HashSet<>();

    SOLVER
        .series(() -> 4, share -> threads.add(Thread.currentThread()))
        .solve(scenario(BuiltInModel.SIR, "population=1000 r0=2"));

    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void anInterruptionEndsEveryThread() {
    Thread caller = Thread.currentThread();
    Set<Thread> helpers = new HashSet<>();
    Series series =
        SOLVER.series(
            () -> 3,
            share -> {
              if (!Thread.currentThread().equals(caller)) {
                helpers.add(Thread.currentThread());
                caller.interrupt();
              }
            });

    assertThatThrownBy(() -> series.solve(scenario(BuiltInModel.SIR, "population=200000 r0=2")))
        .isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(helpers).isNotEmpty().noneMatch(Thread::isAlive);
  }

  @Test
  void aFailureOnAnotherThreadIsThrownToTheCaller() {
    Thread caller = Thread.currentThread();
    Error failure = new OutOfMemoryError("as if the policy did not fit");
    Series series =
        SOLVER.series(
            () -> 2,
            share -> {
              if (!Thread.currentThread().equals(caller)) {
                throw failure;
              }
            });

    assertThatThrownBy(() -> series.solve(scenario(BuiltInModel.SIR, "population=200000 r0=2")))
        .isSameAs(failure);
  }

  @ParameterizedTest
  @CsvSource({"SI, r0=2", "SIR, r0=2 discount_rate=0.1", "SIR, r0=2 population=20 switch_cost=1"})
  void otherDirectMethodsTellTheirProgressToo(BuiltInModel model, String values) {
    List<Double> shares = new ArrayList<>();

    SOLVER.series(() -> 1, shares::add).solve(scenario(model, values));

    assertThat(shares).isSorted();
    assertThat(shares.get(0)).isBetween(0.0, 0.5);
    assertThat(shares.get(shares.size() - 1)).isBetween(0.9, 1.0);
  }
}
