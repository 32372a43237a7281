package episweep.internal.model;

import episweep.internal.formula.Formula;
import episweep.internal.formula.Operator;
import episweep.internal.formula.Term;
import episweep.internal.model.Quantity.Compound;
import episweep.internal.numeric.Fraction;
import java.util.List;

/**
 * The states in which a rate is not zero by its very form, whatever the parameters and the action.
 * {@code r0 * s * i * h} is zero by form where i = 0, but not where r0 = 0.
 */
final class Support {
  private static final Quantity UNKNOWN = new Quantity.Fixed(Double.NaN);

  private final List<String> compartments;
  private final int population;
  private final Quantity rate;
  private boolean hasPower;

  Support(Formula formula, List<String> compartments, int population) {
    this.compartments = compartments;
    this.population = population;
    rate = withUnknowns(formula.root());
  }

  private Quantity withUnknowns(Term term) {
    if (isKnown(term)) {
      // What is known without the counts is worked out in decimals, as it is in the rate itself.
      return new Quantity.Fixed(Formula.exactly(term, name -> Fraction.of(population)));
    }
    if (term instanceof Term.Name name) {
      return compartments.contains(name.name())
          ? new Quantity.Count(compartments.indexOf(name.name()))
          : UNKNOWN;
    }
    Term.Operation operation = (Term.Operation) term;
    hasPower |= operation.operator() == Operator.POWER;
    Quantity[] operands = {Quantity.Fixed.ZERO, Quantity.Fixed.ZERO, Quantity.Fixed.ZERO};
    for (int k = 0; k < operation.operands().size(); k++) {
      operands[k] = withUnknowns(operation.operands().get(k));
    }
    return new Compound(operation.operator(), operands[0], operands[1], operands[2], false);
  }

  private static boolean isKnown(Term term) {
    return term instanceof Term.Operation operation
        ? operation.operands().stream().allMatch(Support::isKnown)
        : !(term instanceof Term.Name name) || name.name().equals("N");
  }

  boolean contains(int[] state) {
    return value(rate, state) != 0;
  }

  /** Returns whether the rate may be above 0 outside: 0^a is taken for 0, but is 1 at a = 0. */
  boolean mayMissStates() {
    return hasPower;
  }

  boolean variesAlong(Direction direction) {
    return rate.variesAlong(direction);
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
