package episweep.decide;

import episweep.decision.Decision;
import episweep.policy.Policy;
import episweep.store.DataFrames;
import episweep.store.decisions.DecisionTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Decisions as rows of the {@link DecisionTable}, with one more column for why one failed. Spark
 * takes no Java map in a row, so a map travels as an array of its entries.
 */
final class DecisionRows {
  static final String ERROR = "error";

  private static final String COLUMNS =
      String.join(", ", DecisionTable.declarations()) + ", " + ERROR + " string";
  private static final StructType SCHEMA = StructType.fromDDL(COLUMNS);

  private DecisionRows() {}

  static Row of(Assignment assignment, Decision decision) {
    Question question = assignment.question();
    List<Row> rows = assignment.group().rows();
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.asList(
                assignment.id(),
                question.unknownText(),
                assignment.sight().text(),
                question.weight(),
                question.selection(),
                (long) rows.size()));
    for (StructField field : rows.get(0).schema().fields()) {
      cells.add(known(field, rows, question.unknown()));
    }
    cells.addAll(
        Arrays.asList(
            decision.cost(),
            decision.worstRegret(),
            decision.constantCost(),
            decision.constantAction().get("u"),
            decision.informedConstantCost(),
            decision.informedCost(),
            entries(decision.constantAction(), "u"::equals),
            assignment.formulas().toArray(),
            assignment.groupId(),
            assignment.group().members(),
            decision.table().entries().stream().map(DecisionRows::line).toArray(),
            null));
    return RowFactory.create(cells.toArray());
  }

  static Row ofFailure(String cause) {
    Object[] cells = new Object[SCHEMA.size()];
    cells[cells.length - 1] = cause;
    return RowFactory.create(cells);
  }

  /** Returns what a group has in a column of its scenarios. */
  private static @Nullable Object known(StructField field, List<Row> rows, List<String> unknown) {
    String name = field.name();
    boolean ofOneRow = name.equals("scenario_id") || name.equals("carried");
    if (unknown.contains(name) || (ofOneRow && !unknown.isEmpty())) {
      return null;
    }
    if (field.dataType() instanceof MapType) {
      Map<String, Object> union = new TreeMap<>();
      rows.forEach(row -> union.putAll(DataFrames.map(row, name)));
      return entries(union, unknown::contains);
    }
    List<Object> values =
        rows.stream().map(row -> row.getAs(name)).filter(Objects::nonNull).distinct().toList();
    return values.size() == 1 ? values.get(0) : null;
  }

  private static Row line(Policy.Table.Entry entry) {
    return RowFactory.create(
        entry.seen().toArray(), entry.action().get("u"), entries(entry.action(), "u"::equals));
  }

  private static Object @Nullable [] entries(Map<String, ?> map, Predicate<String> leftOut) {
    List<Row> entries = new ArrayList<>();
    for (String key : new TreeMap<>(map).keySet()) {
      if (!leftOut.test(key)) {
        entries.add(RowFactory.create(key, map.get(key)));
      }
    }
    return entries.isEmpty() ? null : entries.toArray();
  }

  /** Returns such rows with the types of the table. */
  static Dataset<Row> frame(SparkSession spark, JavaRDD<Row> rows) {
    String travelling = COLUMNS.replaceAll("map<string,(\\w+)>", "array<struct<k:string,v:$1>>");
    return spark
        .createDataFrame(rows, StructType.fromDDL(travelling))
        .selectExpr(Arrays.stream(SCHEMA.fields()).map(DecisionRows::typed).toArray(String[]::new));
  }

  private static String typed(StructField field) {
    if (field.name().equals(DecisionTable.POLICY)) {
      return "transform(%1$s, e -> struct(e.seen AS seen, e.u AS u, map_from_entries(e.controls) AS controls)) AS %1$s"
          .formatted(field.name());
    }
    return (field.dataType() instanceof MapType ? "map_from_entries(%1$s) AS %1$s" : "%s")
        .formatted(field.name());
  }
}
