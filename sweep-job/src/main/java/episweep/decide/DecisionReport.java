package episweep.decide;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.expr;

import episweep.query.Format;
import episweep.query.Query;
import episweep.store.DataFrames;
import episweep.store.ResultFolder;
import episweep.store.decisions.DecisionTable;
import episweep.sweep.text.Mistake;
import episweep.text.NumberText;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The stored answers to a question, as rows and in plain words. */
public final class DecisionReport {
  private final Question question;
  private final Dataset<Row> answers;

  public DecisionReport(SparkSession spark, ResultFolder folder, Question question)
      throws IOException {
    this.question = question;
    answers = DecisionTable.read(spark, folder).where(question.answers());
  }

  /** Prints the rows of the view {@code decisions}. */
  public void printRows(Format format, PrintWriter out) throws IOException {
    answers
        .selectExpr(DecisionTable.shown().toArray(String[]::new))
        .createOrReplaceTempView("answers");
    new Query("SELECT * FROM answers ORDER BY group_id, sees", false)
        .print(answers.sparkSession(), format, out);
  }

  /** Returns the lines of the only group's table: what is seen, u, and then further controls. */
  public List<List<Double>> table(Sight sight, List<String> controls) {
    List<List<Double>> lines = new ArrayList<>();
    for (Row row :
        of(sight).select(explode(col(DecisionTable.POLICY))).select("col.*").collectAsList()) {
      List<Double> line = new ArrayList<>(row.<Double>getList(0));
      line.add(row.getDouble(1));
      Map<String, Double> values = DataFrames.map(row, "controls");
      controls.forEach(control -> line.add(values.get(control)));
      lines.add(line);
    }
    return lines;
  }

  private Dataset<Row> of(Sight sight) {
    return answers.where(Question.sees(List.of(sight)));
  }

  /** Says what knowing the parameters saves, what seeing the state saves, and what may be left. */
  public void printWords(boolean oneGroup, PrintWriter out) {
    List<Row> spreads =
        answers
            .groupBy(expr("replace(sees, ' ', '') AS sight"))
            .agg(
                expr("count(*) AS groups"),
                Stream.of(
                        spread("known", "informed_constant_cost", "constant_cost"),
                        spread("seen", "cost", "constant_cost"),
                        spread("left", "informed_cost", "cost"),
                        expr("max(worst_regret) AS regret"),
                        expr(
                            "first(struct(scenarios, cost, constant_cost, constant_u, constant_controls, informed_constant_cost, informed_cost)) AS costs"))
                    .toArray(Column[]::new))
            .collectAsList();
    Map<String, Row> bySight = new TreeMap<>();
    spreads.forEach(row -> bySight.put(row.getString(0), row));
    if (bySight.isEmpty()) {
      return;
    }
    Row fullest =
        bySight.values().stream()
            .reduce((one, other) -> other.getLong(1) > one.getLong(1) ? other : one)
            .orElseThrow();
    List<Sight> tables =
        question.sights().stream()
            .filter(sight -> !sight.parts().isEmpty() && bySight.containsKey(sight.key()))
            .toList();
    List<String> lines = new ArrayList<>();
    if (oneGroup) {
      addCosts(fullest.getAs("costs"), tables, bySight, lines);
    } else {
      lines.add(String.format(Locale.ROOT, "Over %,d groups%s:", fullest.getLong(1), unknown()));
    }
    lines.add(
        question.unknown().isEmpty()
            ? "No parameter is unknown. Savings are against the best constant level."
            : "Against one level for all, knowing the parameters saves %s."
                .formatted(percentages(fullest, "known")));
    for (Sight sight : tables) {
      Row row = bySight.getOrDefault(sight.key(), fullest);
      lines.add(
          "Seeing %s%s saves %s."
              .formatted(
                  sight.text(),
                  question.unknown().isEmpty() ? "" : ", without knowing them,",
                  percentages(row, "seen")));
      lines.add(
          "  No policy could save more than a further %s of this table's cost."
              .formatted(percentages(row, "left")));
      lines.add(
          "  In the scenario where it does worst, it costs %s above the optimum."
              .formatted(percent(row.getAs("regret"))));
    }
    lines.forEach(line -> out.println(Mistake.printable(line)));
  }

  private void addCosts(
      Row costs, List<Sight> tables, Map<String, Row> bySight, List<String> lines) {
    long scenarios = costs.getAs("scenarios");
    lines.add(
        String.format(
            Locale.ROOT,
            "Mean cost over %,d scenario%s%s:",
            scenarios,
            scenarios == 1 ? "" : "s",
            unknown()));
    StringBuilder action = new StringBuilder("u = " + NumberText.of(costs.getAs("constant_u")));
    new TreeMap<>(DataFrames.<Double>map(costs, "constant_controls"))
        .forEach((name, value) -> action.append(", " + name + " = " + NumberText.of(value)));
    lines.add(line(costs, "constant_cost", "one level for all, " + action));
    if (!question.unknown().isEmpty()) {
      lines.add(
          line(costs, "informed_constant_cost", "the best level for each, if they were known"));
    }
    for (Sight sight : tables) {
      Row own = bySight.getOrDefault(sight.key(), costs).getAs("costs");
      lines.add(line(own, "cost", "one table that sees " + sight.text()));
    }
    lines.add(line(costs, "informed_cost", "the optimum of each, which no policy can beat"));
  }

  private String unknown() {
    return question.unknown().isEmpty()
        ? ""
        : ", with " + String.join(", ", question.unknown()) + " unknown";
  }

  private static String line(Row costs, String column, String meaning) {
    double cost = costs.getAs(column);
    return "  %-10s %s"
        .formatted(
            Double.isFinite(cost)
                ? NumberText.of(BigDecimal.valueOf(cost).round(new MathContext(5)).doubleValue())
                : "infinite",
            meaning);
  }

  /** Returns the least, median and greatest share of one cost that another saves. */
  private static Column spread(String name, String lower, String higher) {
    return expr(
        "percentile(if(%1$s >= %2$s, 0, 1 - %1$s / %2$s), array(0, 0.5, 1)) AS `%3$s`"
            .formatted(lower, higher, name));
  }

  private static String percentages(Row row, String column) {
    List<String> spread =
        row.<Double>getList(row.fieldIndex(column)).stream().map(DecisionReport::percent).toList();
    return spread.get(0).equals(spread.get(2))
        ? spread.get(0)
        : "%s to %s (median %s)".formatted(spread.get(0), spread.get(2), spread.get(1));
  }

  private static String percent(double share) {
    return Double.isFinite(share)
        ? String.format(Locale.ROOT, share < 1e4 ? "%,.1f%%" : "%.2e%%", 100 * share)
        : "infinitely far";
  }
}
