package episweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.policy.Policy;
import episweep.scenario.DeclaredModel;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Discounts, prices, other ends, further controls, measures and rules, as a sweep gives them. */
class WiderProblemsTest extends SweepFixture {
  private static final String DOSES =
      """
      models:
        doses:
          compartments: [s, i, r]
          infected: [i]
          parameters: {price: 1, cap: 9}
          controls: {v: [0, 10%, 0.4]}
          events:
            - {from: s, to: i, rate: r0 * gamma * s * i / N * h}
            - {from: i, to: r, rate: gamma * i}
            - {from: s, to: r, rate: v * s, cost: (price - 2) * (price - 4)}
          until: (i == 0) + (i == cap)
          final_cost: i > 0
      """;
  private static final String RULES =
      "rules: {on_off: i > trigger}\nrule_parameters: {trigger: 10}\n";

  @Test
  void aModelIsReadAsTheBuilderWouldMakeIt() {
    assertThat(read(DOSES + "grid: {model: doses, r0: 2, population: 10}").declaredModels())
        .containsExactly(
            DeclaredModel.builder("doses")
                .compartments(List.of("s", "i", "r"))
                .infected(List.of("i"))
                .parameter("price", 1)
                .parameter("cap", 9)
                .control("v", List.of(0.0, 0.1, 0.4))
                .event("s", "i", "r0 * gamma * s * i / N * h")
                .event("i", "r", "gamma * i")
                .event("s", "r", 1, "v * s", "(price - 2) * (price - 4)")
                .until("(i == 0) + (i == cap)")
                .finalCost("i > 0")
                .build());
  }

