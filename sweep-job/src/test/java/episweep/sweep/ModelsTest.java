package episweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.scenario.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest extends SweepFixture {
  @Test
  void anOwnParameterIsAnAxisOfItsModelOnly() {
    List<Scenario> scenarios =
        scenarios(SIRS + "grid: [{model: [sir, SIRS], r0: 2, ω: [0.1, 2]}, {model: sirs, r0: 2}]");
    assertThat(scenarios)
        .<Map<String, Double>>map(Scenario::modelParameters)
        .containsExactly(Map.of(), Map.of("omega", 0.1), Map.of("omega", 2.0));
  }

  @Test
  void aForgottenModelIsNoticed() {
    assertThat(refusal(SIRS + "grid: {r0: 2, omega: [0.1, 2]}"))
        .startsWith("sweep.yaml:10: omega is no parameter of the models in use (sir)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          omega * r} => omgea * r} => 9:32: model sirs: unknown name omgea (did you mean omega?)
          omega * r} => "r * omgea"} => 9:37: model sirs: unknown name omgea
          to: r, => to: x, => 8: model sirs: unknown compartment x
          , rate: gamma * i => `` => 8: an event needs the key rate
          infected: [i] => infectd: [i] => 4: unknown key "infectd"; did you mean infected?
          omega: 0.1 => omega: [1, 2] => 5: omega takes its default here
          parameters: {omega: 0.1} => discount_rate: 0.1 => 5: discount_rate is a parameter; set it under "grid:"
          parameters: {omega: 0.1} => measures: {ill: i} => 5: measures belongs beside models
          parameters: {omega: 0.1} => controls: {v: {from: 0, to: 1, count: 3}} => 5: write out the values of the control v
          sirs: => sir: => 2: model sir: the name sir is taken
          """)
  void aMistakeInAModelHasItsPlace(String right, String wrong, String message) {
    assertThat(refusal(SIRS.replace(right, wrong) + "grid: {r0: 2}"))
        .startsWith("sweep.yaml:" + message);
  }

  @Test
  void aControlIsNoAxis() {
    String model = SIRS + "    controls: {v: [0, 1]}\n";
    assertThat(refusal(model + "grid: {model: sirs, r0: 2, v: [0, 1]}"))
        .startsWith("sweep.yaml:11: v is a control")
        .endsWith("under controls in model sirs");
    assertThat(refusal("grid: {r0: 2}", "u=0.5")).endsWith("with levels and u_max");
  }

  @Test
  void everyStartIsCheckedAndNotJustTheCorners() {
    String model = SIRS + "    initial: {r: 'if(omega == 2, 2 * N, 0)'}\n";
    String fault = "the start of model sirs needs r between 0 and the population";
    write("draws.csv", "omega\n1\n2\n3\n");

    assertThat(scenarios(model + "grid: {model: sirs, r0: 2, omega: [1, 3]}")).hasSize(2);
    assertThat(refusal(model + "grid: {model: sirs, r0: 2, omega: [1, 2, 3]}")).contains(fault);
    assertThat(refusal(model + "grid: {model: sirs, r0: 2}\nscenarios: draws.csv"))
        .startsWith("draws.csv: row 3: " + fault);
  }
}
