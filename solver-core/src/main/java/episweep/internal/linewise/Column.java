package episweep.internal.linewise;

import episweep.internal.dynamics.Quantity;
import episweep.internal.dynamics.Quantity.Compound;
import episweep.internal.dynamics.Quantity.Count;
import episweep.internal.formula.Operator;
import java.util.Arrays;
import java.util.List;

/**
 * A quantity in every state of a stretch, with the bits that {@link Quantity#at} gives. The parts
 * that no level changes are worked out once for each stretch.
 */
final class Column {
  private final Quantity quantity;
  private final Stretch stretch;
  private final List<Column> operands;
  private final boolean varies;
  private final boolean byLevel;
  private final double[] values;
  private long filledFor = -1;

  Column(Quantity quantity, Stretch stretch) {
    this.quantity = quantity;
    this.stretch = stretch;
    operands =
        quantity instanceof Compound compound
            ? List.of(
                new Column(compound.a(), stretch),
                new Column(compound.b(), stretch),
                new Column(compound.c(), stretch))
            : List.of();
    varies =
        quantity instanceof Count count
            ? stretch.slope(count.compartment()) != 0
            : operands.stream().anyMatch(operand -> operand.varies);
    byLevel = quantity.dependsOnLevel();
    values = stretch.newColumn();
  }

  /** Returns the values, in an array that the next call may overwrite. */
  double[] at(int level) {
    if (byLevel || filledFor != stretch.serial()) {
      filledFor = stretch.serial();
      if (!varies) {
        Arrays.fill(values, 0, stretch.length(), scalar(level));
      } else if (quantity instanceof Compound compound) {
        combine(compound.operator(), level);
      } else {
        stretch.count(((Count) quantity).compartment(), values);
      }
    }
    return values;
  }

  private double scalar(int level) {
    return quantity.at(stretch.first(), level);
  }

  private void combine(Operator operator, int level) {
    Column a = operands.get(0);
    Column b = operands.get(1);
    Column along = a.varies ? a : b;
    Column other = a.varies ? b : a;
    int n = stretch.length();
    if (operator == Operator.ADD && !other.varies) {
      Loops.shift(along.at(level), other.scalar(level), values, n);
    } else if (operator == Operator.MULTIPLY && !other.varies) {
      Loops.scale(along.at(level), other.scalar(level), values, n);
    } else if (operator == Operator.DIVIDE && !b.varies) {
      Loops.divide(a.at(level), b.scalar(level), values, n);
    } else {
      double[] third = operator == Operator.IF ? operands.get(2).at(level) : values;
      Loops.apply(operator, a.at(level), b.at(level), third, values, n);
    }
  }
}
