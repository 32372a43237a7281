package episweep.solver;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import episweep.exact.ExactSolver;
import episweep.policy.Policy;
import episweep.scenario.DeclaredModel;
import episweep.scenario.Parameter;
import episweep.scenario.RandomModels;
import episweep.scenario.Scenario;
import episweep.summary.Method;
import episweep.summary.Summary;
import episweep.summary.UnsolvableException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds both methods to the exact solver. For a long run, give {@code -Dseeds=5000}, and perhaps
 * {@code -DfirstSeed}.
 */
class RandomModelsTest {
  private static final Map<String, Integer> OUTCOMES = new TreeMap<>();

  /** The seed of a model in which doubles round away the gain of holding on until a review. */
  private static final int HIDDEN_GAIN = 1107;

  static IntStream seeds() {
    int first = Integer.getInteger("firstSeed", 0);
    return IntStream.concat(
        IntStream.range(first, first + Integer.getInteger("seeds", 110)),
        IntStream.of(HIDDEN_GAIN));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothMethodsMatchTheExactSolver(int seed) {
    Scenario scenario = RandomModels.draw(seed);
    Solver ordered = solver(scenario, seed);
    ExactSolver exact = new ExactSolver(scenario, ordered.measures());
    Solver textbook =
        ordered.withMethod(Method.TEXTBOOK).withTolerance(1e-9).withMaxIterations(5000);

    for (Solver solver : hasShortWaits(scenario) ? List.of(ordered) : List.of(ordered, textbook)) {
      try {
        OUTCOMES.merge(
            solver.method().key() + ": " + check(solver, scenario, exact, seed), 1, Integer::sum);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            "seed %s, %s: %s%n%s%n%s"
                .formatted(
                    seed,
                    solver.method().key(),
                    e,
                    scenario,
                    scenario.model().definition().orElse("")),
            e);
      }
    }
  }

  /** Textbook would need a sweep for each of them, and only ever reach max_iterations. */
  private static boolean hasShortWaits(Scenario scenario) {
    return Stream.of(Parameter.REVIEW_INTERVAL, Parameter.ACTION_DELAY)
        .anyMatch(wait -> scenario.get(wait) > 0 && scenario.get(wait) < 0.01);
  }

  @AfterAll
  static void sayHowALongRunWent() {
    if (Integer.getInteger("seeds") != null) {
      OUTCOMES.forEach((outcome, count) -> System.out.println(count + " " + outcome));
    }
  }

  static Solver solver(Scenario scenario, int seed) {
    String i = prevalence(scenario);
    Map<String, Policy.Rule> rules = new HashMap<>();
    rules.put("tiers", new Policy.Rule("if(X > 0.6 * N, 1, if(X > 1, 0.5, 0))".replace("X", i)));
    String memory =
        seed % 2 == 0 ? "if(X >= 3, 1, if(X <= 1, 0, u))" : "if(X > 1, u + 0.6, z - 0.3)";
    rules.put("memory", new Policy.Rule(memory.replace("X", i)));
    if (scenario.model().controls().containsKey("v")) {
      rules.put("both", new Policy.Rule(Map.of("u", "v > 0", "v", "(" + i + " > 1) - u")));
    }
    return Solver.standard()
        .withPolicies(true)
        .withThresholds(List.of(0.3))
        .withMeasures(Map.of("restricted", "u > 0", "crowded", "h * max(" + i + " - 2, 0)"))
        .withRules(rules);
  }

  private static String prevalence(Scenario scenario) {
    return scenario.model() instanceof DeclaredModel model ? model.prevalence() : "i";
  }

  /** Returns a table that sees the level in force too, and leaves some values out. */
  static Policy table(String prevalence) {
    return new Policy.Table(
        List.of("floor(" + prevalence + " / 2)", "u > 0"),
        List.of(
            new Policy.Table.Entry(List.of(1.0, 0.0), Map.of("u", 0.6)),
            new Policy.Table.Entry(List.of(1.0, 1.0), Map.of("u", 1.0)),
            new Policy.Table.Entry(List.of(2.0, 1.0), Map.of("u", 0.6))));
  }

  /** Returns what could be checked. */
  private static String check(Solver solver, Scenario scenario, ExactSolver exact, int seed) {
    if (!exact.hasOptimum()) {
      assertThatExceptionOfType(UnsolvableException.class).isThrownBy(() -> solver.solve(scenario));
      return "rightly refused";
    }
    try {
      Summary summary = solver.solve(scenario);
      boolean whole = new ExactComparison(summary, solver, exact).assertSame();
      evaluate(solver, summary, exact, whole, seed);
      return whole ? "matched in full" : "matched in all that a near tie leaves certain";
    } catch (UnsolvableException e) {
      return "failed, as it may: " + excuse(e, solver, scenario);
    }
  }

  /** Takes one policy for each seed. The last is the stored one, in another scenario. */
  private static void evaluate(
      Solver solver, Summary summary, ExactSolver exact, boolean whole, int seed) {
    List<Policy> policies =
        List.of(
            whole ? new Policy.Optimal() : Policy.Stored.of(summary),
            exact.constants().get(seed % exact.constants().size()),
            new Policy.Threshold(0.3),
            solver.rules().get("memory"),
            table(prevalence(summary.scenario())),
            Policy.Stored.of(summary));
    Scenario scenario = summary.scenario();
    int which = seed / 2 % (policies.size() + 1);
    if (which == policies.size()) {
      scenario =
          scenario.toBuilder()
              .set(Parameter.R0, 2.2)
              .set(Parameter.REVIEW_INTERVAL, seed % 2)
              .set(Parameter.ACTION_DELAY, 0)
              .build();
    }
    ExactSolver there =
        scenario.equals(summary.scenario()) ? exact : new ExactSolver(scenario, solver.measures());
    Policy policy = policies.get(Math.min(which, policies.size() - 1));
    if (there.hasOptimum()) {
      ExactComparison.assertSameTotals(
          "evaluate " + which, solver.evaluate(scenario, policy), there.totals(policy), solver);
    }
  }

  /** Returns the reason for a failure that the documents allow, and throws any other. */
  private static String excuse(UnsolvableException failure, Solver solver, Scenario scenario) {
    String message = String.valueOf(failure.getMessage());
    boolean textbook = solver.method() == Method.TEXTBOOK;
    if (textbook && message.contains("max_iterations")) {
      return "max_iterations";
    }
    if (textbook && message.contains("cannot tell a rise from a fall")) {
      return "a tie of levels that are far apart";
    }
    double discount = scenario.get(Parameter.DISCOUNT_RATE);
    if (message.contains("write 0 for no wait")
        && discount > 0
        && discount < 1e-5
        && hasShortWaits(scenario)) {
      return "a tie where only a tiny discount follows a short wait";
    }
    if (RandomModels.isExtreme(scenario)
        && !message.contains("fault of the solver")
        && !message.contains("never end")) {
      return "extreme: " + message.replaceAll("[0-9(].*", "");
    }
    throw failure;
  }
}
