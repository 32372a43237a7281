package episweep.sweep.file;

import episweep.scenario.DeclaredModel;
import episweep.scenario.InvalidDefinitionException;
import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Names;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Numbers;
import episweep.sweep.yaml.Node;
import episweep.sweep.yaml.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one model under {@code models}, and gives each of the builder's refusals its place. */
public final class ModelReader {
  public static final List<String> KEYS =
      List.of(
          "compartments",
          "infected",
          "prevalence",
          "remainder",
          "parameters",
          "initial",
          "events",
          "cost",
          "until",
          "final_cost",
          "controls");
  public static final List<String> EVENT_KEYS = List.of("from", "to", "count", "rate", "cost");
  static final int MOST_MODELS = 100;
  static final int MOST_PARAMETERS = 100;

  /**
   * A model that was read.
   *
   * @param jointKeys see {@link SweepKeys#jointKeys}
   */
  record Declared(Model model, List<Set<String>> jointKeys) {}

  private final Node.Entry declaration;
  private final Mistakes mistakes;
  private final DeclaredModel.Builder builder;

  /** The words of the formulas that decide whether a start is valid. */
  private final Set<String> startKeys = new HashSet<>();

  /** Each part, by the path with which the builder refers to it. */
  private final Map<List<String>, Node> parts = new HashMap<>();

  private ModelReader(Node.Entry declaration, Mistakes mistakes) {
    this.declaration = declaration;
    this.mistakes = mistakes;
    this.builder = DeclaredModel.builder(declaration.key());
  }

  /** Returns the models that are valid, and notes the mistakes of the others. */
  static List<Declared> readAll(Node models, Mistakes mistakes) {
    if (models.entries("models").size() > MOST_MODELS) {
      throw new Mistake(models.place(), "more than the limit of " + MOST_MODELS + " models");
    }
    List<Declared> declared = new ArrayList<>();
    for (Node.Entry entry :
        Section.of(models, "models", name -> name.toLowerCase(Locale.ROOT), mistakes).entries()) {
      mistakes.check(() -> new ModelReader(entry, mistakes).read().ifPresent(declared::add));
    }
    return declared;
  }

  private Optional<Declared> read() {
    int before = mistakes.count();
    Section fields =
        Section.of(declaration.value(), "model " + declaration.key(), ModelReader::key, mistakes);
    for (Node.Entry entry : fields.entries()) {
      parts.put(List.of(entry.key()), entry.value());
      mistakes.check(() -> read(entry.key(), entry.value()));
    }
    if (mistakes.count() == before) {
      List.of("compartments", "infected", "events")
          .forEach(key -> mistakes.check(() -> fields.require(key)));
    }
    if (mistakes.count() > before) {
      return Optional.empty();
    }
    try {
      DeclaredModel model = builder.build();
      return Optional.of(new Declared(model, jointKeys(model)));
    } catch (InvalidDefinitionException e) {
      throw located(e);
    }
  }

  private static String key(String typed) {
    SweepFile.refuseParameter(typed, "set it under \"grid:\", not in the model");
    if (Names.match(typed, SettingsReader.KEYS).isPresent()) {
      throw new IllegalArgumentException(typed + " belongs beside models, not in one; unindent it");
    }
    return Names.choose("key", typed, KEYS);
  }

  private void read(String key, Node node) {
    switch (key) {
      case "compartments" -> builder.compartments(names(key, node));
      case "infected" -> builder.infected(names(key, node));
      case "prevalence" -> builder.prevalence(node.text(key));
      case "remainder" -> builder.remainder(node.text(key));
      case "cost" -> builder.cost(node.text(key));
      case "until" -> builder.until(node.text(key));
      case "final_cost" -> builder.finalCost(node.text(key));
      case "controls" -> eachEntry(key, node, this::control);
      case "parameters" ->
          eachEntry(key, node, entry -> builder.parameter(entry.key(), defaultOf(entry)));
      case "initial" -> eachEntry(key, node, this::initial);
      default -> {
        List<Node> events = node.someItems(key);
        for (int index = 0; index < events.size(); index++) {
          String position = String.valueOf(index);
          Node event = events.get(index);
          mistakes.check(() -> event(position, event));
        }
      }
    }
  }

