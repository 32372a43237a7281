package episweep.sweep;

import episweep.scenario.BuiltInModel;
import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.scenario.Shape;
import episweep.sweep.space.Choice;
import episweep.sweep.space.Key;
import episweep.sweep.text.Names;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Numbers;
import episweep.sweep.yaml.Node;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The keys and models that a sweep may name, and the reading of their values. Grids, lists, samples
 * and flags all go through here. Text that has no place is refused with IllegalArgumentException.
 */
final class Vocabulary {
  private final List<Model> declared;
  private final Map<String, Model> models = new LinkedHashMap<>();
  private final Map<String, Key> keys = new LinkedHashMap<>();

  Vocabulary(List<Model> declared) {
    this.declared = List.copyOf(declared);
    for (Parameter parameter : Parameter.values()) {
      keys.put(parameter.key(), Key.of(parameter));
    }
    for (Model model : BuiltInModel.values()) {
      models.put(model.key(), model);
    }
    for (Model model : declared) {
      models.put(model.key(), model);
      model.parameters().keySet().forEach(name -> keys.put(name, Key.own(name)));
    }
  }

  List<Model> declaredModels() {
    return declared;
  }

  Collection<String> keyNames() {
    return keys.keySet();
  }

  Optional<Key> find(String typed) {
    return Names.match(typed, keys.keySet()).map(keys::get);
  }

  Key key(String typed) {
    return find(typed).orElseThrow(() -> new IllegalArgumentException(unknown("key", typed)));
  }

  /** Says that a key or a column is unknown, and what may have been meant. */
  String unknown(String what, String typed) {
    return Names.trim(typed).equalsIgnoreCase("n")
        ? "unknown " + what + " \"" + typed + "\"; did you mean population?"
        : Names.unknown(what, typed, keys.keySet());
  }

  /** Reads a single value from a sweep file or a flag. */
  Choice choice(Key key, Node node) {
    return node.read(key.name(), text -> choice(key, text, Notation.TYPED));
  }

  Choice choice(Key key, String text, Notation notation) {
    return switch (key.kind()) {
      case REAL, WHOLE -> key.choose(number(key, text, notation).doubleValue());
      case MODEL -> new Choice.OfModel(model(text));
      case SHAPE -> new Choice.OfShape(Objects.requireNonNull(key.parameter()), shape(key, text));
      case TEXT -> new Choice.OfLabel(text);
    };
  }

  static BigDecimal number(Key key, String text, Notation notation) {
    if (key.parameter() == Parameter.INITIAL_INFECTED && text.contains("%")) {
      throw new IllegalArgumentException(
          "initial_infected counts people; for a share of them, use initial_prevalence");
    }
    return key.isWhole()
        ? Numbers.count(key.name(), text, notation)
        : Numbers.real(key.name(), text, notation);
  }

  private Model model(String text) {
    return BuiltInModel.named(Names.trim(text))
        .map(Model.class::cast)
        .orElseGet(
            () -> Objects.requireNonNull(models.get(Names.choose("model", text, models.keySet()))));
  }

  private static Shape shape(Key key, String text) {
    try {
      return Shape.parse(Names.trim(text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(key.name() + " " + e.getMessage(), e);
    }
  }
}
