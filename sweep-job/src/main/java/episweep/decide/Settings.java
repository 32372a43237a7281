package episweep.decide;

import episweep.scenario.Parameter;
import episweep.store.DataFrames;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.spark.sql.Row;

/** Reads the columns that name a row's scenario. */
final class Settings {
  static final String INFECTED = Parameter.INITIAL_INFECTED.key();
  static final String PREVALENCE = Parameter.INITIAL_PREVALENCE.key();

  /** Of some rows, one value of each parameter, and the names of those that have another too. */
  record Spread(Map<String, String> values, Set<String> varying) implements Serializable {
    static Spread of(Row row) {
      return new Spread(Settings.of(row), Set.of());
    }

    Spread plus(Spread other) {
      Spread both = new Spread(new TreeMap<>(values), new TreeSet<>(varying));
      both.varying.addAll(other.varying);
      other.values.forEach(
          (name, value) -> {
            if (!both.values.computeIfAbsent(name, first -> value).equals(value)) {
              both.varying.add(name);
            }
          });
      return both;
    }
  }

  private Settings() {}

  static String id(Row row) {
    return row.getAs("scenario_id");
  }

  /**
   * Returns each parameter that a row's model has, with a text that is the same only for the same
   * value. A number infected that follows from a prevalence is left out.
   */
  static Map<String, String> of(Row row) {
    Map<String, String> settings = new TreeMap<>();
    for (Parameter parameter : Parameter.values()) {
      Object value = row.getAs(parameter.key());
      if (value != null) {
        settings.put(parameter.key(), value instanceof Double real ? bits(real) : value.toString());
      }
    }
    // These two can be left unset in a model that has them, and that is a value like any other.
    settings.putIfAbsent(Parameter.LABEL.key(), "");
    if (settings.containsKey(PREVALENCE)) {
      settings.remove(INFECTED);
    } else if (settings.containsKey(INFECTED)) {
      settings.put(PREVALENCE, "");
    }
    for (String column : new String[] {"model_parameters", "rule_parameters"}) {
      DataFrames.<Double>map(row, column).forEach((name, value) -> settings.put(name, bits(value)));
    }
    return settings;
  }

  /** JDKs print doubles differently, and ids must not depend on that. */
  private static String bits(double value) {
    return Long.toHexString(Double.doubleToLongBits(value));
  }
}
