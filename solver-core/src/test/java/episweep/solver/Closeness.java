package episweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Relative comparison of numbers that may be zero or infinite. */
public final class Closeness {
  private Closeness() {}

  public static void assertClose(String what, double actual, double expected, double relative) {
    if (Double.isInfinite(expected)) {
      assertThat(actual).as(what).isEqualTo(expected);
    } else {
      assertThat(actual).as(what).isCloseTo(expected, within(relative * Math.abs(expected)));
    }
  }
}
