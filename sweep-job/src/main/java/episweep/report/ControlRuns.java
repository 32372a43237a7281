package episweep.report;

import episweep.policy.Policy;
import episweep.store.DataFrames;
import episweep.summary.ActionRun;
import episweep.summary.PolicyRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The action with which an optimal policy starts in each state, one control at a time.
 *
 * @param actions needed only for further controls
 */
record ControlRuns(List<PolicyRun> levels, List<ActionRun> actions) {
  private static final int MOST_STORED_RUNS = 1_000_000;

  static ControlRuns of(Policy.Stored policy) {
    return new ControlRuns(
        policy.runs(), policy.actions().stream().filter(run -> run.inForce().isEmpty()).toList());
  }

  /** Reads the policy of one row of summaries, if it has one that is not too long. */
  static Optional<ControlRuns> stored(Dataset<Row> row) {
    return row
        .selectExpr(
            "policies",
            "coalesce(filter(actions, run -> controls IS NOT NULL AND run.in_force IS NULL), array()) AS starts")
        .where("policies IS NOT NULL AND size(policies) + size(starts) <= " + MOST_STORED_RUNS)
        .takeAsList(1)
        .stream()
        .findFirst()
        .map(
            found ->
                new ControlRuns(
                    found.<Row>getList(0).stream().map(ControlRuns::level).toList(),
                    found.<Row>getList(1).stream().map(ControlRuns::action).toList()));
  }

  private static PolicyRun level(Row run) {
    return new PolicyRun(
        Map.copyOf(DataFrames.map(run, "compartments")),
        run.getAs("i_from"),
        run.getAs("i_to"),
        run.getAs("u"),
        Objects.requireNonNullElse(run.<Double>getAs("r_controlled"), Double.NaN));
  }

  private static ActionRun action(Row run) {
    return new ActionRun(
        Map.copyOf(DataFrames.map(run, "compartments")),
        run.getAs("i_from"),
        run.getAs("i_to"),
        Optional.empty(),
        Map.copyOf(DataFrames.map(run, "action")));
  }

  /** Returns the longest runs of a control. A further control's value takes the place of u. */
  List<PolicyRun> runsOf(String control) {
    if (control.equals("u")) {
      return levels;
    }
    return longest(actions.stream().map(run -> runOf(control, run)).toList());
  }

  private static PolicyRun runOf(String control, ActionRun run) {
    double value = Objects.requireNonNull(run.action().get(control));
    return new PolicyRun(run.compartments(), run.iFrom(), run.iTo(), value, Double.NaN);
  }

  /** Joins each run to the one before it, if it goes on from there with the same value. */
  static List<PolicyRun> longest(List<PolicyRun> pieces) {
    List<PolicyRun> runs = new ArrayList<>();
    for (PolicyRun run : pieces) {
      int from = run.iFrom();
      if (!runs.isEmpty()) {
        PolicyRun last = runs.get(runs.size() - 1);
        if (last.u() == run.u()
            && last.iTo() + 1 == from
            && last.compartments().equals(run.compartments())) {
          from = runs.remove(runs.size() - 1).iFrom();
        }
      }
      runs.add(new PolicyRun(run.compartments(), from, run.iTo(), run.u(), run.rControlled()));
    }
    return runs;
  }
}
