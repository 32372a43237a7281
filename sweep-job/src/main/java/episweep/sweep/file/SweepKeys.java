package episweep.sweep.file;

import episweep.scenario.BuiltInModel;
import episweep.scenario.InvalidDefinitionException;
import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.scenario.Shape;
import episweep.sweep.space.Choice;
import episweep.sweep.space.Key;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Names;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Numbers;
import episweep.sweep.text.Place;
import episweep.sweep.yaml.Node;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The keys and models that a sweep may name, and the reading of their values. Grids, lists, samples
 * and flags all go through here. Text that has no place is refused with IllegalArgumentException.
 */
public final class SweepKeys {
  private static final List<String> SHAPES =
      Stream.of(Shape.LINEAR, Shape.QUADRATIC, Shape.CUBIC).map(Shape::toString).toList();

  private final List<Model> declared;
  private final Map<String, Model> models = new LinkedHashMap<>();
  private final Map<String, Key> keys = new LinkedHashMap<>();

  private final Map<String, List<Set<String>>> jointKeys = new HashMap<>();

  static SweepKeys of(List<ModelReader.Declared> declared) {
    SweepKeys sweepKeys =
        new SweepKeys(declared.stream().map(ModelReader.Declared::model).toList());
    declared.forEach(one -> sweepKeys.jointKeys.put(one.model().key(), one.jointKeys()));
    return sweepKeys;
  }

  /** Creates the keys of the built-in models and of some declared ones. */
  public SweepKeys(List<Model> declared) {
    this.declared = List.copyOf(declared);
    for (Model model : BuiltInModel.values()) {
      models.put(model.key(), model);
    }
    Map<String, Key> own = new LinkedHashMap<>();
    for (Model model : declared) {
      models.put(model.key(), model);
      model.parameters().keySet().forEach(name -> own.put(name, Key.own(name)));
    }
    // A file may be older than a parameter, so a name that its models use keeps their meaning.
    List<String> taken = own.keySet().stream().map(Names::fold).toList();
    Stream.of(Parameter.values())
        .map(Key::of)
        .filter(key -> !(key.isNewer() && taken.contains(Names.fold(key.name()))))
        .forEach(key -> keys.put(key.name(), key));
    keys.putAll(own);
  }

  /** Declares a name for rules and returns its key, or refuses one that is taken. */
  Key declareForRules(String name, double defaultValue) {
    Scenario.builder().ruleParameter(name, defaultValue); // Refuses built-in and malformed names.
    for (Model model : declared) {
      if (model.parameters().containsKey(name)
          || model.compartments().contains(name)
          || model.controls().containsKey(name)) {
        throw new IllegalArgumentException(
            "the name " + name + " is taken: model " + model.key() + " uses it");
      }
    }
    Key key = Key.forRules(name, defaultValue);
    keys.put(name, key);
    return key;
  }

  /** Returns the default of each rule parameter. Every scenario starts from these. */
  public List<Choice> ruleDefaults() {
    return keys.values().stream().flatMap(key -> key.ruleDefault().stream()).toList();
  }

  /** Returns the models that the sweep file declares. */
  public List<Model> declaredModels() {
    return declared;
  }

  /**
   * Returns sets of keys whose every combination must be tried on a model, since they enter a
   * formula that may fail anywhere between the corners of a grid.
   */
  public List<Set<String>> jointKeys(Model model) {
    return jointKeys.getOrDefault(model.key(), List.of());
  }

  /** Returns the proper names of all keys. */
  public Collection<String> keyNames() {
    return Collections.unmodifiableSet(keys.keySet());
  }

  /** Returns the key that a name means, however it is spelled. */
  public Optional<Key> find(String typed) {
    return Names.match(typed, keys.keySet()).map(keys::get);
  }

  /** Returns the key that a name means, or refuses the name. */
  public Key key(String typed) {
    return find(typed)
        .orElseThrow(() -> new IllegalArgumentException(unknownKey(typed, keys.keySet())));
  }

  /** Says that a key is unknown, what may have been meant, and which are allowed. */
  public String unknownKey(String typed, Collection<String> allowed) {
    if (typed.equals("u")) {
      return "u is a control, so the solver chooses it; give its values with levels and u_max";
    }
    for (Model model : declared) {
      if (model.controls().containsKey(typed)) {
        return "%s is a control, so the solver chooses it; give its values under controls in model %s"
            .formatted(typed, model.key());
      }
    }
    return unknown("key", typed, KeyHints.advice(typed, allowed, false), allowed);
  }

  /** Returns what to write for an unknown column, if it is like a parameter. */
  public Optional<String> hintForColumn(String name) {
    return KeyHints.advice(name, keys.keySet(), true);
  }

  /** Says that a column is unknown, and what to do about it. */
  public String unknownColumn(String name) {
    return unknown("column", name, hintForColumn(name), keys.keySet())
        + ". Under scenarios, give a parameter as a formula of other columns, or name them in ignore or carry";
  }

  private static String unknown(
      String what, String typed, Optional<String> hint, Collection<String> allowed) {
    return "unknown %s %s%s Allowed: %s"
        .formatted(
            what,
            Mistake.quote(typed),
            hint.map(text -> "; " + text).orElse("."),
            String.join(", ", allowed));
  }

  /** Returns whether a text is the name of a model or of a shape. */
  public boolean namesModelOrShape(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    return models.containsKey(name)
        || BuiltInModel.named(name).isPresent()
        || SHAPES.contains(name);
  }

  /** Reads a single value from a sweep file or a flag. */
  public Choice choice(Key key, Node node) {
    try {
      return choice(key, node.text(key.name()), Notation.TYPED);
    } catch (InvalidDefinitionException e) {
      throw inFormula(node.place(), key.name(), e);
    } catch (IllegalArgumentException e) {
      throw new Mistake(node.place(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns a mistake that names its column, or else its character, if it lies in a formula. */
  static Mistake inFormula(Place start, String subject, InvalidDefinitionException refusal) {
    OptionalInt offset = refusal.offset();
    if (offset.isPresent() && start.line() > 0 && start.column() > 0) {
      return Mistake.exactlyAt(
          start.character(offset.getAsInt()), subject + ": " + refusal.getMessage());
    }
    String character = offset.isPresent() ? ", character " + (offset.getAsInt() + 1) : "";
    return new Mistake(start, subject + character + ": " + refusal.getMessage());
  }

  /** Reads a single value from its text. */
  public Choice choice(Key key, String text, Notation notation) {
    return switch (key.kind()) {
      case REAL, WHOLE ->
          key.choose(
              Numbers.simple(text, notation)
                  .orElseGet(() -> number(key, text, notation).doubleValue()));
      case MODEL -> new Choice.OfModel(model(text));
      case SHAPE -> new Choice.OfShape(Objects.requireNonNull(key.parameter()), Shape.parse(text));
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
}
