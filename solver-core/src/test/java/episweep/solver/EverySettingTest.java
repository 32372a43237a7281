package episweep.solver;

import static episweep.solver.Agreement.assertSameParts;
import static episweep.solver.DeclaredReferenceTest.declared;
import static org.assertj.core.api.Assertions.assertThat;

import episweep.internal.algorithm.builtin.BuiltInPasses;
import episweep.policy.Policy;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.scenario.Shape;
import episweep.summary.Method;
import episweep.summary.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The tuned pass of a built-in model must either heed a parameter or setting, or leave the problem
 * to the general solver. Both lists are found by the test, so a new entry cannot be missed.
 */
class EverySettingTest {
  private static final Solver SOLVER =
      Solver.standard().withPolicies(true).withThresholds(List.of(0.2));

  private static Scenario.Builder base(BuiltInModel model) {
    return Scenario.builder()
        .model(model)
        .set(Parameter.POPULATION, 7)
        .set(Parameter.R0, 3)
        .set(Parameter.Q_EFF, 0.5)
        .set(Parameter.LEVELS, 4)
        .set(Parameter.UPSILON, 0.02);
  }

  private static Scenario changed(BuiltInModel model, Parameter parameter) {
    Scenario.Builder builder = base(model);
    Shape shape = Shape.parse("(1.2 - u)^2");
    return (switch (parameter) {
          case MODEL ->
              builder.model(model == BuiltInModel.SI ? BuiltInModel.SIR : BuiltInModel.SI);
          case H_SHAPE -> builder.hShape(shape);
          case Z_SHAPE -> builder.zShape(shape);
          case LABEL -> builder.label("changed");
          default -> builder.set(parameter, parameter.kind() == Parameter.Kind.WHOLE ? 5 : 0.37);
        })
        .build();
  }

  private static boolean isTuned(Solver solver, Scenario scenario) {
    return solver.algorithms().choose(solver.problem(scenario)) instanceof BuiltInPasses;
  }

  private static void assertHeeded(Solver solver, Scenario scenario) {
    if (isTuned(solver, scenario)) {
      assertSameParts(solver.solve(scenario), solver.solve(declared(scenario)), 1e-11);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theTwoSidesAreSolvedByDifferentCode(BuiltInModel model) {
    assertThat(isTuned(SOLVER, base(model).build())).isTrue();
    assertThat(isTuned(SOLVER, declared(base(model).build()))).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aParameterIsHeededAloneAndWithADiscount(Parameter parameter) {
    for (BuiltInModel model : BuiltInModel.values()) {
      Scenario scenario = changed(model, parameter);

      assertHeeded(SOLVER, scenario);
      assertHeeded(SOLVER, scenario.toBuilder().set(Parameter.DISCOUNT_RATE, 0.1).build());
    }
  }

  /** Otherwise a pass could ignore the parameter, and still agree. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LABEL")
  void theValueThatIsTriedChangesTheAnswer(Parameter parameter) {
    Summary before = SOLVER.solve(declared(base(BuiltInModel.SEIR).build()));
    Summary after = SOLVER.solve(declared(changed(BuiltInModel.SEIR, parameter)));

    assertThat(after.baselines()).isNotEqualTo(before.baselines());
  }

  static Stream<java.lang.reflect.Method> settings() {
    return Arrays.stream(Solver.class.getMethods())
        .filter(
            method -> method.getReturnType() == Solver.class && method.getName().startsWith("with"))
        .sorted(Comparator.comparing(java.lang.reflect.Method::getName));
  }

  private static List<?> valuesFor(java.lang.reflect.Method setting) {
    String type = setting.getGenericParameterTypes()[0].getTypeName().replaceAll("\\w+\\.", "");
    return switch (type) {
      case "boolean" -> List.of(false, true);
      case "double" -> List.of(0.37);
      case "long" -> List.of(5L);
      case "Method" -> List.of(Method.values());
      case "List<Double>" -> List.of(List.of(), List.of(0.0, 0.37, 1.0));
      case "Map<String, String>" ->
          List.of(Map.of("m", "i"), Map.of("m", "1"), Map.of("m", "u > 0", "n", "h * s * i"));
      case "Map<String, Policy$Rule>" ->
          Stream.of("0.5", "i > 2", "s > 3", "if(i >= 3, 1, if(i <= 1, 0, u))")
              .map(formula -> Map.of("rule", new Policy.Rule(formula)))
              .toList();
      default -> throw new AssertionError("give this test some values of " + type);
    };
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aSettingIsHeeded(java.lang.reflect.Method setting) throws ReflectiveOperationException {
    for (Object value : valuesFor(setting)) {
      for (BuiltInModel model : BuiltInModel.values()) {
        Solver solver = (Solver) setting.invoke(SOLVER, value);

        assertHeeded(solver, base(model).build());
        assertHeeded(solver, changed(model, Parameter.DISCOUNT_RATE));
      }
    }
  }

  @Test
  void everyKindOfPolicyIsEvaluatedAlike() {
    for (BuiltInModel model : BuiltInModel.values()) {
      List<Policy> policies = new ArrayList<>();
      policies.add(new Policy.Optimal());
      policies.add(new Policy.Constant(2));
      policies.add(new Policy.Threshold(0.3));
      policies.add(new Policy.Rule("i > 2"));
      policies.add(RandomModelsTest.table("i"));
      policies.add(Policy.Stored.of(SOLVER.solve(changed(model, Parameter.ZETA))));
      assertThat(policies).hasSameSizeAs(Policy.class.getPermittedSubclasses());

      for (Scenario scenario :
          List.of(base(model).build(), changed(model, Parameter.DISCOUNT_RATE))) {
        for (Policy policy : policies) {
          assertSameParts(
              SOLVER.evaluate(scenario, policy),
              SOLVER.evaluate(declared(scenario), policy),
              1e-11);
        }
      }
    }
  }
}
