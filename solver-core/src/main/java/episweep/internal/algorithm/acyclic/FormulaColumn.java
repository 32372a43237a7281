package episweep.internal.algorithm.acyclic;

import episweep.internal.formula.Operator;
import episweep.internal.model.Direction;
import episweep.internal.model.Quantity;
import episweep.internal.model.Quantity.Compound;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A quantity in every state of a segment, with the bits that {@link Quantity#at} gives. Each
 * operation is one short loop, which the compiler can vectorise, and the parts that no action
 * changes are worked out again only once a count that they name is different.
 */
final class FormulaColumn {
  /** While a formula's numbers span fewer binary digits than this, no product can underflow. */
  private static final int SAFE_SPAN = 900;

  final boolean varies;
  private final Quantity quantity;
  private final Segment segment;
  private final FormulaColumn[] operands;
  private final boolean byAction;
  private final boolean plain;
  private final double[] values;

  /** The compartments that it names, and their counts in the first of the states filled in. */
  private final int[] named;

  private final int[] filledFor;
  private int filled;

  FormulaColumn(Quantity quantity, Segment segment) {
    this.quantity = quantity;
    this.segment = segment;
    varies = quantity.variesAlong(segment.direction);
    byAction = quantity.dependsOnAction();
    plain = span(quantity) < SAFE_SPAN;
    List<Quantity> parts =
        varies && quantity instanceof Compound c ? List.of(c.a(), c.b(), c.c()) : List.of();
    operands = parts.stream().map(segment::column).toArray(FormulaColumn[]::new);
    values = new double[segment.capacity];
    // A direction from a compartment to itself asks about that compartment alone.
    named =
        IntStream.range(0, segment.first.length)
            .filter(c -> quantity.variesAlong(new Direction(c, c)))
            .toArray();
    filledFor = new int[named.length];
  }

  /** Returns a bound on how far from 1 a quantity can be without being 0, in binary digits. */
  private static double span(Quantity quantity) {
    if (quantity instanceof Compound c) {
      return switch (c.operator()) {
        case EXP, POWER -> SAFE_SPAN;
        case MULTIPLY, DIVIDE, PRICED -> span(c.a()) + span(c.b());
        default -> Math.max(span(c.a()), Math.max(span(c.b()), span(c.c()))) + Double.SIZE;
      };
    }
    double[] numbers =
        quantity instanceof Quantity.ByAction table
            ? table.values()
            : new double[] {quantity instanceof Quantity.Fixed c ? c.value() : Integer.MAX_VALUE};
    return Arrays.stream(numbers)
        .map(x -> x == 0 ? 0 : Math.abs(Math.getExponent(x)) + 1)
        .max()
        .orElse(0);
  }

  /** Returns the values under an action, in an array that the next call may overwrite. */
  double[] at(int action) {
    if (isStale() || byAction) {
      filled = segment.length;
      if (!varies) {
        Arrays.fill(values, 0, filled, scalar(action));
      } else if (quantity instanceof Compound compound) {
        combine(compound.operator(), action, segment.length);
      } else {
        count(((Quantity.Count) quantity).compartment());
      }
    }
    return values;
  }

  private double scalar(int action) {
    return quantity.at(segment.first, action);
  }

  private boolean isStale() {
    boolean stale = filled < segment.length;
    for (int k = 0; k < named.length; k++) {
      stale |= filledFor[k] != segment.first[named[k]];
      filledFor[k] = segment.first[named[k]];
    }
    return stale;
  }

  private void count(int compartment) {
    int first = segment.first[compartment];
    int slope = segment.direction.slope(compartment);
    for (int j = 0; j < filled; j++) {
      values[j] = first + slope * j;
    }
  }

  private void combine(Operator operator, int action, int n) {
    FormulaColumn a = operands[0];
    FormulaColumn b = operands[1];
    boolean oneScalar = a.varies != b.varies;
    FormulaColumn along = a.varies ? a : b;
    FormulaColumn other = a.varies ? b : a;
    if (operator == Operator.ADD && oneScalar) {
      shift(along.at(action), other.scalar(action), values, n);
    } else if (operator == Operator.MULTIPLY && oneScalar && plain) {
      scale(along.at(action), other.scalar(action), values, n);
    } else if (operator == Operator.DIVIDE && !b.varies && plain) {
      divide(a.at(action), b.scalar(action), values, n);
    } else if (operator == Operator.ADD) {
      add(a.at(action), b.at(action), values, n);
    } else if (operator == Operator.MULTIPLY && plain) {
      multiply(a.at(action), b.at(action), values, n);
    } else {
      apply(operator, a.at(action), b.at(action), operands[2].at(action), values, n);
    }
  }

  private static void shift(double[] a, double amount, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] + amount;
    }
  }

  private static void scale(double[] a, double factor, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] * factor;
    }
  }

  private static void divide(double[] a, double divisor, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] / divisor;
    }
  }

  private static void add(double[] a, double[] b, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] + b[j];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] * b[j];
    }
  }

  private static void apply(Operator op, double[] a, double[] b, double[] c, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = op.apply(a[j], b[j], c[j]);
    }
  }
}
