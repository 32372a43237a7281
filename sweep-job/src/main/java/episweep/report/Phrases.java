package episweep.report;

import java.util.Locale;
import java.util.regex.Pattern;

/** Wording that the report shares with the lines at the end of a run. */
public final class Phrases {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w.,:/+-][\\w.,:/+=-]*");

  private Phrases() {}

  /** Returns the words that go before "the optimum". */
  public static String excess(double regret) {
    if (regret == Double.POSITIVE_INFINITY) {
      return "over 1e308 times";
    }
    if (regret >= 99) {
      return String.format(Locale.ROOT, regret < 1e6 ? "%,.0f times" : "%.2e times", regret + 1);
    }
    return String.format(Locale.ROOT, "%,.1f%% more than", 100 * regret);
  }

  /** Returns a text as one word of a POSIX shell. */
  public static String shellWord(String word) {
    return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
