package episweep.internal.model;

import episweep.summary.UnsolvableException;

/**
 * A rate, cost or price: a quantity that must be finite and 0 or more wherever it is used.
 *
 * @param unchecked the quantity, for those who evaluate many states at once and look for themselves
 * @param complaint says what is wrong with a value
 */
public record CheckedQuantity(Quantity unchecked, Complaint complaint) {
  /** The quantity 0. */
  public static final CheckedQuantity NOTHING =
      new CheckedQuantity(
          Quantity.Fixed.ZERO, (value, state, action) -> new UnsolvableException("0 is valid"));

  /** Names the formula, the state and the action that gave a bad value. */
  public interface Complaint {
    UnsolvableException about(double value, int[] state, int action);
  }

  /**
   * Returns the value in a state under an action.
   *
   * @throws UnsolvableException if it is negative, infinite or NaN
   */
  public double at(int[] state, int action) {
    double value = unchecked.at(state, action);
    if (!(value >= 0 && value <= Double.MAX_VALUE)) {
      throw complaint.about(value, state, action);
    }
    return value;
  }
}
