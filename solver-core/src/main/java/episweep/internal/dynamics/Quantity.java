package episweep.internal.dynamics;

import episweep.internal.formula.Operator;
import episweep.internal.formula.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A formula with a scenario's numbers filled in: a function of the state and the level. */
public sealed interface Quantity {
  double at(int[] state, int level);

  default boolean dependsOnState() {
    return false;
  }

  default boolean dependsOnLevel() {
    return false;
  }

  /** The same everywhere. */
  record Constant(double value) implements Quantity {
    @Override
    public double at(int[] state, int level) {
      return value;
    }
  }

  /** A function of the level alone. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record ByLevel(double[] values) implements Quantity {
    @Override
    public double at(int[] state, int level) {
      return values[level];
    }

    @Override
    public boolean dependsOnLevel() {
      return true;
    }
  }

  /** The number of people in a compartment. */
  record Count(int compartment) implements Quantity {
    @Override
    public double at(int[] state, int level) {
      return state[compartment];
    }

    @Override
    public boolean dependsOnState() {
      return true;
    }
  }

  /** An operation with at least one operand that depends on the state. Unused ones are 0. */
  record Compound(Operator operator, Quantity a, Quantity b, Quantity c, boolean dependsOnLevel)
      implements Quantity {
    @Override
    public double at(int[] state, int level) {
      double third = operator == Operator.IF ? c.at(state, level) : 0;
      return operator.apply(a.at(state, level), b.at(state, level), third);
    }

    @Override
    public boolean dependsOnState() {
      return true;
    }
  }

  /** Fills in a formula's names, and works out once what no state changes. No digit differs. */
  static Quantity of(Term term, Function<String, Quantity> names, int levels) {
    if (term instanceof Term.Literal literal) {
      return new Constant(literal.value());
    }
    if (term instanceof Term.Name name) {
      return names.apply(name.name());
    }
    Term.Operation operation = (Term.Operation) term;
    List<Term> operands = operation.operands();
    Quantity a = of(operands.get(0), names, levels);
    Quantity b = operands.size() > 1 ? of(operands.get(1), names, levels) : new Constant(0);
    Quantity c = operands.size() > 2 ? of(operands.get(2), names, levels) : new Constant(0);
    if (operation.operator() == Operator.ADD && (isZero(a) || isZero(b))) {
      return isZero(a) ? b : a;
    }
    boolean byLevel = a.dependsOnLevel() || b.dependsOnLevel() || c.dependsOnLevel();
    Compound compound = new Compound(operation.operator(), a, b, c, byLevel);
    if (a.dependsOnState() || b.dependsOnState() || c.dependsOnState()) {
      return compound;
    }
    int[] anyState = {};
    double[] values = new double[byLevel ? levels : 1];
    Arrays.setAll(values, level -> compound.at(anyState, level));
    boolean varies = Arrays.stream(values).anyMatch(value -> Double.compare(value, values[0]) != 0);
    return varies ? new ByLevel(values) : new Constant(values[0]);
  }

  private static boolean isZero(Quantity quantity) {
    return quantity instanceof Constant constant && constant.value() == 0;
  }
}
