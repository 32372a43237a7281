package episweep.summary;

import java.util.Locale;

/** A way to solve the Bellman equation. */
public enum Method {
  /** Visits the states in an order that needs no repeated sweeps. Exact up to rounding. */
  ORDERED,
  /** The paper's uniformised value iteration, stopped on a proven bound. Slow; a cross-check. */
  TEXTBOOK;

  /** Returns the name in sweep files and results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