  private List<String> names(String key, Node node) {
    List<String> names = new ArrayList<>();
    for (Node item : node.someItems(key)) {
      parts.put(List.of(key, String.valueOf(names.size())), item);
      names.add(Names.trim(item.text(key)));
    }
    return names;
  }

  private void eachEntry(String key, Node node, Consumer<Node.Entry> reading) {
    if (node.entries(key).size() > MOST_PARAMETERS) {
      throw new Mistake(node.place(), key + " passes the limit of " + MOST_PARAMETERS + " keys");
    }
    for (Node.Entry entry : Section.of(node, key, Names::trim, mistakes).entries()) {
      parts.put(List.of(key, entry.key()), entry.value());
      mistakes.check(() -> reading.accept(entry));
    }
  }

  /** Reads the default with which a parameter is declared. */
  static double defaultOf(Node.Entry entry) {
    String name = entry.key();
    if (entry.value() instanceof Node.Sequence || entry.value() instanceof Node.Mapping) {
      throw new Mistake(entry.place(), name + " takes its default here; vary it under grid");
    }
    return entry.value().read(name, text -> Numbers.real(name, text, Notation.TYPED)).doubleValue();
  }

  private void initial(Node.Entry entry) {
    String formula = entry.value().text(entry.key());
    builder.initial(entry.key(), formula);
    startKeys.addAll(words(formula));
  }

  private void control(Node.Entry entry) {
    String name = entry.key();
    List<Double> values = new ArrayList<>();
    for (Node item : entry.value().someItems(name)) {
      if (!(item instanceof Node.Scalar)) {
        throw new Mistake(
            item.place(),
            "write out the values of the control %s, as in [0, 0.1, 0.4]".formatted(name));
      }
      parts.put(List.of("controls", name, String.valueOf(values.size())), item);
      values.add(item.read(name, text -> Numbers.real(name, text, Notation.TYPED)).doubleValue());
    }
    builder.control(name, values);
  }

  private List<Set<String>> jointKeys(DeclaredModel model) {
    List<Set<String>> joint = new ArrayList<>();
    model.until().ifPresent(until -> startKeys.addAll(words(until)));
    if (!startKeys.isEmpty()) {
      Stream.of(Parameter.POPULATION, Parameter.INITIAL_INFECTED, Parameter.INITIAL_PREVALENCE)
          .forEach(parameter -> startKeys.add(parameter.key()));
      joint.add(startKeys);
    }
    // A price that depends on the state or the action can only be checked where it is paid.
    Set<String> varying = new HashSet<>(List.of("u", "h", "z"));
    varying.addAll(model.compartments());
    varying.addAll(model.controls().keySet());
    Stream.concat(
            model.events().stream().map(DeclaredModel.Event::cost), Stream.of(model.finalCost()))
        .map(ModelReader::words)
        .filter(price -> Collections.disjoint(price, varying))
        .distinct()
        .forEach(joint::add);
    return joint;
  }

  /** Returns the words of a formula, among which are the keys on which it depends. */
  static Set<String> words(String formula) {
    return Stream.of(formula.split("\\W+"))
        .map(word -> word.equals("N") ? Parameter.POPULATION.key() : word)
        .collect(Collectors.toSet());
  }

  private void event(String position, Node node) {
    Section event = Section.of(node, "an event", EVENT_KEYS, mistakes);
    parts.put(List.of("events", position), node);
    event.entries().forEach(e -> parts.put(List.of("events", position, e.key()), e.value()));
    long count =
        event
            .get("count")
            .map(n -> n.read("count", text -> Numbers.whole("count", text, 1, Integer.MAX_VALUE)))
            .orElse(1L);
    builder.event(
        event.require("from").text("from"),
        event.require("to").text("to"),
        (int) count,
        event.require("rate").text("rate"),
        event.get("cost").map(cost -> cost.text("cost")).orElse("0"));
  }

  private Mistake located(InvalidDefinitionException refusal) {
    String subject = "model " + declaration.key();
    for (int length = refusal.path().size(); length > 0; length--) {
      Node part = parts.get(refusal.path().subList(0, length));
      if (part != null) {
        return SweepKeys.inFormula(part.place(), subject, refusal);
      }
    }
    return new Mistake(declaration.place(), subject + ": " + refusal.getMessage());
  }
}
