package episweep.text;

import episweep.internal.formula.Formula;
import java.util.Collection;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A formula in the language of declared models, such as {@code beta / gamma}. Immutable. */
public final class TypedFormula {

  private final Formula formula;

  private TypedFormula(Formula formula) {
    this.formula = formula;
  }

  /**
   * Reads a formula that may use the given names.
   *
   * @throws IllegalArgumentException with the cause, if the text is no such formula
   */
  public static TypedFormula parse(String text, Collection<String> allowed) {
    return new TypedFormula(Formula.parse(text, allowed));
  }

  /** Returns the names that the formula mentions, in alphabetical order. */
  public Set<String> names() {
    return formula.names();
  }

  /**
   * Returns the formula's value, given that of each name. It is worked out in decimals and rounded
   * once, so {@code 0.3 / 0.1} is 3. It may be infinite or NaN.
   */
  public double evaluate(ToDoubleFunction<String> values) {
    return formula.inDecimals(values);
  }

  /** Returns the plain form, which is the same however the formula was spaced and bracketed. */
  @Override
  public String toString() {
    return formula.toString();
  }
}
