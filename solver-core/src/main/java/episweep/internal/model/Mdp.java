package episweep.internal.model;

import episweep.internal.formula.Formula;
import episweep.internal.formula.Operator;
import episweep.internal.numeric.Decimals;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.summary.UnsolvableException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A scenario lowered to a Markov decision process in continuous time. Every key of a sweep file
 * takes effect here, and nowhere else. Not for use by several threads.
 *
 * <p>A state is an array of counts in the order of the model's compartments. Under action a, event
 * k leads from x to y_k at the rate W_k, and the discount is one more event, which ends the problem
 * at the rate rho. With xi the sum of the W_k, and g the rate of a measure's {@link Accrual},
 *
 * <pre>J(x) = min over a of [ g + sum of W_k J(y_k) ] / (xi + rho)</pre>
 *
 * <p>A {@link Controller} that is not free adds its mode to the state.
 */
public final class Mdp {
  private final Scenario scenario;
  private final StateSpace space;
  private final Diagram diagram;
  private final Actions actions;
  private final Controller controller;
  private final Binder binder;
  private final Move[] moves;
  private final CheckedQuantity[] rates;
  private final Support[] supports;
  private final Quantity ending;
  private final Map<Measure, Accrual> accruals = new HashMap<>();

  /**
   * Lowers a scenario.
   *
   * @throws episweep.scenario.InvalidScenarioException if a shape fails at one of the levels
   * @throws UnsolvableException if a wait is too short to solve
   */
  public Mdp(Scenario scenario) {
    this.scenario = scenario;
    space = new StateSpace(scenario);
    diagram = space.diagram();
    actions = new Actions(scenario.controls(), scenario.model().controls());
    controller = controllerOf(scenario);
    binder = new Binder(scenario, actions);
    ending = binder.bind(diagram.until().root());
    moves = diagram.moves().toArray(Move[]::new);
    rates = new CheckedQuantity[moves.length];
    supports = new Support[moves.length];
    for (int event = 0; event < moves.length; event++) {
      rates[event] =
          checked(
              "the rate of " + describeEvent(event),
              moves[event].rate().toString(),
              rateOf(moves[event]));
      supports[event] =
          new Support(moves[event].rate(), diagram.compartments(), scenario.population());
    }
    BitSet everyAction = new BitSet();
    everyAction.set(0, actions.count());
    new ShortWaits(this).check(start(), everyAction);
  }

  /** A rate is 0 where too few people are there to move, as most formulas say for themselves. */
  private Quantity rateOf(Move move) {
    Quantity rate = binder.bind(move.rate().root());
    if (move.count() == 1 && Quantity.without(move.from(), rate).isZero()) {
      return rate;
    }
    Quantity people = new Quantity.Count(move.from());
    return Quantity.of(
        Operator.IF,
        Quantity.of(Operator.AT_LEAST, people, new Quantity.Fixed(move.count())),
        rate);
  }

  /** Returns a scenario's controller alone, which is quick however many actions it has. */
  public static Controller controllerOf(Scenario scenario) {
    int actions = (int) scenario.get(Parameter.LEVELS);
    for (List<Double> values : scenario.model().controls().values()) {
      actions *= values.size();
    }
    return new Controller(
        actions,
        rateOfWait(number(scenario, Parameter.REVIEW_INTERVAL)),
        rateOfWait(number(scenario, Parameter.ACTION_DELAY)),
        number(scenario, Parameter.SWITCH_COST));
  }

  private static double rateOfWait(double mean) {
    return mean == 0 ? 0 : 1 / mean;
  }

  /** A model that has taken a parameter's name for something of its own lacks the parameter. */
  private static double number(Scenario scenario, Parameter parameter) {
    return scenario.has(parameter) ? scenario.get(parameter) : 0;
  }

  /**
   * Reads the formula of a measure or a rule, without lowering the scenario.
   *
   * @throws episweep.internal.formula.FormulaException if it names what the scenario lacks
   */
  public static Formula checkFormula(String text, Scenario scenario) {
    return Binder.parse(text, scenario);
  }

