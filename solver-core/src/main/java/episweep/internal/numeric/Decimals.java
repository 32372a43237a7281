package episweep.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Recovers the decimal that was typed from its double, so that 0.29 of 100 is 29 and not 28. */
public final class Decimals {
  /** No two decimals of up to this many digits share a double. */
  private static final MathContext FAITHFUL = new MathContext(15, RoundingMode.HALF_EVEN);

  private Decimals() {}

  /** Returns the shortest rounding of a finite value that reads back as it, on any JDK. */
  public static BigDecimal typed(double value) {
    // Most values have a few decimals, and are found in a tenth of the time that printing takes.
    long millionths = Math.round(value * 1e6);
    if (Math.abs(value) < 1e9 && (double) millionths / 1e6 == value) {
      return BigDecimal.valueOf(millionths, 6).stripTrailingZeros();
    }
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (printed.precision() <= FAITHFUL.getPrecision()) {
      return printed;
    }
    // Before JDK 19, Double.toString gives some values more digits than they need.
    for (int digits = FAITHFUL.getPrecision(); ; digits++) {
      BigDecimal rounded = new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** Returns a value as a person would type it: 100, 0.3, 1e-12, Infinity. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = typed(value);
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent > -7 && exponent < 15
        ? decimal.toPlainString()
        : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a share between 0 and 1 of a population, rounded to whole people. */
  public static int share(double share, int population, RoundingMode rounding) {
    return typed(share).multiply(BigDecimal.valueOf(population)).setScale(0, rounding).intValue();
  }

  /** Removes the last-digit noise of a product of decimals: 3.5 times 0.2 becomes 0.7. */
  public static double tidy(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, FAITHFUL).doubleValue() : value;
  }
}
