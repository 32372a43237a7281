package episweep.sweep;

import static episweep.scenario.Parameter.DISCOUNT_RATE;
import static episweep.scenario.Parameter.R0;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns that do not bear a parameter's name, and those that bear it by chance. */
class ListColumnsTest extends SweepFixture {
  private static String list(String keys) {
    return "scenarios: {file: draws.csv, " + keys + "}";
  }

  /** A slash with spaces divides, and one without stands for a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '^',
      textBlock =
          """
          beta,gamma/0.6,0.2 => r0: beta / gamma => r0: 3, gamma: 0.2
          β;Gamma/0,6;0,2 => R0: beta / gamma, ignore: gamma => r0: 3
          R[1],R[2]/2,3 => r0: "R[1]", ignore: '*' => r0: 2
          R.1.12,R.11.2/2,3 => r0: "R[11,2]", ignore: '*' => r0: 3
          R.1,R.2/2,3 => r0: "max(R[1], R.2) * 1e1" => r0: 30
          mean R,days ill/2,4 => r0: mean R, gamma: "1 / `days ill`" => r0: 2, gamma: 0.25
          a,b,ab/5,2,9 => r0: a - b, ignore: ab => r0: 3
          r0,gamma/2,4 => gamma: 1 / gamma => r0: 2, gamma: 0.25
          r0,N,I0,kind/2,50,3.6,seir => population: N, initial_infected: round(I0), model: kind => r0: 2, population: 50, initial_infected: 4, model: seir
          r0,nu/2,NA => gamma: nu => r0: 2
          # beta nu/0.6 0.2 => r0: beta / nu => r0: 3
          """)
  void aParameterIsAColumnOrAFormulaOfColumns(String csv, String keys, String grid) {
    write("draws.csv", csv.replace('/', '\n') + "\n");
    assertThat(scenarios(list(keys))).isEqualTo(scenarios("grid: {" + grid + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '^',
      textBlock =
          """
          b,g/1,0 => r0: b / g => draws.csv: row 2: with r0 = b / g: r0 must be a finite number
          b,g/1, => r0: b / g => draws.csv: row 2: with r0 = b / g: g has no value
          b,g/1,x => r0: b / g => draws.csv: row 2: with r0 = b / g: g must be a finite number
          b,g/1,2 => r0: b / nu => sweep.yaml:1: draws.csv has no column "nu". It has b, g
          b,g/1,2 => r0: b g => sweep.yaml:1: r0: expected an operator
          r0,b,b/1,2,3 => zeta: b => draws.csv: row 1, column 3: b is given twice
          R.11.2,g/1,2 => r0: "R[1,12]" => sweep.yaml:1: draws.csv has no column "R[1,12]"
          b/-1 => r0: b => draws.csv: row 2, column b: r0 must be
          r0/1 => model: seir => sweep.yaml:1: model takes the name of a column
          r0,n/1,2 => carry: chain => sweep.yaml:1: carry: draws.csv has no column "chain". It has r0, n
          r0/1 => ignor: x => sweep.yaml:1: unknown key "ignor"; did you mean ignore?
          """)
  void aMistakeInAFormulaHasItsPlace(String csv, String keys, String message) {
    write("draws.csv", csv.replace('/', '\n') + "\n");
    assertThat(refusal(list(keys))).contains(message);
  }

  @Test
  void aRunSaysWhichColumnsItReads() {
    write("draws.csv", "lp__,beta,Gamma,.draw,location\n-3,0.6,0.2,1,wave 2\n");
    assertThat(read(list("r0: beta / gamma, carry: .draw")).readings())
        .map(line -> line.replace(folder + "/", ""))
        .containsExactly(
            "draws.csv: reads r0 = beta / gamma, gamma from Gamma, .draw (carried)",
            "draws.csv: the column location holds no number, and is ignored as remarks");
    assertThat(values(scenarios(list("r0: beta / gamma, carry: .draw"), "r0=7"), R0))
        .containsExactly(7.0);
  }

  @ParameterizedTest
  @CsvSource({"notes,0.5", "notes,80%", "kind,SEIR", "curve,quadratic", "lable,x", "model name,x"})
  void aColumnThatMayBeMeantIsNoRemark(String name, String lastCell) {
    write("draws.csv", "r0," + name + "\n" + "2,fine\n".repeat(3000) + "2," + lastCell + "\n");
    assertThat(refusal("scenarios: draws.csv"))
        .startsWith("draws.csv: row 1, column 2: unknown column");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          beta => ; if that is the transmission rate, write r0: beta / gamma under scenarios.
          I0 => write initial_infected: round(I0) under
          R[1] => write r0: "R[1]" under
          N => write population: N under
          Infectious period => write gamma: "1 / `Infectious period`" under
          sigma => write epsilon: sigma under
          q_ef => ; did you mean q_eff?
          eta => "eta". Allowed
          theta => "theta". Allowed
          S0 => "S0". Allowed
          """)
  void aHintKnowsTheUsualNames(String column, String hint) {
    write("draws.csv", "r0," + column + "\n2,1\n");
    assertThat(refusal("scenarios: draws.csv")).contains(hint);
  }

  @Test
  void aKeyOrAFlagGetsTheSameHints() {
    assertThat(refusal("grid: {beta: 2}")).contains("give r0, which is beta / gamma");
    assertThat(refusal("grid: {r0: 2}", "I0=3")).contains("it is called initial_infected");
    assertThat(refusal("grid: {r0: 2, t_max: 90}")).contains("no fixed deadline");
  }

  @Test
  void unknownColumnsAreListedFromTheLeft() {
    write("draws.csv", "r0,y.1,y.2\n2,1,1\n");
    assertThat(refusal("scenarios: draws.csv")).containsSubsequence("y.1", "y.2");
  }

  @Test
  void aStarSaysWhichOfTheColumnsThatItIgnoresLookLikeParameters() {
    write("draws.csv", "beta,nu,q_ef,I0,N,y.1\n0.6,0.2,0.5,3,50,7\n");
    assertThat(read(list("r0: beta / nu, ignore: ['*', N]")).readings())
        .last()
        .asString()
        .endsWith("although named like a parameter: q_ef, I0");
  }

  @Test
  void aColumnThatIsOlderThanItsParameterKeepsItsMeaning() {
    write("draws.csv", "r0,discount_rate\n2,0.5\n");
    for (String keys : List.of("ignore: '*'", "ignore: discount_rate", "carry: discount_rate")) {
      assertThat(values(scenarios(list(keys)), DISCOUNT_RATE)).as(keys).containsExactly(0.0);
    }
    assertThat(scenarios(list("carry: discount_rate")).get(0).carried())
        .isEqualTo(Map.of("discount_rate", "0.5"));
    assertThat(read(list("ignore: '*'")).readings())
        .anyMatch(line -> line.contains("discount_rate is ignored"));
    for (String keys : List.of("decimal: point", "ignore: '*', discount_rate: discount_rate")) {
      assertThat(values(scenarios(list(keys)), DISCOUNT_RATE)).as(keys).containsExactly(0.5);
    }
    String own = SIRS.replace("omega", "discount_rate") + "grid: {model: sirs}\n";
    assertThat(scenarios(own + list("ignore: '*'")).get(0).modelParameters())
        .isEqualTo(Map.of("discount_rate", 0.5));
  }
}