  /** Returns the formula of a measure or a rule as a function of the state and the action. */
  public Quantity quantity(String text) {
    return binder.bind(Binder.parse(text, scenario).root());
  }

  /** Returns the scenario, for describing results. It is not for solvers to read. */
  public Scenario scenario() {
    return scenario;
  }

  public StateSpace space() {
    return space;
  }

  public Diagram diagram() {
    return diagram;
  }

  public Actions actions() {
    return actions;
  }

  public Controller controller() {
    return controller;
  }

  /** Returns a new array with the state at the start. */
  public int[] start() {
    return scenario.start().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the count along which lines run, and which threshold rules watch. */
  public int prevalence(int[] state) {
    return state[diagram.prevalence()];
  }

  /** Returns what is not 0 in the states where the problem has ended, unchecked. */
  public Quantity ending() {
    return ending;
  }

  /**
   * Returns whether the problem has ended in a state.
   *
   * @throws UnsolvableException if the formula for that is NaN
   */
  public boolean hasEnded(int[] state) {
    double value = ending.at(state, 0);
    if (Double.isNaN(value)) {
      throw new UnsolvableException(
          "until must be a number, but %s is NaN in the state %s"
              .formatted(diagram.until(), describe(state)));
    }
    return value != 0;
  }

  /** Returns the rate rho of the event that ends the problem wherever it is, at no final cost. */
  public double discount() {
    return number(scenario, Parameter.DISCOUNT_RATE);
  }

  /** Returns the number of events that move people. */
  public int events() {
    return moves.length;
  }

  /** Returns what an event does. */
  public Move move(int event) {
    return moves[event];
  }

  /** Returns false if an event can never fire, for want of people or by its rate's parameters. */
  public boolean isOpen(int event) {
    Move move = moves[event];
    return move.count() <= space.people(move.from()) && !rates[event].unchecked().isZero();
  }

  /** Returns an event's rate, which is 0 where too few people are there to move. */
  public CheckedQuantity rate(int event) {
    return rates[event];
  }

  /**
   * Returns the rate of an event, which is 0 if too few people are there to move.
   *
   * @throws UnsolvableException if it is negative, infinite or NaN
   */
  public double rate(int event, int[] state, int action) {
    return moves[event].fits(state) ? rates[event].at(state, action) : 0;
  }

  /** Returns how a measure grows. */
  public Accrual accrual(Measure measure) {
    return accruals.computeIfAbsent(measure, this::lower);
  }

  private Accrual lower(Measure measure) {
    CheckedQuantity nothing = CheckedQuantity.NOTHING;
    if (measure instanceof Measure.Named named) {
      Formula rate = Binder.parse(named.formula(), scenario);
      return new Accrual(checked("the measure " + named.name(), rate), nothing, 0);
    }
    return switch ((Measure.Standard) measure) {
      case COST ->
          new Accrual(cost(), checked("final_cost", diagram.finalCost()), controller.price());
      case INFECTIONS -> new Accrual(infections(), nothing, 0);
      case DURATION -> new Accrual(checked("time", "1", Quantity.Fixed.ONE), nothing, 0);
      case CHANGES -> new Accrual(nothing, nothing, controller.isFree() ? 0 : 1);
    };
  }

  /** The price of an event counts as its rate times that price, where it can fire. */
  private CheckedQuantity cost() {
    CheckedQuantity running = checked("the cost", diagram.cost());
    CheckedQuantity[] prices = new CheckedQuantity[moves.length];
    Quantity paid = Quantity.Fixed.ZERO;
    for (int event = 0; event < moves.length; event++) {
      prices[event] = checked("the cost of " + describeEvent(event), moves[event].price());
      paid = plusPerEvent(paid, event, prices[event].unchecked());
    }
    if (paid.isZero()) {
      return running;
    }
    // As a price, a negative running cost turns to NaN, and so cannot hide behind the others.
    Quantity own = Quantity.of(Operator.PRICED, Quantity.Fixed.ONE, running.unchecked());
    CheckedQuantity sum = checked("the cost", "its sum", Quantity.of(Operator.ADD, own, paid));
    return new CheckedQuantity(
        sum.unchecked(),
        (value, state, action) -> {
          // The part at fault, if there is one, has the better complaint.
          running.at(state, action);
          for (int event = 0; event < moves.length; event++) {
            if (rate(event, state, action) > 0) {
              prices[event].at(state, action);
            }
          }
          return sum.complaint().about(value, state, action);
        });
  }

  private CheckedQuantity infections() {
    Quantity people = Quantity.Fixed.ZERO;
    for (int event = 0; event < moves.length; event++) {
      people = plusPerEvent(people, event, new Quantity.Fixed(moves[event].infections()));
    }
    return checked("the rate of infection", "its sum", people);
  }

  private Quantity plusPerEvent(Quantity sum, int event, Quantity amount) {
    Quantity rate = rates[event].unchecked();
    return Quantity.of(Operator.ADD, sum, Quantity.of(Operator.PRICED, rate, amount));
  }

  /**
   * Returns the controls for which an ongoing state is a decision state, as bits: those named by
   * the rate of an event that can fire, whatever the parameters.
   */
  public int decisions(int[] state) {
    int controls = 0;
    for (int event = 0; event < moves.length; event++) {
      if ((moves[event].controls() & ~controls) != 0 && canFire(event, state)) {
        controls |= moves[event].controls();
      }
    }
    return controls;
  }

  /**
   * Returns whether an event has people to move, and a rate that the counts alone do not make 0.
   */
  public boolean canFire(int event, int[] state) {
    if (!moves[event].fits(state)) {
      return false;
    }
    boolean can = supports[event].contains(state);
    for (int a = 0; !can && supports[event].mayMissStates() && a < actions.count(); a++) {
      can = rate(event, state, a) > 0;
    }
    return can;
  }

  /** Returns whether {@link #canFire} may change in a direction. */
  public boolean firingVaries(int event, Direction direction) {
    return direction.slope(moves[event].from()) != 0 || supports[event].variesAlong(direction);
  }

  /** Returns the refusal of a scenario whose start has an infinite cost. */
  public UnsolvableException neverEnds() {
    return new UnsolvableException(
        "the outbreak might never end: no policy is sure to reach the end from the start, "
            + describe(start())
            + "; mend the rates, or give a discount_rate");
  }

  /** Returns the refusal of a scenario in which it can be free to stay for ever, as in a state. */
  public UnsolvableException endlessForFree(int[] state, int action) {
    return new UnsolvableException(
        ("the outbreak might never end, and that would cost nothing: the start can lead to states"
                + " like %s, where it goes on for free at %s; give it a cost there, such as"
                + " base_cost, or give a discount_rate")
            .formatted(describe(state), actions.describe(action)));
  }

  /** Returns a state in words, such as {@code (s = 97, i = 3, r = 0)}. */
  public String describe(int[] state) {
    StringJoiner words = new StringJoiner(", ", "(", ")");
    for (int c = 0; c < state.length; c++) {
      words.add(diagram.compartments().get(c) + " = " + state[c]);
    }
    return words.toString();
  }

  private String describeEvent(int event) {
    List<String> names = diagram.compartments();
    Move move = moves[event];
    return "event "
        + (event + 1)
        + " ("
        + names.get(move.from())
        + " to "
        + names.get(move.to())
        + ")";
  }

  private CheckedQuantity checked(String subject, Formula formula) {
    return checked(subject, formula.toString(), binder.bind(formula.root()));
  }

  private CheckedQuantity checked(String subject, String formula, Quantity quantity) {
    return new CheckedQuantity(
        quantity,
        (value, state, action) ->
            new UnsolvableException(
                "%s must be finite and 0 or more, but %s is %s in the state %s at %s"
                    .formatted(
                        subject,
                        formula,
                        Decimals.text(value),
                        describe(state),
                        actions.describe(action))));
  }
}
