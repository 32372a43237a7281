package episweep.policy;

import episweep.summary.ActionRun;
import episweep.summary.PolicyRun;
import episweep.summary.Summary;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A way to choose the action in every state. An action is one value of each control: a level of u,
 * and a value of any further controls that the model declares.
 *
 * <p>A policy belongs to no scenario. In one with reviews, a delay or a switching cost, it waits
 * and pays for its changes as the optimal controller does.
 */
public sealed interface Policy {
  /** The optimal policy of whichever scenario it is used in. */
  record Optimal() implements Policy {}

  /**
   * One action in every state.
   *
   * @param level the level of u, numbered from 0
   * @param others values of further controls; those left out stay at their first value
   */
  record Constant(int level, Map<String, Double> others) implements Policy {
    /** Copies the map. */
    public Constant {
      others = Map.copyOf(others);
    }

    /** Holds a level, with any further controls at their first value. */
    public Constant(int level) {
      this(level, Map.of());
    }
  }

  /**
   * The paper's feedback rule: u_max while more than a share of N is infected, else 0.
   *
   * @param prevalence that share, between 0 and 1
   */
  record Threshold(double prevalence) implements Policy {
    /** Checks the share. */
    public Threshold {
      if (!(prevalence >= 0 && prevalence <= 1)) {
        throw new IllegalArgumentException(
            "a threshold is a share of N between 0 and 1, found " + prevalence);
      }
    }
  }

  /**
   * Formulas of the state, the parameters and the controls in force. A control takes the value
   * nearest to its formula's, the lower of two.
   *
   * @param formulas by control; those left out stay at their first value
   */
  record Rule(Map<String, String> formulas) implements Policy, Serializable {
    /** Copies the map. */
    public Rule {
      formulas = Map.copyOf(formulas);
    }

    /** Makes a rule for u alone, such as {@code if(i >= 10, 1, if(i <= 2, 0, u))}. */
    public Rule(String formula) {
      this(Map.of("u", formula));
    }
  }

  /**
   * An action for each value of what is seen. It is followed as a {@link Rule} is. At a value that
   * it does not list, every control takes its first value.
   *
   * @param sees formulas of the state, the parameters and the controls in force, such as {@code s}
   *     or {@code floor(i / 10)}
   * @param entries at most one for each seen value
   */
  record Table(List<String> sees, List<Entry> entries) implements Policy, Serializable {
    /**
     * One line of a table.
     *
     * @param seen a value of each formula
     * @param action by control, which takes its nearest value; those left out take their first
     */
    public record Entry(List<Double> seen, Map<String, Double> action) implements Serializable {
      /** Copies the values, with -0 as 0, and checks that they are numbers. */
      public Entry {
        seen = seen.stream().map(value -> value + 0.0).toList();
        action = Map.copyOf(action);
        if (seen.contains(Double.NaN) || action.containsValue(Double.NaN)) {
          throw new IllegalArgumentException(
              "a table cannot hold NaN: " + seen + " takes " + action);
        }
      }
    }

    /** Copies the lists, and checks that they agree. */
    public Table {
      sees = List.copyOf(sees);
      entries = List.copyOf(entries);
      Set<List<Double>> listed = new HashSet<>();
      for (Entry entry : entries) {
        if (entry.seen().size() != sees.size()) {
          throw new IllegalArgumentException(entry.seen() + " is not a value of " + sees);
        }
        if (!listed.add(entry.seen())) {
          throw new IllegalArgumentException(entry.seen() + " is listed twice");
        }
      }
    }
  }

  /**
   * The optimal policy of one scenario, to be followed in any with the same compartments. Each
   * control takes the value nearest to the stored one, and a state that is not stored gets the
   * cheapest action.
   *
   * @param runs as in {@link Summary#policy()}
   * @param actions as in {@link Summary#actions()}; where there are any, they are what is followed
   * @param givesOrders whether its controller was slow or paid for changes. Such a policy holds the
   *     action in force unless it has an order for it; any other always wants its first action
   */
  record Stored(List<PolicyRun> runs, List<ActionRun> actions, boolean givesOrders)
      implements Policy {
    /** Copies the lists. */
    public Stored {
      runs = List.copyOf(runs);
      actions = List.copyOf(actions);
    }

    /**
     * Returns the policy that a summary holds.
     *
     * @throws IllegalArgumentException if the solver was not asked to keep it
     */
    public static Stored of(Summary summary) {
      return new Stored(
          summary
              .policy()
              .orElseThrow(() -> new IllegalArgumentException("solve withPolicies(true) first")),
          summary.actions().orElse(List.of()),
          summary.expectedChanges().isPresent());
    }
  }
}
