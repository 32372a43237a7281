package episweep.decide;

import episweep.query.Expressions;
import episweep.query.QueryErrors;
import episweep.run.Cores;
import episweep.scenario.Parameter;
import episweep.store.StoredScenarios;
import episweep.store.schema.ScenarioColumns;
import episweep.sweep.BadInputException;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** Every decision that a question asks for, checked before any is made. */
public final class Agenda {
  private static final int PARTITIONS_A_CORE = 16;
  private static final int MOST_ROWS_A_PARTITION = 500;

  /** A group's decisions, or why it has none. Spark would only try a task that throws again. */
  private record CheckedGroup(List<Assignment> assignments, @Nullable String refusal)
      implements Serializable {}

  /** What some groups come to. The largest decision is that which needs most memory. */
  private record Survey(
      long groups, int mostRows, @Nullable Largest largest, @Nullable String refusal)
      implements Serializable {
    static Survey of(CheckedGroup checked) {
      Survey all = new Survey(1, 0, null, checked.refusal());
      for (Assignment one : checked.assignments()) {
        List<Row> rows = one.group().rows();
        Largest own = new Largest(one.sight().text(), Settings.id(rows.get(0)), one.bytes());
        all = all.plus(new Survey(0, rows.size(), own, null));
      }
      return all;
    }

    Survey plus(Survey other) {
      boolean larger =
          largest == null || (other.largest != null && other.largest.bytes() > largest.bytes());
      boolean earlier =
          refusal == null || (other.refusal != null && other.refusal.compareTo(refusal) < 0);
      return new Survey(
          groups + other.groups,
          Math.max(mostRows, other.mostRows),
          larger ? other.largest : largest,
          earlier ? other.refusal : refusal);
    }
  }

  /** The decision that needs most memory: what it sees, and a scenario of its group. */
  public record Largest(String sees, String scenarioId, double bytes) implements Serializable {}

  final Question question;
  final StoredScenarios scenarios;
  final JavaRDD<Assignment> assignments;
  private final Survey survey;

  /**
   * Groups the rows of the view {@code summaries}.
   *
   * @throws BadInputException if the question makes no sense for one of the groups
   */
  public Agenda(SparkSession spark, Question question, StoredScenarios scenarios)
      throws IOException {
    this.question = question;
    this.scenarios = scenarios;
    Dataset<Row> rows;
    long count;
    try {
      rows = QueryErrors.call(() -> select(spark, question.selection()));
      count = QueryErrors.call(rows::count);
    } catch (BadInputException e) {
      throw new BadInputException("--where: " + e.getMessage());
    }
    if (count == 0) {
      throw new BadInputException(
          question.selection() == null
              ? "there is nothing to decide for: no scenario has been solved"
              : "--where: no solved scenario meets it");
    }
    int cores = Cores.of(spark.sparkContext());
    long partitions = Math.max(count / MOST_ROWS_A_PARTITION, (long) PARTITIONS_A_CORE * cores);
    JavaRDD<CheckedGroup> checked =
        new Grouping(question.unknown(), scenarios)
            .groups(rows.javaRDD(), (int) Math.min(count, partitions))
            .map(group -> check(question, group, scenarios))
            .persist(StorageLevel.MEMORY_AND_DISK());
    survey = checked.map(Survey::of).reduce(Survey::plus);
    if (survey.refusal() != null) {
      throw new BadInputException(survey.refusal());
    }
    assignments = checked.flatMap(group -> group.assignments().iterator());
  }

  private static Dataset<Row> select(SparkSession spark, @Nullable String selection) {
    Dataset<Row> rows = spark.table("summaries");
    if (selection != null) {
      rows = Expressions.where(rows, selection);
    }
    return rows.selectExpr(ScenarioColumns.names().toArray(String[]::new));
  }

  private static CheckedGroup check(
      Question question, ScenarioGroup group, StoredScenarios scenarios) {
    try {
      return new CheckedGroup(Assignment.of(question, group, scenarios), null);
    } catch (BadInputException e) {
      return new CheckedGroup(List.of(), String.valueOf(e.getMessage()));
    }
  }

  public long groups() {
    return survey.groups();
  }

  /** Returns the known parameters in which the groups differ, by name. */
  public List<String> differences() {
    List<String> names =
        new ArrayList<>(
            assignments
                .map(assignment -> Settings.Spread.of(assignment.group().rows().get(0)))
                .reduce(Settings.Spread::plus)
                .varying());
    boolean populationVaries = names.contains(Parameter.POPULATION.key());
    names.removeAll(question.unknown());
    if (populationVaries && names.size() > 1) {
      // It may only follow the population, and the other names are sure.
      names.remove(Settings.INFECTED);
    }
    return names;
  }

  /** Returns the number of rows in the largest group. */
  public int mostRows() {
    return survey.mostRows();
  }

  public Largest largest() {
    return Objects.requireNonNull(survey.largest());
  }

  /** Returns what the table of the first group sees with a sight, and its controls. */
  public TableColumns columns(Sight sight) {
    return assignments
        .filter(assignment -> assignment.sight().equals(sight))
        .map(assignment -> new TableColumns(assignment.formulas(), assignment.controls()))
        .first();
  }

  /**
   * The columns of a table.
   *
   * @param controls those beside u
   */
  public record TableColumns(List<String> seen, List<String> controls) implements Serializable {}
}
