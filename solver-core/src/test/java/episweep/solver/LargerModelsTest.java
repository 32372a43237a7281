package episweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.recurrent.TopologicalPolicyIteration;
import episweep.scenario.Parameter;
import episweep.scenario.RandomModels;
import episweep.scenario.Scenario;
import episweep.summary.Summary;
import episweep.summary.UnsolvableException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Long lines and many levels are beyond the exact solver, and are where the one-pass solvers take
 * short cuts. There they are held to policy iteration. {@code -Dseeds} makes this run longer too.
 */
class LargerModelsTest {
  private static Scenario enlarged(int seed) {
    Scenario small = RandomModels.draw(seed);
    int growth = small.model().compartments().size() > 4 ? 2 : 3;
    int moreLevels = small.get(Parameter.ACTION_DELAY) > 0 ? 1 : 4;
    return small.toBuilder()
        .set(Parameter.POPULATION, Math.min(growth * small.population(), 70))
        .set(Parameter.LEVELS, small.get(Parameter.LEVELS) + moreLevels)
        .build();
  }

  private static boolean takesOnePass(int seed) {
    Scenario scenario = enlarged(seed);
    Problem problem = RandomModelsTest.solver(scenario, seed).problem(scenario);
    return !RandomModels.isExtreme(scenario)
        && !(Solver.standard().algorithms().choose(problem) instanceof TopologicalPolicyIteration);
  }

  static IntStream seeds() {
    return RandomModelsTest.seeds().filter(seed -> seed % 5 == 0 && takesOnePass(seed));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onePassAgreesWithPolicyIteration(int seed) {
    Scenario scenario = enlarged(seed);
    Solver solver = RandomModelsTest.solver(scenario, seed);
    Problem problem = solver.problem(scenario);
    Summary expected;
    try {
      expected =
          new Answers(solver, problem, new TopologicalPolicyIteration().solve(problem)).summary(0);
    } catch (UnsolvableException e) {
      assertThat(e).hasMessageContaining("never end");
      assertThatExceptionOfType(UnsolvableException.class).isThrownBy(() -> solver.solve(scenario));
      return;
    }

    Summary found = solver.solve(scenario);

    assertThat(found.policy()).isEqualTo(expected.policy());
    assertThat(found.actions()).isEqualTo(expected.actions());
    Agreement.assertSameParts(found, expected, 1e-10, "policy", "actions");
  }
}