  /** A semicolon stands for a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          price: [1, 2, 3, 4, 5, 6, 7]} => :13: the cost of event 3 of model doses must be finite and 0 or more
          cap: [1, 2, 3, 4, 5, 6]} => :13: the start of model doses has already ended
          levels: [2, 5000]} => :13: a scenario may have at most 10001 actions
          levels: 100, switch_cost: [0, 1]} => :13: a scenario with switch_cost above 0 may have at most 256
          zeta: 1};measures: {dead: 0.01 * d} => :14:25: measure dead: in model doses, unknown name d
          zeta: 1};rules:;  a: {u: 1, w: 0} => :15: rule a: model doses has no control w
          zeta: 1};rules:;  a: i > => :15:9: rule a: in model doses, expected a number
          zeta: 1};rules: [i > 1] => :14: rules must hold keys and values
          zeta: 1};rule_parameters: {price: 1} => :14: the name price is taken: model doses uses it
          zeta: 1};rule_parameters: {gamma: 1} => :14: the name gamma is taken
          zeta: 1};rule_parameters: {on: [1, 2]} => :14: on takes its default here
          """)
  void aMistakeAnywhereInTheGridIsRefusedWithItsPlace(String rest, String message) {
    assertThat(refusal(DOSES + "grid: {model: doses, r0: 2, " + rest.replace(';', '\n')))
        .startsWith("sweep.yaml" + message);
  }

  @Test
  void aMeasureMustFitEveryModel() {
    write("draws.csv", "model\nseir\nsir\nsir\n");
    for (String part :
        List.of("grid: {r0: 2, model: [seir, sir]}", "grid: {r0: 2}\nscenarios: draws.csv")) {
      assertThat(refusal("measures: {latent: e}\n" + part))
          .startsWith("sweep.yaml:1:20: measure latent: in model sir, unknown name e")
          .hasLineCount(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          } => sweep.yaml:13
          , discount_rate: [0.1, 0, 0.2]} => sweep.yaml:13
          };sample: {method: sobol, count: 4, seed: 1, ranges: {discount_rate: {from: 0, to: 1}}} => sweep.yaml:14
          };scenarios: draws.csv => draws.csv: row 3, column discount_rate
          """)
  void aProblemThatNeverEndsNeedsADiscountEverywhere(String rest, String place) {
    write("draws.csv", "discount_rate\n0.1\n0\n0.2\n");
    String model = DOSES.replace("(i == 0) + (i == cap)", "never");
    String grid = "grid: {model: doses, population: 5, r0: 2" + rest.replace(';', '\n');
    assertThat(refusal(model + grid))
        .isEqualTo(place + ": model doses never ends, so it needs a discount_rate above 0");
  }

  @Test
  void aRuleParameterIsAnAxisAnywhere() {
    List<Scenario> expected = scenarios(RULES + "grid: {r0: 2, trigger: [5, 10]}");
    assertThat(expected).map(s -> s.ruleParameters().get("trigger")).containsExactly(5.0, 10.0);
    assertThat(expected)
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(scenarios("grid: {r0: 2}"));

    write("draws.csv", "r0,trigger\n2,5\n2,\n");
    assertThat(scenarios(RULES + "scenarios: draws.csv")).isEqualTo(expected);
    assertThat(scenarios(RULES + "grid: [{r0: 2, trigger: [5, 10]}, {r0: 2}]")).isEqualTo(expected);
    assertThat(scenarios("grid: {r0: 2}", "trigger=5,10", "rule_parameters={trigger: 1}"))
        .isEqualTo(expected);
    assertThat(
            scenarios(
                RULES
                    + "grid: {r0: 2}\nsample: {method: sobol, count: 4, seed: 1, ranges: {trigger: {from: 1, to: 9}}}"))
        .doesNotHaveDuplicates()
        .allMatch(s -> s.ruleParameters().get("trigger") <= 9);
  }

  @Test
  void aSweepHasItsMeasuresAndRulesAndItsRecordGivesBackItsModels() {
    Sweep sweep =
        read(
            DOSES + "grid: {model: doses, r0: 2, population: 10}\nrules: {a: {v: i > 3}, b: 1}",
            "measures={shots: v * s}");
    assertThat(SweepReader.declaredModels(sweep.origin()))
        .hasSize(1)
        .isEqualTo(sweep.declaredModels());
    assertThat(sweep.solver().measures()).isEqualTo(Map.of("shots", "v * s"));
    assertThat(sweep.solver().rules())
        .isEqualTo(Map.of("a", new Policy.Rule(Map.of("v", "i > 3")), "b", new Policy.Rule("1")));
  }

  @ParameterizedTest
  @CsvSource({"discount_rate", "Switch_Cost", "actiondelay", "rules", "rule_parameters"})
  void aModelKeepsANameThatIsNowBuiltIn(String name) {
    List<Scenario> scenarios =
        scenarios(
            SIRS.replace("omega", name) + "grid: {model: [sir, sirs], r0: 2}",
            name.toUpperCase(Locale.ROOT) + "=1,2");
    assertThat(scenarios)
        .<Map<String, Double>>map(Scenario::modelParameters)
        .containsExactly(Map.of(), Map.of(name, 1.0), Map.of(name, 2.0));
    assertThat(scenarios.get(0)).isEqualTo(scenarios("grid: {r0: 2}").get(0));
  }

  @Test
  void r0IsDemandedOnlyWhereItIsUsed() {
    String model = SIRS.replace("r0 * gamma", "0.8");
    assertThat(scenarios(model + "grid: {model: sirs}"))
        .singleElement()
        .matches(s -> !s.has(Parameter.R0));
    assertThat(refusal(model + "grid: {model: [sirs, sir]}")).contains("r0 is required");
    assertThat(refusal(model + "grid: {model: sirs, h_shape: [linear, 1 - u / r0, 1 - u, cubic]}"))
        .contains("r0 is required");
  }

  @Test
  void aCostBandHoldsEitherZeroOrAllOtherValuesOfAFriction() {
    Sweep sweep = read("grid: {r0: 2, switch_cost: {from: 0, to: 1e6, step: 1}}");
    assertThat(sweep.strata().orElseThrow()).map(Stratum::count).containsExactly(1L, 1_000_000L);
  }
}
