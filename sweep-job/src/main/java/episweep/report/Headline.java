package episweep.report;

import static org.apache.spark.sql.functions.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The finding, in numbers and in plain words.
 *
 * @param controls u, and then each further control
 * @param compared the scenarios that have baselines
 * @param nearlyFree those whose best constant level is within 1% of the optimum
 * @param overflowing those whose optimal cost is past the range of a double
 */
record Headline(
    long scenarios,
    List<Tally> controls,
    long compared,
    long nearlyFree,
    double worstRegret,
    long overflowing,
    long failures) {

  /**
   * How many policies of one control are of each kind.
   *
   * @param decided the scenarios in which it moves some rate; the other counts are among these
   */
  record Tally(String control, long decided, long monotone, long constant) {
    private static final String[] SQL = {
      "count_if(decision_states > 0)",
      "count_if(decision_states > 0 AND violations = 0)",
      "count_if(decision_states > 0 AND violations + relaxations = 0)"
    };

    /** Reads a row that has a name, and then the values of the SQL. */
    private static Tally of(Row row) {
      return new Tally(row.getString(0), row.getLong(1), row.getLong(2), row.getLong(3));
    }
  }

  static Headline of(Dataset<Row> summaries, Dataset<Row> failures) {
    Row row =
        summaries
            .selectExpr(
                "'u'",
                Tally.SQL[0],
                Tally.SQL[1],
                Tally.SQL[2],
                "count(*)",
                "count(constant_regret)",
                "count_if(constant_regret <= 0.01)",
                "coalesce(max(constant_regret), 0D)",
                "count_if(optimal_cost = double('Infinity'))",
                "count(controls)")
            .first();
    List<Tally> controls = new ArrayList<>(List.of(Tally.of(row)));
    if (row.getLong(9) > 0) {
      summaries
          .selectExpr("inline(controls)")
          .groupBy("name")
          .agg(expr(Tally.SQL[0]), expr(Tally.SQL[1]), expr(Tally.SQL[2]))
          .orderBy("name")
          .collectAsList()
          .forEach(control -> controls.add(Tally.of(control)));
    }
    return new Headline(
        row.getLong(4),
        controls,
        row.getLong(5),
        row.getLong(6),
        row.getDouble(7),
        row.getLong(8),
        failures.count());
  }

  /** Returns the number of scenarios in which u moves some rate. */
  long decided() {
    return controls.get(0).decided();
  }

  /** Returns the number in which u rises with prevalence somewhere. */
  long violating() {
    return decided() - controls.get(0).monotone();
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (scenarios == 0) {
      sentences.add("No scenario has been solved, so there is nothing to draw.");
    } else {
      sentences.addAll(structure());
      controls.stream().skip(1).map(Headline::further).forEach(sentences::add);
      if (worstRegret > 0 || controls.stream().anyMatch(control -> control.decided() > 0)) {
        sentences.add(regret());
      }
    }
    if (overflowing > 0) {
      sentences.add(
          "The optimal cost is above 1e308 in "
              + share(overflowing, scenarios)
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

  private List<String> structure() {
    List<String> sentences = new ArrayList<>();
    Tally u = controls.get(0);
    if (u.decided() < scenarios) {
      sentences.add(
          "There is nothing to decide about u in "
              + share(scenarios - u.decided(), scenarios)
              + ", since it moves no rate there."
              + (u.decided() > 0 ? " The next two counts leave those out." : ""));
    }
    if (u.decided() > 0) {
      sentences.add(
          (controls.size() == 1 ? "The optimal policy" : "The optimal level u")
              + " is monotone, never tightening as prevalence grows, in "
              + share(u.monotone(), u.decided())
              + (violating() == 0
                  ? "."
                  : ". It tightens somewhere in " + count(violating()) + "."));
      sentences.add(
          "It is constant, the same at every prevalence, in "
              + share(u.constant(), u.decided())
              + ".");
    }
    return sentences;
  }

  private static String further(Tally tally) {
    return tally.decided() == 0
        ? "The control " + tally.control() + " moves no rate."
        : "The control %s is monotone in %s, and constant in %s."
            .formatted(
                tally.control(),
                share(tally.monotone(), tally.decided()),
                share(tally.constant(), tally.decided()));
  }

  private String regret() {
    if (compared == 0) {
      return "What never adjusting would cost is unknown, since the sweep has baselines: false.";
    }
    return "Holding the best single "
        + (controls.size() == 1 ? "level" : "action")
        + " throughout costs at worst "
        + Phrases.excess(worstRegret)
        + " the optimum. It is within 1% in "
        + share(nearlyFree, scenarios)
        + ".";
  }

  private static String share(long part, long scenarios) {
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
