package episweep.scenario;

import episweep.internal.formula.Formula;
import episweep.internal.formula.FormulaException;
import episweep.internal.formula.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that formulas may use, and those that a model may not take for its own. */
final class Vocabulary {
  static final List<String> CONTROLS = List.of("u", "h", "z");

  /** The names whose values every scenario has. */
  static final List<String> UNIVERSAL =
      Stream.concat(
              Stream.of("N"),
              Arrays.stream(Parameter.values())
                  .filter(p -> p == Parameter.R0 || p.defaultText().isPresent())
                  .filter(p -> p.kind().isNumber() && p != Parameter.EPSILON)
                  .map(Parameter::key))
          .toList();

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,63}");

  private Vocabulary() {}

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

  /** Refuses a name for a compartment or a parameter if it is malformed or means something else. */
  static void checkFree(String name, String... path) {
    if (!NAME.matcher(name).matches()) {
      throw new InvalidDefinitionException(
          List.of(path),
          "a name is a letter and up to 63 more letters, digits or _, found '" + name + "'");
    }
    String lower = name.toLowerCase(Locale.ROOT);
    String meaning = "";
    if (name.equals("N")) {
      meaning = "the population";
    } else if (CONTROLS.contains(name)) {
      meaning = "one of u, h and z, which describe the control";
    } else if (Operator.functions().contains(name)) {
      meaning = "a function";
    } else if (Arrays.stream(Parameter.values()).anyMatch(p -> p.key().equals(lower))) {
      meaning = "a built-in parameter, which formulas can use without declaring it";
    }
    if (!meaning.isEmpty()) {
      throw new InvalidDefinitionException(
          List.of(path), "the name " + name + " is taken: it is " + meaning);
    }
  }
}
