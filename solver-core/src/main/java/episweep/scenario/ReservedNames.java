package episweep.scenario;

import episweep.internal.formula.Formula;
import episweep.internal.formula.FormulaException;
import episweep.internal.formula.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that formulas may use, and those that a model may not take for its own. */
final class ReservedNames {
  static final List<String> CONTROLS = List.of("u", "h", "z");

  /** The names that mean the same in every model, and so may stand in a shape. */
  static final List<String> UNIVERSAL =
      Stream.concat(
              Stream.of("N"),
              Arrays.stream(Parameter.values())
                  .filter(Parameter::isOriginal)
                  .filter(p -> p == Parameter.R0 || p.defaultText().isPresent())
                  .filter(p -> p.kind().isNumber() && p != Parameter.EPSILON)
                  .map(Parameter::key))
          .toList();

  private static final List<String> ORIGINAL_FUNCTIONS =
      List.of("min", "max", "exp", "log", "sqrt", "abs", "if");

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,63}");

  private ReservedNames() {}

  @SafeVarargs
  static List<String> union(Collection<String>... parts) {
    List<String> names = new ArrayList<>();
    for (Collection<String> part : parts) {
      names.addAll(part);
    }
    return names;
  }

  static Formula parse(String text, Collection<String> names, String... path) {
    try {
      return Formula.parse(text, names);
    } catch (FormulaException e) {
      throw new InvalidDefinitionException(List.of(path), e);
    }
  }

  /**
   * Returns why a model may not take a name for its own, if it is malformed or means something
   * else. Names that were added after the first release are free, since models may have them
   * already.
   */
  static Optional<String> objection(String name) {
    return objection(name, ORIGINAL_FUNCTIONS, Parameter::isOriginal);
  }

  /** Returns why a rule's parameter may not take a name. Nothing built in is free. */
  static Optional<String> objectionForRules(String name) {
    return objection(name, Operator.functions(), parameter -> true);
  }

  private static Optional<String> objection(
      String name, List<String> functions, Predicate<Parameter> reserved) {
    if (!NAME.matcher(name).matches()) {
      return Optional.of(
          "a name is a letter and up to 63 more letters, digits or _, found '" + name + "'");
    }
    String meaning;
    if (name.equals("N")) {
      meaning = "the population";
    } else if (CONTROLS.contains(name)) {
      meaning =
          "one of u, h and z, which describe the control (levels and u_max give the values of u)";
    } else if (functions.contains(name)) {
      meaning = "a function";
    } else if (parameterNamed(name).filter(reserved).isPresent()) {
      meaning = "a built-in parameter, which formulas can use without declaring it";
    } else {
      return Optional.empty();
    }
    return Optional.of("the name " + name + " is taken: it is " + meaning);
  }

  /** Returns the parameter of a name in any letter case. */
  static Optional<Parameter> parameterNamed(String name) {
    return Arrays.stream(Parameter.values()).filter(p -> p.key().equalsIgnoreCase(name)).findAny();
  }
}
