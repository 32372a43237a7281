package episweep.scenario;

import episweep.internal.numeric.Decimals;

/**
 * The valid values of a numeric parameter. NaN and the infinities are never valid.
 *
 * @param min the lower end
 * @param minIncluded whether the lower end is itself valid
 * @param max the highest valid value; +Infinity if any finite one is
 * @param whole whether only whole numbers are valid
 */
public record Bounds(double min, boolean minIncluded, double max, boolean whole) {
  static Bounds atLeast(double min) {
    return new Bounds(min, true, Double.POSITIVE_INFINITY, false);
  }

  static Bounds above(double min) {
    return new Bounds(min, false, Double.POSITIVE_INFINITY, false);
  }

  static Bounds whole(int min, int max) {
    return new Bounds(min, true, max, true);
  }

  Bounds upTo(double highest) {
    return new Bounds(min, minIncluded, highest, whole);
  }

  boolean contains(double value) {
    return Double.isFinite(value)
        && (minIncluded ? value >= min : value > min)
        && value <= max
        && (!whole || value == Math.rint(value));
  }

  /** Returns the bounds in words, such as "between 0 and 1". */
  @Override
  public String toString() {
    String low = Decimals.text(min);
    if (max == Double.POSITIVE_INFINITY) {
      return minIncluded ? "a finite number, " + low + " or more" : "a finite number above " + low;
    }
    String high = Decimals.text(max);
    if (whole) {
      return "a whole number from " + low + " to " + high;
    }
    return minIncluded
        ? "between " + low + " and " + high
        : "above " + low + " and at most " + high;
  }
}
