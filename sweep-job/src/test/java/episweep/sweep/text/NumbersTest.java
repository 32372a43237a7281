package episweep.sweep.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TYPED | 010 | 10
          TYPED | 5. | 5
          TYPED | −2 | -2
          TYPED | 0e999999 | 0
          TYPED | 1.1% | 0.011
          TYPED | 1.250 | 1.25
          UNDECIDED | 1 000 000 | 1000000
          DECIMAL_POINT | 1,234.5 | 1234.5
          DECIMAL_POINT | 1'234.5 | 1234.5
          DECIMAL_COMMA | 1.234,5 | 1234.5
          DECIMAL_COMMA | 1,234 | 1.234
          UNDECIDED | 0,125 | 0.125
          UNDECIDED | 1,5E-03 | 0.0015
          UNDECIDED | 1.000.000 | 1000000
          """)
  void readsWhatCanMeanOneThing(Notation notation, String text, String value) {
    assertThat(Numbers.real("x", text, notation)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", ".", "%", "1 2", "1.2.3", "1,2,3", "0x10", "1f", "1d", "1/2", "1e", "--1", "١"
      })
  void refusesTheRest(String text) {
    for (Notation notation : Notation.values()) {
      assertThat(Numbers.simple(text, notation)).isEmpty();
      assertThatIllegalArgumentException().isThrownBy(() -> Numbers.real("x", text, notation));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFastPathEqualsTheFullOne(Notation notation) {
    SplittableRandom random = new SplittableRandom(3);
    int taken = 0;
    for (int round = 0; round < 5_000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(1, 22), 0, 13)
          .forEach(i -> text.append("00123456789.,".charAt(i)));
      OptionalDouble fast = Numbers.simple(text.toString(), notation);
      if (fast.isPresent()) {
        taken++;
        assertThat(fast)
            .hasValue(Numbers.real("x", text.toString(), notation).doubleValue())
            .hasValue(Numbers.count("x", text.toString(), notation).doubleValue());
      }
    }
    assertThat(taken).isGreaterThan(500);
  }
}
