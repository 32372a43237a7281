package episweep.internal.formula;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Bounds on a formula's value, by interval arithmetic. They may be far wider than the truth, and
 * they presume that the formula is finite: 0 times anything is 0.
 */
public record ValueRange(double low, double high) {
  private static final ValueRange ANY =
      new ValueRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns the least range that holds some values, or that of all numbers if one is NaN. */
  public static ValueRange spanning(double... values) {
    double low = DoubleStream.of(values).min().orElseThrow();
    return Double.isNaN(low)
        ? ANY
        : new ValueRange(low, DoubleStream.of(values).max().orElseThrow());
  }

  /** Returns bounds on a term, given bounds on each name. */
  public static ValueRange of(Term term, Function<String, ValueRange> names) {
    if (term instanceof Term.Literal literal) {
      return spanning(literal.value());
    }
    if (term instanceof Term.Name name) {
      return names.apply(name.name());
    }
    Operator operator = ((Term.Operation) term).operator();
    List<Term> operands = ((Term.Operation) term).operands();
    ValueRange a = of(operands.get(0), names);
    ValueRange b = operands.size() > 1 ? of(operands.get(1), names) : spanning(0);
    return switch (operator) {
      case LESS,
          AT_MOST,
          GREATER,
          AT_LEAST,
          ADD,
          SUBTRACT,
          NEGATE,
          MIN,
          MAX,
          EXP,
          FLOOR,
          CEIL,
          ROUND ->
          corners(operator, a, b);
      case LOG, SQRT -> corners(operator, new ValueRange(Math.max(a.low, 0), a.high), b);
      case EQUAL, UNEQUAL ->
          a.high < b.low || b.high < a.low || (a.low == a.high && b.low == b.high)
              ? corners(operator, a, b)
              : spanning(0, 1);
      case MULTIPLY, PRICED ->
          a.isZero() || b.isZero() ? spanning(0) : corners(Operator.MULTIPLY, a, b);
      case DIVIDE -> a.isZero() ? a : b.holdsZero() ? ANY : corners(operator, a, b);
      case POWER -> a.low >= 0 ? corners(operator, a, b) : ANY;
      case ABS -> spanning(a.holdsZero() ? 0 : Math.abs(a.low), Math.abs(a.low), Math.abs(a.high));
      case IF -> {
        ValueRange c = of(operands.get(2), names);
        yield a.isZero() ? c : a.holdsZero() ? spanning(b.low, b.high, c.low, c.high) : b;
      }
    };
  }

  /** For an operator that only rises or only falls with each operand while the other is held. */
  private static ValueRange corners(Operator operator, ValueRange a, ValueRange b) {
    return spanning(
        operator.apply(a.low, b.low, 0),
        operator.apply(a.low, b.high, 0),
        operator.apply(a.high, b.low, 0),
        operator.apply(a.high, b.high, 0));
  }

  public boolean isZero() {
    return low == 0 && high == 0;
  }

  private boolean holdsZero() {
    return low <= 0 && high >= 0;
  }
}
