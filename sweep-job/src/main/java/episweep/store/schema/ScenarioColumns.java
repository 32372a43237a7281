package episweep.store.schema;

import static episweep.store.schema.ScalarType.DOUBLE;
import static episweep.store.schema.ScalarType.INT;
import static episweep.store.schema.ScalarType.TEXT;

import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.store.schema.ColumnType.Struct;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The columns that say which scenario a row is of. Every table and view has them all.
 *
 * <p>No column ever moves, so they come in groups, by when they were added.
 */
public final class ScenarioColumns {
  private static final List<Column<Scenario, ?>> FORMAT_1 =
      concat(
          List.of(Column.of("scenario_id", TEXT, Scenario::id)),
          parameters(EnumSet.range(Parameter.MODEL, Parameter.LABEL)),
          List.of(
              Column.map("model_parameters", DOUBLE, Scenario::modelParameters),
              Column.map("carried", TEXT, Scenario::carried)));

  private static final List<Column<Scenario, ?>> FORMAT_2 =
      concat(
          parameters(EnumSet.range(Parameter.DISCOUNT_RATE, Parameter.SWITCH_COST)),
          List.of(Column.map("rule_parameters", DOUBLE, Scenario::ruleParameters)));

  /** A new parameter gets its column here, unasked. */
  private static final List<Column<Scenario, ?>> LATER =
      parameters(EnumSet.complementOf(EnumSet.range(Parameter.MODEL, Parameter.SWITCH_COST)));

  private ScenarioColumns() {}

  /** Returns the names of them all. */
  public static List<String> names() {
    return Stream.concat(leading().stream(), added().stream()).toList();
  }

  /** Returns the names of the columns with which every table and view begins. */
  public static List<String> leading() {
    return FORMAT_1.stream().map(Column::name).toList();
  }

  /** Returns the names of the others, in the order in which they were added. */
  public static List<String> added() {
    return concat(FORMAT_2, LATER).stream().map(Column::name).toList();
  }

  /** Returns a table's columns: these, and its own of each format, in the order of their age. */
  static <R> Struct<R> around(
      Function<R, Scenario> scenario, List<Column<R, ?>> format1, List<Column<R, ?>> format2) {
    return new Struct<>(
        concat(
            within(scenario, FORMAT_1),
            format1,
            within(scenario, FORMAT_2),
            format2,
            within(scenario, LATER)));
  }

  private static <R> List<Column<R, ?>> within(
      Function<R, Scenario> scenario, List<Column<Scenario, ?>> columns) {
    return columns.stream().<Column<R, ?>>map(column -> column.within(scenario)).toList();
  }

  @SafeVarargs
  private static <R> List<Column<R, ?>> concat(List<Column<R, ?>>... groups) {
    List<Column<R, ?>> all = new ArrayList<>();
    for (List<Column<R, ?>> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  private static List<Column<Scenario, ?>> parameters(Collection<Parameter> parameters) {
    return parameters.stream().<Column<Scenario, ?>>map(ScenarioColumns::parameter).toList();
  }

  private static Column<Scenario, ?> parameter(Parameter parameter) {
    Function<Scenario, Optional<String>> fallback =
        s -> AddedParameters.fallback(parameter, s.modelParameters().keySet());
    Function<Scenario, Optional<Double>> number =
        s ->
            s.has(parameter)
                ? Optional.of(s.get(parameter))
                : fallback.apply(s).map(Double::valueOf);
    return switch (parameter.kind()) {
      case REAL -> new Column<>(parameter.key(), DOUBLE, number);
      case WHOLE ->
          new Column<Scenario, Integer>(
              parameter.key(), INT, s -> number.apply(s).map(Double::intValue));
      case MODEL, SHAPE, TEXT ->
          new Column<Scenario, String>(
              parameter.key(), TEXT, s -> s.text(parameter).or(() -> fallback.apply(s)));
    };
  }
}
