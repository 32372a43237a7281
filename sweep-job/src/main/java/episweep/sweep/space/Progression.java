package episweep.sweep.space;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The ascending values of a range, each worked out from its index to the same bits on any JDK. */
public sealed interface Progression extends Serializable {
  /** The precision of values that nobody typed. */
  MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  /** Returns the number of values. */
  long size();

  /** Returns one value. */
  double at(long index);

  /** Returns whether neighbours are far enough apart for rounding never to make them equal. */
  boolean isDistinct();

  /** Values a fixed step apart, in decimal arithmetic. */
  record Stepped(BigDecimal from, BigDecimal step, long size) implements Progression {
    @Override
    public double at(long index) {
      return from.add(step.multiply(BigDecimal.valueOf(index))).doubleValue();
    }

    @Override
    public boolean isDistinct() {
      return size == 1 || step.doubleValue() > 2 * Math.ulp(magnitude(this));
    }
  }

  /** Two or more values with equal differences, between exact ends. */
  record Linear(BigDecimal from, BigDecimal to, long size) implements Progression {
    @Override
    public double at(long index) {
      if (index == 0 || index == size - 1) {
        return (index == 0 ? from : to).doubleValue();
      }
      return from.multiply(BigDecimal.valueOf(size - 1 - index))
          .add(to.multiply(BigDecimal.valueOf(index)))
          .divide(BigDecimal.valueOf(size - 1), DIGITS)
          .doubleValue();
    }

    @Override
    public boolean isDistinct() {
      double step = to.subtract(from).doubleValue() / (double) (size - 1);
      return step > Math.max(resolution() * magnitude(this), Double.MIN_NORMAL);
    }
  }

  /** Two or more values with equal ratios, between exact ends above 0. */
  record Logarithmic(double from, double to, long size) implements Progression {
    @Override
    public double at(long index) {
      if (index == 0 || index == size - 1) {
        return index == 0 ? from : to;
      }
      return between(from, to, (double) index / (double) (size - 1));
    }

    @Override
    public boolean isDistinct() {
      double step = (StrictMath.log(to) - StrictMath.log(from)) / (double) (size - 1);
      return step > resolution() && from >= Double.MIN_NORMAL;
    }

    /** Returns the value that lies a share of the way between two others, on a log scale. */
    static double between(double from, double to, double share) {
      double value = StrictMath.pow(from, 1 - share) * StrictMath.pow(to, share);
      return new BigDecimal(Math.min(value, to), DIGITS).doubleValue();
    }
  }

  private static double magnitude(Progression values) {
    return Math.max(Math.abs(values.at(0)), Math.abs(values.at(values.size() - 1)));
  }

  /** Values that differ by more than this, relatively, still differ at 12 digits. */
  private static double resolution() {
    return 1.01e-11;
  }
}
