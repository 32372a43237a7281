package episweep.run;

import java.util.Locale;

/** Spans of time as people say them, and the one that the job adds to every scenario. */
public final class Durations {
  /** The time to decode and hash a scenario and write its row. */
  public static final double ROW_SECONDS = 15e-6;

  private Durations() {}

  /** Returns a span in its most fitting unit, such as "0.4 s", "12 min" or "3.5 h". */
  public static String show(double seconds) {
    if (seconds < 0.1) {
      return "under 0.1 s";
    }
    if (seconds < 120) {
      return inUnit(seconds, "s");
    }
    if (seconds < 2 * 3600) {
      return inUnit(seconds / 60, "min");
    }
    double days = seconds / 86_400;
    return days < 2
        ? inUnit(seconds / 3600, "h")
        : days < 730 ? inUnit(days, "days") : inUnit(days / 365.25, "years");
  }

  private static String inUnit(double amount, String unit) {
    return String.format(Locale.ROOT, amount < 10 ? "%.1f %s" : "%,.0f %s", amount, unit);
  }
}
