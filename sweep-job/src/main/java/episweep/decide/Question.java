package episweep.decide;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;

import episweep.scenario.Parameter;
import episweep.store.DataFrames;
import episweep.sweep.BadInputException;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Names;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Numbers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a folder.
 *
 * @param unknown the parameters that cannot be told apart: the built-in ones first, in their order
 * @param sights what each table sees
 * @param weight the carried column that weighs the rows; null if they weigh the same
 * @param selection SQL that picks the rows; null for all
 */
public record Question(
    List<String> unknown, List<Sight> sights, @Nullable String weight, @Nullable String selection)
    implements Serializable {
  private static final List<String> FIX_THE_ACTIONS =
      List.of(Parameter.LEVELS.key(), Parameter.U_MAX.key());

  /**
   * Returns the parameters that some typed names mean, each once and in a fixed order.
   *
   * @param spark a session with the view {@code summaries}, whose models and rules add names
   */
  public static List<String> parameters(List<String> typed, SparkSession spark) {
    if (typed.isEmpty()) {
      return List.of();
    }
    List<String> declared =
        spark
            .sql(
                "SELECT DISTINCT explode(concat(coalesce(map_keys(model_parameters), array()), coalesce(map_keys(rule_parameters), array()))) FROM summaries")
            .as(Encoders.STRING())
            .collectAsList();
    Set<String> known = new LinkedHashSet<>();
    Arrays.stream(Parameter.values()).map(Parameter::key).forEach(known::add);
    known.addAll(new TreeSet<>(declared));
    Set<String> meant = new TreeSet<>();
    for (String name : typed) {
      meant.add(
          Names.match(name.strip(), known)
              .orElseThrow(() -> refusal("--unknown: " + Names.unknown("parameter", name, known))));
    }
    for (String name : FIX_THE_ACTIONS) {
      if (meant.contains(name)) {
        throw refusal("--unknown: " + name + " fixes the actions, so it must be known");
      }
    }
    return known.stream().filter(meant::contains).toList();
  }

  /** Returns the column {@code unknown}. */
  @Nullable String unknownText() {
    return unknown.isEmpty() ? null : String.join(",", unknown);
  }

  /** Returns what picks its answers from the stored decisions. */
  Column answers() {
    return col("unknown")
        .eqNullSafe(unknownText())
        .and(col("weight").eqNullSafe(weight))
        .and(col("selection").eqNullSafe(selection))
        .and(sees(sights));
  }

  /** Returns what picks the stored decisions that see one of some things. */
  static Column sees(List<Sight> sights) {
    return regexp_replace(col("sees"), " ", "").isin(sights.stream().map(Sight::key).toArray());
  }

  /**
   * Returns the weight of a row.
   *
   * @throws BadInputException if it has none, or one that is not a finite number of 0 or more
   */
  double weightOf(Row row) {
    if (weight == null) {
      return 1;
    }
    Map<String, String> carried = DataFrames.map(row, "carried");
    String place = "--weight %s: in scenario %s, ".formatted(weight, Settings.id(row));
    String text = Objects.requireNonNullElse(carried.get(weight), "");
    if (text.isBlank()) {
      throw refusal(
          place
              + "it is missing. A weight is a column that the sweep lists under carry, and this row carries "
              + (carried.isEmpty() ? "none" : String.join(", ", new TreeSet<>(carried.keySet()))));
    }
    double value;
    try {
      value = Numbers.real("the weight", text, Notation.TYPED).doubleValue();
    } catch (IllegalArgumentException e) {
      throw refusal(place + e.getMessage());
    }
    if (!(value >= 0 && Double.isFinite(value))) {
      throw refusal(place + "the weight must be finite and 0 or more, found " + text);
    }
    return value;
  }

  private static BadInputException refusal(String message) {
    return new BadInputException(Mistake.printable(message));
  }
}
