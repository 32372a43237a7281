package episweep.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import episweep.internal.model.Quantity;
import episweep.internal.numeric.Fraction;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final List<String> NAMES = List.of("i", "u", "gamma");
  private static final Map<String, Double> VALUES = Map.of("i", 3.0, "u", 0.5, "gamma", 0.32);

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private static double inDoubles(Formula formula) {
    return Formula.inDoubles(formula.root(), VALUES::get);
  }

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
          floor(-u)+ceil(i/2)    | 1    | floor(-u) + ceil(i / 2)
          round(u)+round(-i/2)   | 0    | round(u) + round(-i / 2)
          round(0.49999999999999994) | 0 | round(0.49999999999999994)
          if(sqrt(-1)>0,1,2)     | NaN  | if(sqrt(-1) > 0, 1, 2)
          """)
  void hasTheUsualMeaningAndOnePlainForm(String text, double value, String plainForm) {
    assertThat(Double.valueOf(inDoubles(parse(text)))).isEqualByComparingTo(value);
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
          priced(i, 2)    | 0 | unknown function priced
          2 i             | 2 | expected an operator
          (i + 1          | 6 | found the end of the formula
          i + * 2         | 4 | expected a number, a name or '(', found '*'
          ``              | 0 | found the end of the formula
          min(i)          | 0 | min takes 2 arguments, found 1
          exp + 1         | 4 | '(' after the function exp
          if(i = 1, 1, 0) | 5 | write == to compare
          i > 1 and u > 0 | 6 | (a < b) * (c < d) for both
          i > 1 && u > 0  | 6 | (a < b) * (c < d) for both
          i > 1 or u > 0  | 6 | max(a < b, c < d) for either
          i >= 10%        | 7 | 0.1 * N for 10% of the people
          beta * i        | 0 | unknown name beta (write r0 * gamma
          exp(-t)         | 5 | cannot depend on time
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.29 * 100             | 29
          1 - 0.8 - 0.2          | 0
          0.1 + 0.2 == 0.3       | 1
          1 / 3 * i - 1          | 0
          0.3 / -0.1             | -3
          1 + 1e-30 > 1          | 1
          min(1 + 1e-30, 2) - 1  | 1e-30
          floor(0.29 * 100)      | 29
          ceil(0.07 * 100)       | 7
          round(0.145 * 100)     | 15
          round(-0.145 * 100)    | -14
          0.1^2 - 0.01           | 0
          (-0.1)^-3              | -1000
          sqrt(1 / 9) * 3 - 1    | 0
          0.01^1.5               | 0.001
          sqrt(2)                | 1.4142135623730951
          1e300 * 1e300 / 1e299 / 1e299 | 100
          1e300 * 1e300          | Infinity
          10^1e18                | Infinity
          (1 + 1e-300)^1e9       | 1
          0^0                    | 1
          0^-1                   | Infinity
          -1 / 0                 | -Infinity
          1 / (1 / 0)            | 0
          0 / 0                  | NaN
          (-8)^(1 / 3)           | NaN
          if(0 / 0, 1, 2)        | NaN
          if(1 - 0.8 - 0.2, log(-1), 2) | 2
          """)
  void isWorkedOutInDecimals(String text, double value) {
    assertThat(Double.valueOf(parse(text).inDecimals(VALUES::get)))
        .isEqualTo(Double.valueOf(value));
  }

  @ParameterizedTest
  @CsvSource({
    "1e-200 * 1e-200, 4.9e-324",
    "-1e-200 / 1e200, -4.9e-324",
    "exp(-1000), 4.9e-324",
    "(-0.1)^1001, -4.9e-324",
    "u^1e9, 4.9e-324",
    "0 * 1e-200, 0",
    "0^2, 0",
    "exp(-1 / 0), 0"
  })
  void onlyZeroComesOutAsZero(String text, double value) {
    assertThat(inDoubles(parse(text))).isEqualTo(value);
    assertThat(parse(text).inDecimals(VALUES::get)).isEqualTo(value);
  }

  @Test
  void aPriceCountsOnlyWhereItsEventCanFire() {
    assertThat(Operator.PRICED.apply(2, 3, 0)).isEqualTo(6);
    assertThat(Operator.PRICED.apply(0, Double.NaN, 0)).isZero();
    assertThat(Operator.PRICED.apply(2, -1, 0)).isNaN();
    Term free =
        new Term.Operation(Operator.PRICED, parse("1 - 0.8 - 0.2").root(), parse("-1").root());
    assertThat(Formula.exactly(free, name -> Fraction.ZERO)).isZero();
  }

  @Test
  void levelsAreExactWhereNoDecimalIs() {
    Map<String, Double> parameters = Map.of("levels", 4.0, "u_max", 1.0, "q_eff", 0.9);
    ExactLevels levels = new ExactLevels(parameters::get, "quadratic", "u / 7");

    for (String zero : List.of("1 - 3 * u", "h - 0.49", "21 * z - 1")) {
      assertThat(Formula.exactly(Formula.ofPlainForm(zero).root(), levels.at(1))).as(zero).isZero();
    }
  }

  @Test
  void boundsHoldEveryValueOfARandomFormula() {
    SplittableRandom random = new SplittableRandom(3);
    int bounded = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Sample sample = draw(random, 3);
      ValueRange range =
          ValueRange.of(
              parse(sample.text).root(),
              name ->
                  new ValueRange(
                      VALUES.get(name) - random.nextInt(3), VALUES.get(name) + random.nextInt(3)));

      assertThat(sample.value + 0.0)
          .as(sample.text)
          .isBetween(range.low() == 0 ? -0.0 : range.low(), range.high() + 0.0);
      bounded += Double.isFinite(range.high() - range.low()) ? 1 : 0;
    }
    assertThat(bounded).isGreaterThan(2000);
  }

  @Test
  void goesUpToItsLimitsAndNoFurther() {
    assertThat(parse("(".repeat(50) + "i" + ")".repeat(50))).hasToString("i");
    assertThat(inDoubles(parse("i" + " + i".repeat(499)))).isEqualTo(1500);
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
            new Sample("floor(A)", Math.floor(x)),
            new Sample("ceil(A)", Math.ceil(x) + 0.0),
            new Sample(
                "round(A)",
                new BigDecimal(x).add(HALF).setScale(0, RoundingMode.FLOOR).doubleValue()),
            new Sample("if(A,B,u)", x != 0 ? y : 0.5));
    Sample choice = choices.get(random.nextInt(choices.size()));
    boolean mayHaveUnderflowed =
        choice.value == 0 && choice.text.matches(".*([*/^]|exp).*") && x != 0 && y != 0;
    return Double.isFinite(choice.value) && !mayHaveUnderflowed
        ? new Sample(choice.text.replace("A", a.text).replace("B", b.text), choice.value)
        : a;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "exp(-1000) * 1e300; NaN",
        "sqrt(exp(-1000)); NaN",
        "log(exp(-1000)); NaN",
        "exp(-1000) * 1e20; 4.9e-324",
        "1 / (1 + exp(-1000)); 1"
      })
  void anUnderflowIsNeverMagnifiedIntoAnOrdinaryNumber(String text, double expected) {
    assertThat(Double.valueOf(bind(parse(text).root(), Map.of()).at(new int[0], 0)))
        .isEqualTo(Double.valueOf(expected));
    assertThat(Double.valueOf(parse(text).inDecimals(VALUES::get)))
        .isEqualTo(Double.valueOf(expected));
  }

  private static Quantity bind(Term term, Map<String, Quantity> names) {
    if (term instanceof Term.Operation operation) {
      Quantity[] operands = {Quantity.Fixed.ZERO, Quantity.Fixed.ZERO, Quantity.Fixed.ZERO};
      for (int k = 0; k < operation.operands().size(); k++) {
        operands[k] = bind(operation.operands().get(k), names);
      }
      return Quantity.of(operation.operator(), operands[0], operands[1], operands[2]);
    }
    return term instanceof Term.Name name
        ? names.get(name.name())
        : new Quantity.Fixed(((Term.Literal) term).value());
  }

  @Test
  void randomFormulasAgreeWithPlainJava() {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Quantity> quantities =
        Map.of(
            "i", new Quantity.Count(0),
            "u", new Quantity.ByAction(new double[] {0, 0.5}),
            "gamma", new Quantity.Fixed(0.32));
    for (int trial = 0; trial < 2000; trial++) {
      Sample sample = draw(random, 4);
      Formula formula = parse(sample.text);
      double bound = bind(formula.root(), quantities).at(new int[] {3}, 1);

      assertThat(inDoubles(formula)).as(sample.text).isEqualTo(sample.value);
      assertThat(bound + 0.0).as(sample.text).isEqualTo(sample.value + 0.0);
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
