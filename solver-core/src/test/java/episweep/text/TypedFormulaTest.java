package episweep.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TypedFormulaTest {
  private static final Map<String, Double> COLUMNS = Map.of("beta", 0.3, "gamma", 0.1, "lp", 4.0);

  @Test
  void isWorkedOutInDecimals() {
    TypedFormula formula = TypedFormula.parse("beta/gamma", COLUMNS.keySet());

    assertThat(formula.names()).containsExactly("beta", "gamma");
    assertThat(formula.evaluate(COLUMNS::get)).isEqualTo(3);
  }

  @Test
  void namesAMistake() {
    assertThatExceptionOfType(IllegalArgumentException.class)
        .isThrownBy(() -> TypedFormula.parse("beta / gama", COLUMNS.keySet()))
        .withMessageContaining("did you mean gamma?");
  }
}
