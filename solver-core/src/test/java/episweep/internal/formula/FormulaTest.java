package episweep.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import episweep.internal.dynamics.Quantity;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final List<String> NAMES = List.of("i", "u", "gamma");
  private static final Map<String, Double> VALUES = Map.of("i", 3.0, "u", 0.5, "gamma", 0.32);

  private static Formula parse(String text) {
    return Formula.parse(text, NAMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1+2*i                  | 7    | 1 + 2 * i
          ((i))-2-1              | 0    | i - 2 - 1
          i-(2-1)                | 2    | i - (2 - 1)
          12/i/2                 | 2    | 12 / i / 2
          -i^2                   | -9   | -i^2
          (-i)**2                | 9    | (-i)^2
          2^i^2                  | 512  | 2^i^2
          (2^i)^2                | 64   | (2^i)^2
          2^-1                   | 0.5  | 2^-1
          +.50e1 + 1.            | 6    | 5 + 1
          1+i>=4                 | 1    | 1 + i >= 4
          (i<2)+(i!=2)           | 1    | (i < 2) + (i != 2)
          if(i==3,u,log(-1))     | 0.5  | if(i == 3, u, log(-1))
          max(min(i,2),sqrt(abs(-9))) | 3 | max(min(i, 2), sqrt(abs(-9)))
          if(sqrt(-1)>0,1,2)     | NaN  | if(sqrt(-1) > 0, 1, 2)
          """)
  void hasTheUsualMeaningAndOnePlainForm(String text, double value, String plainForm) {
    assertThat(Double.valueOf(parse(text).evaluate(VALUES::get))).isEqualByComparingTo(value);
    assertThat(parse(text)).hasToString(plainForm);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 * gama * i    | 4 | unknown name gama (did you mean gamma?)
          epx(u)          | 0 | unknown function epx (did you mean exp?)
          i (1 - u)       | 0 | write i * (...) to multiply
          2 i             | 2 | expected an operator
          (i + 1          | 6 | found the end of the formula
          i + * 2         | 4 | expected a number, a name or '(', found '*'
          ``              | 0 | found the end of the formula
          min(i)          | 0 | min takes 2 arguments, found 1
          exp + 1         | 4 | '(' after the function exp
          if(i = 1, 1, 0) | 5 | write == to compare
          0 < i < 5       | 6 | comparisons cannot be chained
          1e999           | 0 | outside the range of a double
          i * 1e-999      | 4 | outside the range of a double
          1 − u           | 2 | the character U+2212
          i.getClass()    | 1 | found '.'
          """)
  void saysWhereAndWhatTheMistakeIs(String text, int offset, String cause) {
    assertThatExceptionOfType(FormulaException.class)
        .isThrownBy(() -> parse(text))
        .withMessageContaining(cause)
        .satisfies(e -> assertThat(e.offset()).isEqualTo(offset));
  }

  @Test
  void goesUpToItsLimitsAndNoFurther() {
    assertThat(parse("(".repeat(50) + "i" + ")".repeat(50))).hasToString("i");
    assertThat(parse("i" + " + i".repeat(499)).evaluate(VALUES::get)).isEqualTo(1500);
    for (String deep :
        List.of("(".repeat(51) + "i", "-".repeat(1000) + "i", "i" + "^i".repeat(900))) {
      assertThatExceptionOfType(FormulaException.class)
          .isThrownBy(() -> parse(deep))
          .withMessageContaining("at most 50 deep");
    }
    for (String lengthy : List.of("i" + " + i".repeat(500), "i" + "+i".repeat(900))) {
      assertThatExceptionOfType(FormulaException.class)
          .isThrownBy(() -> parse(lengthy))
          .withMessageContaining("2000 characters");
    }
  }

  /** A formula, bracketed throughout, with the value that plain Java gives it. */
  private record Sample(String text, double value) {}

  private static Sample draw(SplittableRandom random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      double number = random.nextInt(40) / 8.0;
      return random.nextBoolean()
          ? new Sample(name, VALUES.get(name))
          : new Sample(Double.toString(number), number);
    }
    Sample a = draw(random, depth - 1);
    Sample b = draw(random, depth - 1);
    double x = a.value;
    double y = b.value;
    List<Sample> choices =
        List.of(
            new Sample("(A+B)", x + y),
            new Sample("(A-B)", x - y),
            new Sample("(A*B)", x * y),
            new Sample("(A/B)", x / y),
            new Sample("(A^B)", StrictMath.pow(x, y)),
            new Sample("(-A)", -x),
            new Sample("(A<B)", x < y ? 1 : 0),
            new Sample("(A<=B)", x <= y ? 1 : 0),
            new Sample("(A>B)", x > y ? 1 : 0),
            new Sample("(A>=B)", x >= y ? 1 : 0),
            new Sample("(A==B)", x == y ? 1 : 0),
            new Sample("(A!=B)", x != y ? 1 : 0),
            new Sample("min(A,B)", Math.min(x, y)),
            new Sample("max(A,B)", Math.max(x, y)),
            new Sample("exp(A)", StrictMath.exp(x)),
            new Sample("log(A)", StrictMath.log(x)),
            new Sample("sqrt(A)", Math.sqrt(x)),
            new Sample("abs(A)", Math.abs(x)),
            new Sample("if(A,B,u)", x != 0 ? y : 0.5));
    Sample choice = choices.get(random.nextInt(choices.size()));
    return Double.isFinite(choice.value)
        ? new Sample(choice.text.replace("A", a.text).replace("B", b.text), choice.value)
        : a;
  }

  @Test
  void randomFormulasAgreeWithPlainJava() {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Quantity> quantities =
        Map.of(
            "i", new Quantity.Count(0),
            "u", new Quantity.ByLevel(new double[] {0, 0.5}),
            "gamma", new Quantity.Constant(0.32));
    for (int trial = 0; trial < 2000; trial++) {
      Sample sample = draw(random, 4);
      Formula formula = parse(sample.text);
      double bound = Quantity.of(formula.root(), quantities::get, 2).at(new int[] {3}, 1);

      assertThat(formula.evaluate(VALUES::get)).as(sample.text).isEqualTo(sample.value);
      assertThat(bound).as(sample.text).isEqualTo(sample.value);
      assertThat(Formula.ofPlainForm(formula.toString()).root()).isEqualTo(formula.root());
    }
  }

  @Test
  void mangledFormulasParseOrAreRefusedAtAPlace() {
    SplittableRandom random = new SplittableRandom(2);
    String junk = "()+-*/^<>=!,.e1 iu_\"$\n\0é\ud83d";
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(draw(random, 3).text);
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + junk.charAt(random.nextInt(junk.length())));
      try {
        Formula formula = parse(text.toString());
        assertThat(parse(formula.toString()).root()).isEqualTo(formula.root());
      } catch (FormulaException e) {
        assertThat(e.offset()).isBetween(0, text.length());
        assertThat(e.getMessage()).isNotBlank().doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(2000);
  }
}
