package episweep.internal.algorithm.acyclic;

import static episweep.scenario.ExampleModels.scenario;
import static episweep.scenario.ExampleModels.sir;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import episweep.internal.algorithm.Algorithm;
import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Solution;
import episweep.internal.algorithm.Total;
import episweep.internal.algorithm.recurrent.TopologicalPolicyIteration;
import episweep.internal.model.Measure.Standard;
import episweep.policy.Policy;
import episweep.scenario.BuiltInModel;
import episweep.scenario.RandomModels;
import episweep.scenario.Scenario;
import episweep.summary.Estimate;
import episweep.summary.UnsolvableException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What only this algorithm has. RandomModelsTest holds its answers to an exact solver. */
class BackwardInductionTest {
  private static final Algorithm NO_FALLBACK =
      new Algorithm() {
        @Override
        public boolean supports(Problem problem) {
          return true;
        }

        @Override
        public Solution solve(Problem problem) {
          throw new UnsolvableException("fell back");
        }

        @Override
        public Estimate estimate(Problem problem) {
          throw new UnsolvableException("fell back");
        }
      };

  private static Problem problem(Scenario scenario) {
    List<Total> totals = new ArrayList<>();
    for (Policy policy :
        List.of(new Policy.Optimal(), new Policy.Constant(0), new Policy.Threshold(0.3))) {
      Stream.of(Standard.values()).forEach(measure -> totals.add(new Total(policy, measure)));
    }
    return new Problem(scenario, 1e-9, 1, true, true, totals);
  }

  private static String bits(Problem problem, LaneSums kernel) {
    try {
      Solution solution =
          new BackwardInduction(NO_FALLBACK, Execution.PLAIN, kernel).solve(problem);
      return solution.optimum().orElseThrow().cost() + " " + solution.totals();
    } catch (UnsolvableException e) {
      return "refused: " + e.getMessage();
    }
  }

  @Test
  void theVectorKernelGivesTheBitsOfTheScalarOne() {
    List<Problem> problems =
        LongStream.range(0, 150)
            .mapToObj(seed -> problem(RandomModels.draw(seed)))
            .filter(new BackwardInduction(NO_FALLBACK, Execution.PLAIN)::supports)
            .toList();
    List<String> scalar = problems.stream().map(p -> bits(p, new ScalarSums())).toList();

    assertThat(LaneSums.FASTEST).isNotInstanceOf(ScalarSums.class);
    assertThat(scalar).filteredOn(text -> !text.startsWith("refused")).hasSizeGreaterThan(40);
    assertThat(problems.stream().map(p -> bits(p, LaneSums.FASTEST))).isEqualTo(scalar);
  }

  static Stream<Scenario> awkward() {
    String common = "population=90 r0=3 q_eff=0.5 h_shape=quadratic ";
    return Stream.of(
        // Its parts are not each 0 or more, so it cannot be separated.
        scenario(sir().cost("(i - 5) * z + 5 + i").build(), common + "zeta=1"),
        scenario(sir().event("i", "r", "min(i, 8 * u)").build(), common + "zeta=1"),
        scenario(sir().event("i", "r", 3, "0.1 * i * z").build(), common + "zeta=2"),
        scenario(sir().event("s", "r", "s * exp(-9 * i)").build(), common + "zeta=1"),
        // With so many levels, a column is cut into several segments.
        scenario(BuiltInModel.SIR, "population=70 r0=3 levels=2001 discount_rate=0.1"));
  }

  @ParameterizedTest
  @MethodSource("awkward")
  void agreesWithPolicyIterationOnItsOwn(Scenario scenario) {
    Solution found = new BackwardInduction(NO_FALLBACK, Execution.PLAIN).solve(problem(scenario));
    Solution expected = new TopologicalPolicyIteration().solve(problem(scenario));

    assertThat(found.optimum().orElseThrow().policy().tally().policy())
        .isEqualTo(expected.optimum().orElseThrow().policy().tally().policy());
    for (int k = 0; k < expected.totals().size(); k++) {
      assertThat(found.totals().get(k).toDouble())
          .isCloseTo(expected.totals().get(k).toDouble(), withinPercentage(1e-10));
    }
  }

  @Test
  void aChangeThatIsAllButNeverMadeNeedsNoWiderNumbers() {
    Scenario scenario = scenario(BuiltInModel.SIR, "population=600 r0=0.2 levels=2 switch_cost=1");
    Total changes = new Total(new Policy.Threshold(0.4), Standard.CHANGES);

    Solution solution =
        new BackwardInduction(NO_FALLBACK, Execution.PLAIN)
            .solve(new Problem(scenario, 1e-9, 1, false, false, List.of(changes)));

    assertThat(solution.totals().get(0).log10()).isBetween(-300.0, -181.0);
  }

  @Test
  void keepsOneSlabOfTheStates() {
    Estimate estimate =
        new BackwardInduction(NO_FALLBACK, Execution.PLAIN)
            .estimate(problem(scenario("sird", "population=1000 r0=3")));

    assertThat(estimate.bytes()).isLessThan(3 * estimate.states());
  }
}
