package episweep.internal.model;

import episweep.internal.formula.Operator;
import java.util.Arrays;

/** A formula with a scenario's numbers filled in: a function of the state and the action. */
public sealed interface Quantity {
  double at(int[] state, int action);

  default boolean dependsOnAction() {
    return false;
  }

  /** Returns whether it names a compartment that changes in a direction. */
  default boolean variesAlong(Direction direction) {
    return false;
  }

  /** Returns whether it is 0 everywhere, as far as its form shows. */
  default boolean isZero() {
    return false;
  }

  /** The same everywhere. */
  record Fixed(double value) implements Quantity {
    public static final Fixed ZERO = new Fixed(0);
    public static final Fixed ONE = new Fixed(1);

    @Override
    public double at(int[] state, int action) {
      return value;
    }

    @Override
    public boolean isZero() {
      return value == 0;
    }
  }

  /** A function of the action alone. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and equal only to itself.
  record ByAction(double[] values) implements Quantity {
    @Override
    public double at(int[] state, int action) {
      return values[action];
    }

    @Override
    public boolean dependsOnAction() {
      return true;
    }
  }

  /** The number of people in a compartment. */
  record Count(int compartment) implements Quantity {
    @Override
    public double at(int[] state, int action) {
      return state[compartment];
    }

    @Override
    public boolean variesAlong(Direction direction) {
      return direction.slope(compartment) != 0;
    }
  }

  /** An operation. Operands that it does not take are 0. */
  record Compound(Operator operator, Quantity a, Quantity b, Quantity c, boolean dependsOnAction)
      implements Quantity {
    @Override
    public double at(int[] state, int action) {
      double third = operator == Operator.IF ? c.at(state, action) : 0;
      return operator.apply(a.at(state, action), b.at(state, action), third);
    }

    @Override
    public boolean variesAlong(Direction direction) {
      return a.variesAlong(direction) || b.variesAlong(direction) || c.variesAlong(direction);
    }
  }

  static Quantity of(Operator operator, Quantity a, Quantity b) {
    return of(operator, a, b, Fixed.ZERO);
  }

  /** Returns an operation, less what a 0 or a 1 makes needless. No value differs for that. */
  static Quantity of(Operator operator, Quantity a, Quantity b, Quantity c) {
    Quantity whole =
        new Compound(
            operator, a, b, c, a.dependsOnAction() || b.dependsOnAction() || c.dependsOnAction());
    return switch (operator) {
      case ADD -> a.isZero() ? b : b.isZero() ? a : whole;
      case MULTIPLY ->
          (a.isZero() && isFinite(b)) || (b.isZero() && isFinite(a))
              ? Fixed.ZERO
              : a.equals(Fixed.ONE) ? b : b.equals(Fixed.ONE) ? a : whole;
      case DIVIDE -> a.isZero() && isFinite(whole) ? Fixed.ZERO : whole;
      case PRICED -> a.isZero() || b.isZero() ? Fixed.ZERO : b.equals(Fixed.ONE) ? a : whole;
      case IF -> b.isZero() && c.isZero() && isFinite(a) ? Fixed.ZERO : whole;
      default -> whole;
    };
  }

  /** Returns what a quantity is where a compartment is empty. */
  static Quantity without(int compartment, Quantity quantity) {
    if (quantity instanceof Compound c) {
      return of(
          c.operator(),
          without(compartment, c.a()),
          without(compartment, c.b()),
          without(compartment, c.c()));
    }
    return quantity.equals(new Count(compartment)) ? Fixed.ZERO : quantity;
  }

  /** Returns whether a quantity is free of the operations that can give NaN or an infinity. */
  private static boolean isFinite(Quantity quantity) {
    if (quantity instanceof Fixed fixed) {
      return Double.isFinite(fixed.value());
    }
    if (quantity instanceof ByAction table) {
      return Arrays.stream(table.values()).allMatch(Double::isFinite);
    }
    if (!(quantity instanceof Compound compound)) {
      return true;
    }
    boolean safe =
        switch (compound.operator()) {
          case DIVIDE -> compound.b() instanceof Fixed && !compound.b().isZero();
          case POWER, EXP, LOG, SQRT, PRICED -> false;
          default -> true;
        };
    return safe && isFinite(compound.a()) && isFinite(compound.b()) && isFinite(compound.c());
  }
}
