package episweep.internal.model;

import episweep.internal.formula.ExactLevels;
import episweep.internal.formula.Formula;
import episweep.internal.formula.Term;
import episweep.internal.numeric.Fraction;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Turns formulas into quantities by filling in a scenario's numbers. Whatever part names no count
 * is worked out here, once and in decimals, so that {@code 0.29 * N} is 29 and not just below it.
 */
final class Binder {
  private final Actions actions;
  private final List<String> compartments;
  private final List<String> controls;
  private final ExactLevels exact;

  Binder(Scenario scenario, Actions actions) {
    this.actions = actions;
    compartments = scenario.model().compartments();
    controls = controlNames(scenario);
    exact =
        new ExactLevels(
            scenario::get,
            scenario.text(Parameter.H_SHAPE).orElseThrow(),
            scenario.text(Parameter.Z_SHAPE).orElseThrow());
  }

  private static List<String> controlNames(Scenario scenario) {
    List<String> names = new ArrayList<>(Diagram.NAMES_OF_U);
    names.addAll(scenario.model().controls().keySet());
    return names;
  }

  /** Reads a measure's or a rule's formula, which may name all that a scenario has. */
  static Formula parse(String text, Scenario scenario) {
    List<String> names = controlNames(scenario);
    names.addAll(scenario.formulaNames());
    return Formula.parse(text, names);
  }

  Quantity bind(Term term) {
    if (!names(term, compartments::contains)) {
      double[] values = new double[names(term, controls::contains) ? actions.count() : 1];
      Arrays.setAll(values, action -> valueOf(term, action) + 0.0);
      boolean varies = Arrays.stream(values).anyMatch(v -> Double.compare(v, values[0]) != 0);
      return varies ? new Quantity.ByAction(values) : new Quantity.Fixed(values[0]);
    }
    if (term instanceof Term.Name name) {
      return new Quantity.Count(compartments.indexOf(name.name()));
    }
    Term.Operation operation = (Term.Operation) term;
    Quantity[] operands = {Quantity.Fixed.ZERO, Quantity.Fixed.ZERO, Quantity.Fixed.ZERO};
    for (int k = 0; k < operation.operands().size(); k++) {
      operands[k] = bind(operation.operands().get(k));
    }
    return Quantity.of(operation.operator(), operands[0], operands[1], operands[2]);
  }

  private static boolean names(Term term, Predicate<String> wanted) {
    return term instanceof Term.Operation operation
        ? operation.operands().stream().anyMatch(operand -> names(operand, wanted))
        : term instanceof Term.Name name && wanted.test(name.name());
  }

  private double valueOf(Term term, int action) {
    int level = actions.index(0, action);
    // Alone, these three are the very numbers that results and the built-in passes have.
    return switch (term instanceof Term.Name name ? name.name() : "") {
      case "u" -> actions.levels().u(level);
      case "h" -> actions.levels().h(level);
      case "z" -> actions.levels().z(level);
      default -> {
        Function<String, Fraction> atLevel = exact.at(level);
        yield Formula.exactly(
            term,
            name ->
                actions.controls().indexOf(name) > 0
                    ? Fraction.of(actions.value(actions.control(name), action))
                    : atLevel.apply(name));
      }
    };
  }
}
