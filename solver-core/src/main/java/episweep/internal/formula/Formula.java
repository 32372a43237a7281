package episweep.internal.formula;

import episweep.internal.numeric.Fraction;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A formula that has been checked. Immutable. */
public final class Formula implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most characters in a formula, as typed and in its plain form. */
  private static final int MAX_LENGTH = 2000;

  /** The most brackets, calls, signs and powers that may lie within one another. */
  public static final int MAX_NESTING = 50;

  private final transient Term root;
  private final transient Set<String> names;
  private final transient String plainForm;

  private Formula(Term root) {
    this.root = root;
    this.names = names(root);
    this.plainForm = PlainForm.of(root);
  }

  /**
   * Reads a formula that may use the given names.
   *
   * @throws FormulaException if the text is no such formula
   */
  public static Formula parse(String text, Collection<String> allowed) {
    checkLength(text, MAX_LENGTH, "");
    Formula formula = new Formula(new Parser(text, allowed::contains, allowed).formula());
    checkLength(formula.plainForm, 0, " with spaces around its operators");
    return formula;
  }

  /** Reads back what {@link #toString} wrote, whose names have been checked before. */
  public static Formula ofPlainForm(String text) {
    return new Formula(new Parser(text, name -> true, Set.of()).formula());
  }

  private static void checkLength(String text, int offset, String how) {
    if (text.length() > MAX_LENGTH) {
      throw new FormulaException(
          offset,
          "a formula may have " + MAX_LENGTH + " characters, and this has " + text.length() + how);
    }
  }

  private static void collectNames(Term term, Set<String> found) {
    if (term instanceof Term.Name name) {
      found.add(name.name());
    } else if (term instanceof Term.Operation operation) {
      for (Term operand : operation.operands()) {
        collectNames(operand, found);
      }
    }
  }

  /** Returns the syntax tree. */
  public Term root() {
    return root;
  }

  /** Returns the names that a term mentions. */
  public static Set<String> names(Term term) {
    Set<String> found = new TreeSet<>();
    collectNames(term, found);
    return Collections.unmodifiableSet(found);
  }

  /** Returns the names that the formula mentions. */
  public Set<String> names() {
    return names;
  }

  /**
   * Returns a term's value, worked out in fractions and rounded once, so that {@code 1 - 0.8 - 0.2}
   * is 0. Only exp, log, and roots and powers that are not plainly fractions round on the way.
   */
  public static double exactly(Term term, Function<String, Fraction> names) {
    return ExactArithmetic.evaluate(term, names).doubleValue();
  }

  /** Returns the value {@linkplain #exactly exactly}, with each name's as it would be typed. */
  public double inDecimals(ToDoubleFunction<String> values) {
    return exactly(root, name -> Fraction.of(values.applyAsDouble(name)));
  }

  /** Returns a term's value with every operation rounded to a double. */
  public static double inDoubles(Term term, ToDoubleFunction<String> values) {
    if (term instanceof Term.Operation operation) {
      double[] operands = new double[3];
      for (int k = 0; k < operation.operands().size(); k++) {
        operands[k] = inDoubles(operation.operands().get(k), values);
      }
      return operation.operator().apply(operands[0], operands[1], operands[2]);
    }
    return term instanceof Term.Name name
        ? values.applyAsDouble(name.name())
        : ((Term.Literal) term).value();
  }

  /** Returns the plain form, which is the same however the formula was spaced and bracketed. */
  @Override
  public String toString() {
    return plainForm;
  }

  private Object writeReplace() {
    return new Written(plainForm);
  }

  /** A formula travels as text, since serialising a deep tree can overflow the stack. */
  private record Written(String text) implements Serializable {
    private Object readResolve() {
      return ofPlainForm(text);
    }
  }
}
