package episweep.text;

import episweep.internal.numeric.Decimals;

/** A double as the decimal that was typed for it, with the same digits on every JDK. */
public final class NumberText {
  private NumberText() {}

  /** Returns a value as a person would type it: 100, 0.3, 1e-12, Infinity. */
  public static String of(double value) {
    return Decimals.text(value);
  }
}
