package episweep.internal.formula;

import episweep.internal.formula.Operator.Binding;
import episweep.internal.numeric.Decimals;
import java.util.List;

/**
 * Writes a tree as text that parses to the same tree. Scenario ids depend on every character.
 *
 * <p>Brackets that change only the rounding, as in {@code a * (b * c)}, are kept.
 */
final class PlainForm {
  private final StringBuilder text = new StringBuilder();

  private PlainForm() {}

  static String of(Term term) {
    PlainForm form = new PlainForm();
    form.write(term, Binding.COMPARISON);
    return form.text.toString();
  }

  /** Writes a term, in brackets if it binds more loosely than its place requires. */
  private void write(Term term, Binding required) {
    if (term instanceof Term.Literal literal) {
      text.append(Decimals.text(literal.value()));
    } else if (term instanceof Term.Name name) {
      text.append(name.name());
    } else if (term instanceof Term.Operation operation) {
      boolean bracketed = operation.operator().binding.compareTo(required) < 0;
      text.append(bracketed ? "(" : "");
      write(operation.operator(), operation.operands());
      text.append(bracketed ? ")" : "");
    }
  }

  private void write(Operator operator, List<Term> operands) {
    String spaced = " " + operator.symbol + " ";
    switch (operator.binding) {
      case COMPARISON -> infix(operands, Binding.SUM, spaced, Binding.SUM);
      case SUM -> infix(operands, Binding.SUM, spaced, Binding.PRODUCT);
      case PRODUCT -> infix(operands, Binding.PRODUCT, spaced, Binding.SIGN);
      case POWER -> infix(operands, Binding.ATOM, operator.symbol, Binding.SIGN);
      case SIGN -> {
        text.append(operator.symbol);
        write(operands.get(0), Binding.SIGN);
      }
      case ATOM -> {
        text.append(operator.symbol);
        for (int k = 0; k < operands.size(); k++) {
          text.append(k == 0 ? "(" : ", ");
          write(operands.get(k), Binding.COMPARISON);
        }
        text.append(')');
      }
    }
  }

  private void infix(List<Term> operands, Binding left, String symbol, Binding right) {
    write(operands.get(0), left);
    text.append(symbol);
    write(operands.get(1), right);
  }
}
