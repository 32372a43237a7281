package episweep.store.schema;

import static episweep.store.schema.ScalarType.BOOLEAN;
import static episweep.store.schema.ScalarType.DOUBLE;
import static episweep.store.schema.ScalarType.INT;
import static episweep.store.schema.ScalarType.LONG;
import static episweep.store.schema.ScalarType.TEXT;

import episweep.store.schema.ColumnType.ListOf;
import episweep.store.schema.ColumnType.MapOf;
import episweep.store.schema.ColumnType.Struct;
import episweep.summary.ActionRun;
import episweep.summary.Baselines;
import episweep.summary.ControlStructure;
import episweep.summary.PolicyRun;
import episweep.summary.PolicyStructure;
import episweep.summary.RuleCost;
import episweep.summary.Summary;
import episweep.summary.ThresholdCost;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * The columns of the results, each declared once. docs/results.md says what they mean. A new one
 * goes last, and is null in older rows.
 */
public final class Columns {
  private static final Struct<ThresholdCost> THRESHOLD =
      new Struct<>(
          List.of(
              Column.of("prevalence", DOUBLE, ThresholdCost::prevalence),
              Column.of("cost", DOUBLE, ThresholdCost::cost),
              Column.of("ratio", DOUBLE, ThresholdCost::ratio)));

  private static final Struct<PolicyRun> RUN =
      new Struct<>(
          List.of(
              Column.of("compartments", new MapOf<>(INT), PolicyRun::compartments),
              Column.of("i_from", INT, PolicyRun::iFrom),
              Column.of("i_to", INT, PolicyRun::iTo),
              Column.of("u", DOUBLE, PolicyRun::u),
              Column.unlessNaN("r_controlled", PolicyRun::rControlled)));

  private static final Struct<ControlStructure> CONTROL =
      new Struct<>(
          List.of(
              Column.of("name", TEXT, ControlStructure::name),
              Column.of("initial", DOUBLE, ControlStructure::initial),
              Column.of("decision_states", LONG, ControlStructure::decisionStates),
              Column.of("violations", LONG, ControlStructure::violations),
              Column.of("relaxations", LONG, ControlStructure::relaxations),
              Column.of("constancy", DOUBLE, ControlStructure::constancy),
              new Column<>("best_constant", DOUBLE, control -> boxed(control.bestConstant()))));

  private static final Struct<RuleCost> RULE =
      new Struct<>(
          List.of(
              Column.of("name", TEXT, RuleCost::name),
              Column.of("cost", DOUBLE, RuleCost::cost),
              Column.of("ratio", DOUBLE, RuleCost::ratio),
              Column.map("measures", DOUBLE, RuleCost::measures)));

  private static final Struct<ActionRun> ACTION =
      new Struct<>(
          List.of(
              Column.of("compartments", new MapOf<>(INT), ActionRun::compartments),
              Column.of("i_from", INT, ActionRun::iFrom),
              Column.of("i_to", INT, ActionRun::iTo),
              new Column<>("in_force", new MapOf<>(DOUBLE), ActionRun::inForce),
              Column.of("action", new MapOf<>(DOUBLE), ActionRun::action)));

  public static final Struct<Summary> SUMMARY =
      ScenarioColumns.around(
          Summary::scenario,
          List.of(
              Column.of("method", TEXT, row -> row.effort().method().key()),
              Column.of("states", LONG, row -> row.effort().states()),
              Column.of("iterations", LONG, row -> row.effort().iterations()),
              new Column<>("error_bound", DOUBLE, row -> boxed(row.effort().errorBound())),
              Column.of("solve_millis", DOUBLE, row -> row.effort().millis()),
              Column.of("optimal_cost", DOUBLE, Summary::optimalCost),
              Column.of("log10_optimal_cost", DOUBLE, Summary::log10OptimalCost),
              Column.of("u_initial", DOUBLE, Summary::uInitial),
              Column.unlessNaN("r_initial", Summary::rInitial),
              structure("decision_states", LONG, PolicyStructure::decisionStates),
              structure("violations", LONG, PolicyStructure::violations),
              structure("relaxations", LONG, PolicyStructure::relaxations),
              structure("max_violation", DOUBLE, PolicyStructure::maxViolation),
              new Column<>(
                  "first_violation", new MapOf<>(INT), row -> row.structure().firstViolation()),
              structure("is_monotone", BOOLEAN, PolicyStructure::isMonotone),
              structure("is_constant", BOOLEAN, PolicyStructure::isConstant),
              structure("constancy", DOUBLE, PolicyStructure::constancy),
              structure("intervention_share", DOUBLE, PolicyStructure::interventionShare),
              structure(
                  "max_intervention_prevalence",
                  DOUBLE,
                  PolicyStructure::maxInterventionPrevalence),
              new Column<>(
                  "herd_immunity_threshold",
                  DOUBLE,
                  row -> boxed(row.structure().herdImmunityThreshold())),
              new Column<>(
                  "interventions_past_herd_immunity",
                  LONG,
                  row -> boxed(row.structure().interventionsPastHerdImmunity())),
              baseline("constant_costs", new ListOf<>(DOUBLE), Baselines::constantCosts),
              baseline("no_control_cost", DOUBLE, Baselines::noControlCost),
              baseline("best_constant_u", DOUBLE, Baselines::bestConstantU),
              baseline("best_constant_cost", DOUBLE, Baselines::bestConstantCost),
              baseline("constant_regret", DOUBLE, Baselines::constantRegret),
              baseline("expected_infections", DOUBLE, Baselines::expectedInfections),
              baseline("expected_duration", DOUBLE, Baselines::expectedDuration),
              Column.list("thresholds", THRESHOLD, Summary::thresholds),
              new Column<>("policies", new ListOf<>(RUN), Summary::policy)),
          List.of(
              Column.list("controls", CONTROL, Summary::controls),
              Column.map("measures", DOUBLE, Summary::measures),
              Column.list("rules", RULE, Summary::rules),
              new Column<>("expected_changes", DOUBLE, row -> boxed(row.expectedChanges())),
              new Column<>("actions", new ListOf<>(ACTION), Summary::actions)));

  public static final Struct<Failure> FAILURE =
      ScenarioColumns.around(
          Failure::scenario, List.of(Column.of("error", TEXT, Failure::error)), List.of());

  private Columns() {}

  private static <T> Column<Summary, T> structure(
      String name, ColumnType<T> type, Function<PolicyStructure, T> value) {
    return Column.of(name, type, value).within(Summary::structure);
  }

  private static <T> Column<Summary, T> baseline(
      String name, ColumnType<T> type, Function<Baselines, T> value) {
    return new Column<>(name, type, row -> row.baselines().map(value));
  }

  private static Optional<Double> boxed(OptionalDouble value) {
    return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
  }

  private static Optional<Long> boxed(OptionalLong value) {
    return value.isPresent() ? Optional.of(value.getAsLong()) : Optional.empty();
  }
}
