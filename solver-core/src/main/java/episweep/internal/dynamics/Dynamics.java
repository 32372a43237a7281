package episweep.internal.dynamics;

import episweep.internal.formula.Formula;
import episweep.internal.numeric.Decimals;
import episweep.internal.structure.LineRuns;
import episweep.internal.structure.PolicyTally;
import episweep.scenario.Controls;
import episweep.scenario.Scenario;
import episweep.summary.UnsolvableException;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;

/**
 * A scenario as a controlled Markov chain. Immutable.
 *
 * <p>A state is an array of counts in the order of the model's compartments. Events are numbered as
 * in {@link Diagram#moves()}, and levels as in {@link Controls}.
 */
public final class Dynamics {
  private final Scenario scenario;
  private final Diagram diagram;
  private final Controls controls;
  private final Move[] moves;
  private final Quantity[] rates;
  private final Support[] supports;
  private final Quantity cost;

  public Dynamics(Scenario scenario) {
    this.scenario = scenario;
    diagram = Diagram.of(scenario.model());
    controls = scenario.controls();
    moves = diagram.moves().toArray(Move[]::new);
    rates = new Quantity[moves.length];
    supports = new Support[moves.length];
    for (int event = 0; event < moves.length; event++) {
      Formula rate = moves[event].rate();
      rates[event] = Quantity.of(rate.root(), this::named, controls.count());
      supports[event] = new Support(rate, diagram.compartments(), scenario.population());
    }
    cost = Quantity.of(diagram.cost().root(), this::named, controls.count());
  }

  private Quantity named(String name) {
    int compartment = diagram.compartments().indexOf(name);
    return switch (name) {
      case "u" -> byLevel(controls::u);
      case "h" -> byLevel(controls::h);
      case "z" -> byLevel(controls::z);
      default ->
          compartment >= 0
              ? new Quantity.Count(compartment)
              : new Quantity.Constant(scenario.get(name));
    };
  }

  private Quantity byLevel(IntToDoubleFunction value) {
    double[] values = new double[controls.count()];
    Arrays.setAll(values, value);
    return new Quantity.ByLevel(values);
  }

  public Diagram diagram() {
    return diagram;
  }

  public Controls controls() {
    return controls;
  }

  /** Returns a new array with the state at the start. */
  public int[] start() {
    return scenario.start().stream().mapToInt(Integer::intValue).toArray();
  }

  public boolean hasEnded(int[] state) {
    return diagram.hasEnded(state);
  }

  /** Returns the count along which lines run, and which threshold rules watch. */
  public int prevalence(int[] state) {
    return state[diagram.prevalence()];
  }

  /** Returns the number of events. */
  public int events() {
    return moves.length;
  }

  /** Returns what an event does. */
  public Move move(int event) {
    return moves[event];
  }

  /**
   * Returns the rate of an event, which is 0 if too few people are there to move.
   *
   * @throws UnsolvableException if it is negative, infinite or NaN
   */
  public double rate(int event, int[] state, int level) {
    Move move = moves[event];
    double rate = move.fits(state) ? rates[event].at(state, level) : 0;
    if (!isValid(rate)) {
      List<String> names = diagram.compartments();
      String subject =
          "the rate of event %s (%s to %s)"
              .formatted(event + 1, names.get(move.from()), names.get(move.to()));
      throw invalid(subject, move.rate(), rate, state, level);
    }
    return rate;
  }

  /**
   * Returns the cost per unit time.
   *
   * @throws UnsolvableException if it is negative, infinite or NaN
   */
  public double cost(int[] state, int level) {
    double value = cost.at(state, level);
    if (!isValid(value)) {
      throw invalid("the cost", diagram.cost(), value, state, level);
    }
    return value;
  }

  /** Returns an event's rate unchecked, for those who evaluate many states at once. */
  public Quantity rateQuantity(int event) {
    return rates[event];
  }

  /** Returns the cost likewise. */
  public Quantity costQuantity() {
    return cost;
  }

  /** Returns whether an event that mentions the control can fire, whatever the parameters. */
  public boolean isDecision(int[] state) {
    if (hasEnded(state)) {
      return false;
    }
    for (int event = 0; event < moves.length; event++) {
      if (moves[event].controlled() && moves[event].fits(state) && canFire(event, state)) {
        return true;
      }
    }
    return false;
  }

  /** The actual rates count too, since 0^a is taken to be 0 by form, and is 1 at a = 0. */
  private boolean canFire(int event, int[] state) {
    boolean can = supports[event].contains(state);
    for (int level = 0; !can && level < controls.count(); level++) {
      can = rate(event, state, level) > 0;
    }
    return can;
  }

  /** Returns the policy outside decision states: the lowest level that ties for the least cost. */
  public int cheapestLevel(int[] state) {
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level < controls.count(); level++) {
      least = Math.min(least, cost(state, level));
    }
    int level = 0;
    while (cost(state, level) > least * (1 + LineRuns.TIE)) {
      level++;
    }
    return level;
  }

  /** Returns an empty tally for a policy of this scenario. */
  public PolicyTally newTally(boolean keepPolicy) {
    return new PolicyTally(scenario, controls, diagram.herdImmunity(), keepPolicy);
  }

  /** Returns a state in words, such as {@code (s = 97, i = 3, r = 0)}. */
  public String describe(int[] state) {
    StringJoiner words = new StringJoiner(", ", "(", ")");
    for (int c = 0; c < state.length; c++) {
      words.add(diagram.compartments().get(c) + " = " + state[c]);
    }
    return words.toString();
  }

  /** Returns the refusal of a scenario in which a level can keep a state from ever ending. */
  public UnsolvableException neverEnds(int[] state, int level) {
    return new UnsolvableException(
        ("the outbreak might never end: the state %s cannot reach the end under a policy that"
                + " takes u = %s there")
            .formatted(describe(state), Decimals.text(controls.u(level))));
  }

  private static boolean isValid(double value) {
    return value >= 0 && value <= Double.MAX_VALUE;
  }

  private UnsolvableException invalid(
      String subject, Formula formula, double value, int[] state, int level) {
    return new UnsolvableException(
        "%s must be finite and 0 or more, but %s is %s in the state %s at u = %s"
            .formatted(
                subject,
                formula,
                Decimals.text(value),
                describe(state),
                Decimals.text(controls.u(level))));
  }
}
