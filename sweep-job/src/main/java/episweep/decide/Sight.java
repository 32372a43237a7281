package episweep.decide;

import episweep.scenario.Scenario;
import episweep.sweep.BadInputException;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Names;
import episweep.text.TypedFormula;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One {@code --sees}.
 *
 * @param parts formulas, or the word for every compartment
 */
public record Sight(List<String> parts) implements Serializable {
  private static final String NONE = "none";
  private static final String ALL = "all";

  /** What is asked if nothing is. */
  public static final List<Sight> DEFAULTS = List.of(parse(NONE), parse(ALL));

  /** Splits a text at the commas that are outside brackets. */
  public static Sight parse(String typed) {
    if (typed.strip().equalsIgnoreCase(NONE)) {
      return new Sight(List.of());
    }
    List<String> parts =
        Names.splitAtCommas(typed).stream()
            .map(part -> part.strip().replaceAll("\\s+", " "))
            .map(part -> part.equalsIgnoreCase(ALL) ? ALL : part)
            .toList();
    if (parts.contains("")) {
      throw new BadInputException(
          "--sees must be none, all, or compartments and formulas with commas between, found "
              + Mistake.printable(Mistake.quote(typed)));
    }
    return new Sight(parts);
  }

  /** Returns it as the column {@code sees} has it. */
  public String text() {
    return parts.isEmpty() ? NONE : String.join(",", parts);
  }

  /** Returns that without its spaces, which make no difference. */
  public String key() {
    return text().replace(" ", "");
  }

  /**
   * Returns the formulas that it stands for in a group.
   *
   * @throws BadInputException unless they can be seen in every one of its scenarios
   */
  List<String> formulas(List<Scenario> scenarios, List<String> unknown) {
    Set<String> formulas = new LinkedHashSet<>();
    for (String part : parts) {
      if (part.equals(ALL)) {
        formulas.addAll(compartments(scenarios));
      } else {
        scenarios.forEach(scenario -> check(part, scenario, unknown));
        formulas.add(part);
      }
    }
    return List.copyOf(formulas);
  }

  private List<String> compartments(List<Scenario> scenarios) {
    List<List<String>> lists =
        scenarios.stream().map(scenario -> scenario.model().compartments()).distinct().toList();
    List<String> shared = new ArrayList<>(lists.get(0));
    lists.forEach(shared::retainAll);
    if (lists.stream().anyMatch(list -> list.size() != shared.size())) {
      throw refusal(
          "the models of a group have different compartments, and seeing them all would tell the"
              + " models apart. Name those that they share: --sees none --sees "
              + String.join(",", shared));
    }
    return shared;
  }

  private void check(String formula, Scenario scenario, List<String> unknown) {
    Set<String> allowed = new LinkedHashSet<>(scenario.formulaNames());
    allowed.add("u");
    allowed.addAll(scenario.model().controls().keySet());
    try {
      for (String name : TypedFormula.parse(formula, allowed).names()) {
        if (unknown.contains(name) && !scenario.model().compartments().contains(name)) {
          throw refusal(name + " is unknown, so it cannot be seen");
        }
      }
    } catch (IllegalArgumentException e) {
      throw refusal("in model " + scenario.model().key() + ", " + e.getMessage());
    }
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(Mistake.printable("--sees " + text() + ": " + cause));
  }
}
