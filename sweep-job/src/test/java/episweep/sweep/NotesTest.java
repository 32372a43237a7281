package episweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a sweep says about results that look like findings and are not. */
class NotesTest extends SweepFixture {
  private static final String OWN_COST = SIRS + "    cost: i + u\n";

  @Test
  void whatWasInferredIsSaid() {
    assertThat(read(SIRS + "grid: {model: sirs, r0: 2}").readings())
        .singleElement()
        .asString()
        .startsWith("model sirs: prevalence i; remainder r; start i = initial_infected");
  }

  /** A semicolon stands for a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          grid: {model: [sir, sirs], r0: 2, zeta: [1, 2]} => model sirs: zeta is swept
          grid: [{model: sirs, r0: 2, zeta: 1}, {model: sirs, r0: 2, zeta: 2}] => model sirs: zeta is swept
          grid: {model: sirs, r0: 2, z_shape: [linear, cubic]} => model sirs: z_shape is swept
          grid: {model: sirs};scenarios: draws.csv => model sirs: zeta is swept
          grid: {model: sir, r0: 2, q_eff: [0.1, 0.2], h_shape: 1 - u} => model sir: q_eff is swept
          grid: {model: sir, r0: 2, epsilon: [1, 2]} => epsilon is swept
          grid: {model: sir, r0: 2, on: [1, 2]};rule_parameters: {on: 1} => on is swept
          """)
  void aSweptParameterThatIsInNoFormula(String sweep, String note) {
    write("draws.csv", "r0,zeta\n2,1\n2,3\n");
    assertThat(read(OWN_COST + sweep.replace(';', '\n')).notes())
        .singleElement()
        .asString()
        .startsWith(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          grid: {model: sirs, r0: [1, 2], zeta: 3, omega: [0, 1], q_eff: [0, 1]}
          grid: [{model: sirs, r0: 2}, {model: sir, r0: 2, zeta: [1, 2]}]
          grid: {model: [sir, seir], r0: 2, epsilon: [1, 2]}
          grid: {model: sir, r0: 2, q_eff: [0.1, 0.2], h_shape: [1 - u, linear, 1 - u / 2, 1 - u / 3]}
          grid: {model: sirs, r0: 2, zeta: [1, 2]};measures: {spent: zeta * u}
          grid: {model: sir, r0: 2, on: [1, 2]};rule_parameters: {on: 1};rules: {a: i > on}
          """)
  void anOrdinarySweepHasNoNotes(String sweep) {
    assertThat(read(OWN_COST + sweep.replace(';', '\n')).notes()).isEmpty();
  }

  @Test
  void aModelInUseWithNoControlOrWithImportedCases() {
    String model = SIRS.replace("/ N * h", "/ N + 0.01 * s");
    assertThat(read(model + "grid: {model: sirs, r0: 2}").notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("no rate names u, h or z"),
            note -> assertThat(note).contains("can infect with nobody infected"));
    assertThat(read(model + "grid: {model: sir, r0: 2}").notes()).isEmpty();
  }

  @Test
  void aModelThatIsDeclaredAndNeverChosen() {
    assertThat(read(SIRS + "grid: {r0: 2}").notes())
        .containsExactly(
            "no model is chosen, so the built-in sir is solved; to use your own, add model: sirs under grid");
    assertThat(read(SIRS + "grid: {r0: 2}", "model=sirs").notes()).isEmpty();
    write("draws.csv", "model,r0\nsirs,2\n");
    assertThat(read(SIRS + "scenarios: draws.csv").notes()).isEmpty();
  }
}
