package episweep.internal.dynamics;

import episweep.internal.dynamics.Quantity.Compound;
import episweep.internal.dynamics.Quantity.Constant;
import episweep.internal.dynamics.Quantity.Count;
import episweep.internal.formula.Formula;
import java.util.List;

/**
 * The states in which a rate is not zero by its very form, whatever the parameters and the level.
 * {@code r0 * s * i * h} is zero by form where i = 0, but not where r0 = 0.
 */
final class Support {
  private static final double UNKNOWN = Double.NaN;

  private final Quantity rate;

  Support(Formula formula, List<String> compartments, int population) {
    rate =
        Quantity.of(
            formula.root(),
            name ->
                compartments.contains(name)
                    ? new Count(compartments.indexOf(name))
                    : new Constant(name.equals("N") ? population : UNKNOWN),
            1);
  }

  boolean contains(int[] state) {
    return value(rate, state) != 0;
  }

  /** An unknown operand makes the result unknown, except where a zero decides it. */
  private static double value(Quantity quantity, int[] state) {
    if (!(quantity instanceof Compound compound)) {
      return quantity.at(state, 0);
    }
    double a = value(compound.a(), state);
    double b = value(compound.b(), state);
    double c = value(compound.c(), state);
    double result = compound.operator().apply(a, b, c);
    boolean zero =
        switch (compound.operator()) {
          case MULTIPLY, MIN -> a == 0 || b == 0;
          case DIVIDE, POWER -> a == 0;
          case IF -> b == 0 && c == 0;
          default -> false;
        };
    return zero && Double.isNaN(result) ? 0 : result;
  }
}
