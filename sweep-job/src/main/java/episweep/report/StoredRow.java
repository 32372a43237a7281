package episweep.report;

import episweep.scenario.Parameter;
import episweep.store.DataFrames;
import episweep.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One row of summaries on the driver, without its arrays. */
record StoredRow(Row row) {
  /** How one control responds to prevalence. With no decision state, the rest is no finding. */
  record Response(String control, long decisionStates, long violations, double constancy) {}

  static List<StoredRow> first(int count, Dataset<Row> summaries) {
    return summaries
        .drop("constant_costs", "thresholds", "policies", "actions")
        .takeAsList(count)
        .stream()
        .map(StoredRow::new)
        .toList();
  }

  String id() {
    return row.getAs("scenario_id");
  }

  /** Returns a parameter's value as it would be typed. */
  Optional<String> text(Parameter parameter) {
    return Optional.ofNullable(row.<Object>getAs(parameter.key()))
        .map(value -> value instanceof Double number ? NumberText.of(number) : value.toString());
  }

  Map<String, Double> modelParameters() {
    return DataFrames.map(row, "model_parameters");
  }

  Map<String, Double> ruleParameters() {
    return DataFrames.map(row, "rule_parameters");
  }

  long violations() {
    return row.getAs("violations");
  }

  double greatestRise() {
    return row.getAs("max_violation");
  }

  /** Returns the lower state of the first rise; empty if there is none. */
  Map<String, Integer> firstViolation() {
    return new LinkedHashMap<>(DataFrames.map(row, "first_violation"));
  }

  /** Returns that of u, and then that of each further control. */
  List<Response> responses() {
    List<Response> responses = new ArrayList<>(List.of(response("u", row)));
    int further = row.fieldIndex("controls");
    if (!row.isNullAt(further)) {
      row.<Row>getList(further).forEach(one -> responses.add(response(one.getAs("name"), one)));
    }
    return responses;
  }

  private static Response response(String control, Row counts) {
    return new Response(
        control,
        counts.getAs("decision_states"),
        counts.getAs("violations"),
        counts.getAs("constancy"));
  }

  /** Returns whether the controller waits or pays for a change. */
  boolean givesOrders() {
    return !row.isNullAt(row.fieldIndex("expected_changes"));
  }

  Optional<Double> regret() {
    return Optional.ofNullable(row.getAs("constant_regret"));
  }

  /** Returns the herd-immunity threshold, if immunity lasts and r0 is above 1. */
  Optional<Double> herdImmunity() {
    return row.isNullAt(row.fieldIndex("interventions_past_herd_immunity"))
        ? Optional.empty()
        : Optional.ofNullable(row.<Double>getAs("herd_immunity_threshold")).filter(h -> h > 0);
  }
}
