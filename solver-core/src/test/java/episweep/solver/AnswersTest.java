package episweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Solution;
import episweep.internal.algorithm.Total;
import episweep.internal.model.Measure;
import episweep.internal.numeric.WideDouble;
import episweep.policy.Policy;
import episweep.scenario.BuiltInModel;
import episweep.scenario.ExampleModels;
import episweep.summary.Summary;
import episweep.summary.UnsolvableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What becomes of a solution in which a faulty algorithm lets a policy beat the optimum. */
class AnswersTest {
  private static final Policy CONSTANT = new Policy.Constant(3);
  private static final Policy THRESHOLD = new Policy.Threshold(0.1);
  private static final Policy.Rule RULE = new Policy.Rule("i > 3");
  private static final Solver SOLVER =
      Solver.standard().withThresholds(List.of(0.1)).withRules(Map.of("late", RULE));

  private static Summary doctored(Policy policy, double shareOfOptimum, OptionalDouble errorBound) {
    Problem problem =
        SOLVER.problem(ExampleModels.scenario(BuiltInModel.SIR, "population=20 r0=3"));
    Solution right = SOLVER.algorithms().choose(problem).solve(problem);
    List<WideDouble> totals = new ArrayList<>(right.totals());
    totals.set(
        problem.totals().indexOf(new Total(policy, Measure.Standard.COST)),
        WideDouble.of(shareOfOptimum * right.optimum().orElseThrow().cost().toDouble(), 0));
    return new Answers(SOLVER, problem, new Solution(right.optimum(), totals, 1, errorBound))
        .summary(0);
  }

  static Stream<Arguments> policies() {
    return Stream.of(
        arguments(CONSTANT, "a constant level"),
        arguments(THRESHOLD, "a threshold rule"),
        arguments(RULE, "the rule late"));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void byMoreThanATieOrTheBoundItFails(Policy policy, String name) {
    assertThatExceptionOfType(UnsolvableException.class)
        .isThrownBy(() -> doctored(policy, 1 - 1e-11, OptionalDouble.empty()))
        .withMessageContainingAll(name, "a fault of the solver");
    assertThatExceptionOfType(UnsolvableException.class)
        .isThrownBy(() -> doctored(policy, 0.997, OptionalDouble.of(1e-3)))
        .withMessageContainingAll(name, "a fault of the solver");
  }

  @Test
  void withinATieOrTheBoundItEqualsTheOptimum() {
    Summary tied = doctored(CONSTANT, 1 - 5e-13, OptionalDouble.empty());
    Summary bounded = doctored(THRESHOLD, 0.999, OptionalDouble.of(1e-3));

    assertThat(tied.baselines().orElseThrow().constantRegret()).isZero();
    assertThat(bounded.thresholds().get(0).ratio()).isEqualTo(1);
  }
}
