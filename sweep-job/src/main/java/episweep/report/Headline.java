package episweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The finding, in numbers and in plain words.
 *
 * @param compared the scenarios that have baselines
 * @param nearlyFree those whose best constant level is within 1% of the optimum
 * @param overflowing those whose optimal cost is past the range of a double
 */
record Headline(
    long scenarios,
    long monotone,
    long constant,
    long compared,
    long nearlyFree,
    double worstRegret,
    long overflowing,
    long failures) {

  static Headline of(Dataset<Row> summaries, Dataset<Row> failures) {
    Row row =
        summaries
            .selectExpr(
                "count(*)",
                "count_if(is_monotone)",
                "count_if(is_constant)",
                "count(constant_regret)",
                "count_if(constant_regret <= 0.01)",
                "coalesce(max(constant_regret), 0D)",
                "count_if(optimal_cost = double('Infinity'))")
            .first();
    return new Headline(
        row.getLong(0),
        row.getLong(1),
        row.getLong(2),
        row.getLong(3),
        row.getLong(4),
        row.getDouble(5),
        row.getLong(6),
        failures.count());
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (scenarios == 0) {
      sentences.add("No scenario has been solved, so there is nothing to draw.");
    } else {
      sentences.add(monotonicity());
      sentences.add("It is constant, the same at every prevalence, in " + share(constant) + ".");
      sentences.add(regret());
    }
    if (overflowing > 0) {
      sentences.add(
          "The optimal cost is above 1e308 in "
              + share(overflowing)
              + ", as when an outbreak practically never ends. Policies and ratios still hold there.");
    }
    sentences.add(
        failures == 0
            ? "No scenario failed."
            : count(failures)
                + (failures == 1 ? " scenario failed, and is" : " scenarios failed, and are")
                + " in no count or picture here. The causes are at the end.");
    return sentences;
  }

  private String monotonicity() {
    String never = "The optimal policy is monotone, never tightening as prevalence grows, in ";
    return monotone == scenarios
        ? never + share(monotone) + "."
        : never
            + share(monotone)
            + ". It tightens somewhere in "
            + count(scenarios - monotone)
            + ".";
  }

  private String regret() {
    if (compared == 0) {
      return "What never adjusting would cost is unknown, since the sweep has baselines: false.";
    }
    return "Holding the best single level throughout costs at worst "
        + Phrases.excess(worstRegret)
        + " the optimum. It is within 1% in "
        + share(nearlyFree)
        + ".";
  }

  private String share(long part) {
    if (scenarios == 1) {
      return part == 1 ? "the one scenario" : "0 of 1 scenario";
    }
    if (part == scenarios) {
      return "all " + count(scenarios) + " scenarios";
    }
    // Rounding must not turn "nearly all" into 100%, nor "a few" into 0%.
    double percent = 100.0 * part / scenarios;
    String rounded = String.format(Locale.ROOT, "%.1f%%", percent);
    if (part > 0 && (percent < 0.1 || percent > 99.9)) {
      rounded = percent < 0.1 ? "under 0.1%" : "over 99.9%";
    }
    return count(part) + " of " + count(scenarios) + " scenarios (" + rounded + ")";
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
