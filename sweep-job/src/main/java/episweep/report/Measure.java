package episweep.report;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A column that a heat map shows, and how the scenarios of one cell are combined. */
record Measure(String column, Rule rule) implements Serializable {
  enum Rule {
    MEAN,
    GREATEST
  }

  /** Combines two running totals. */
  double combine(double a, double b) {
    return rule == Rule.MEAN ? a + b : Math.max(a, b);
  }

  /** Returns a cell's value to four digits, or whole. A share below 1 stays below 1. */
  double finish(double total, double scenarios) {
    double value = rule == Rule.MEAN ? total / scenarios : total;
    if (!Double.isFinite(value) || (value == Math.rint(value) && value < 1e15)) {
      return value;
    }
    double rounded =
        new BigDecimal(value, new MathContext(4, RoundingMode.HALF_EVEN)).doubleValue();
    return rule == Rule.MEAN && value < 1 ? Math.min(rounded, 0.9999) : rounded;
  }
}
