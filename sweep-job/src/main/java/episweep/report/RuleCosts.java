package episweep.report;

import static org.apache.spark.sql.functions.expr;

import episweep.explain.SqlText;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * What the sweep's own rules cost, as multiples of the optimum.
 *
 * @param ratios a quantity for each rule
 */
record RuleCosts(List<RatioRange> spreads, HeatMapData ratios) {
  private static final int MOST_NUMBERS = 60_000;

  /**
   * One rule's ratio over all scenarios.
   *
   * @param infinite the scenarios in which it is infinite
   */
  record RatioRange(String name, double least, double median, double greatest, long infinite) {}

  static RuleCosts of(Dataset<Row> summaries, Dataset<Row> rules, List<Axis> axes) {
    List<Row> rows =
        rules
            .groupBy("name")
            .agg(
                expr("min(ratio)"),
                expr("percentile_approx(ratio, 0.5) AS median"),
                expr("max(ratio)"),
                expr("count_if(ratio = double('Infinity'))"))
            .orderBy("median", "name")
            .collectAsList();
    return new RuleCosts(
        rows.stream().map(RuleCosts::spread).toList(),
        HeatMapData.of(
            summaries,
            axes,
            rows.stream().map(row -> ratio(row.getString(0))).toList(),
            MOST_NUMBERS,
            axes.size()));
  }

  private static RatioRange spread(Row row) {
    return new RatioRange(
        Axis.Textual.clip(row.getString(0)),
        row.getDouble(1),
        row.getDouble(2),
        row.getDouble(3),
        row.getLong(4));
  }

  private static Aggregate ratio(String rule) {
    return Aggregate.greatest(
        Axis.Textual.clip(rule), SqlText.entry("map_from_arrays(rules.name, rules.ratio)", rule));
  }
}
