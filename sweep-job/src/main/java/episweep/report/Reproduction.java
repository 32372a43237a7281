package episweep.report;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import episweep.scenario.DeclaredModel;
import episweep.scenario.Model;
import episweep.scenario.ModelNotes;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.store.Manifest;
import episweep.store.StoredScenarios;
import episweep.store.schema.Json;
import episweep.summary.Method;
import episweep.sweep.Sweep;
import episweep.sweep.SweepReader;
import episweep.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Turns a stored row back into its scenario, and into the command that solves it. */
final class Reproduction {
  /** A label changes no number, so one that would not survive a paste is left out. */
  private static final Pattern FIT_LABEL = Pattern.compile("\\P{C}{1,200}");

  /** A measure or a rule, and the flag that gives it. */
  private record FormulaFlag(String flag, String name, String formula) {
    /** Any other must come from the sweep file. */
    boolean fitsAFlag() {
      return name.matches("[^=<>!()\\p{C}]+");
    }
  }

  private final Manifest manifest;
  private final StoredScenarios scenarios;
  private final Map<String, String> declaringFiles = new HashMap<>();
  private final Map<String, DeclaredModel> misread = new HashMap<>();

  Reproduction(Manifest manifest) {
    this.manifest = manifest;
    this.scenarios = StoredScenarios.of(manifest);
    for (Sweep.Origin sweep : manifest.sweeps()) {
      for (Model model : SweepReader.declaredModels(sweep)) {
        declaringFiles.put(model.key(), sweep.file());
        manifest.misreading(model).ifPresent(old -> misread.put(old.key(), old));
      }
    }
  }

  /** Returns every model that the rows may have been solved with. */
  List<Model> models() {
    return scenarios.models();
  }

  /** Returns a row's scenario, or throws InvalidScenarioException if this release refuses it. */
  Scenario scenario(StoredRow row) {
    return scenarios.scenario(row.row());
  }

  /** Returns a row's scenario in another population, with the default start. */
  Scenario resized(StoredRow row, int population) {
    return scenarios.withDefaultStart(row.row()).set(Parameter.POPULATION, population).build();
  }

  /** Returns a row's first violation in the order of its model's compartments. */
  Map<String, Integer> firstViolation(StoredRow row) {
    String key = row.text(Parameter.MODEL).orElseThrow();
    List<String> order =
        models().stream()
            .filter(model -> model.key().equals(key))
            .findFirst()
            .orElseThrow()
            .compartments();
    Map<String, Integer> state = new TreeMap<>(Comparator.comparingInt(order::indexOf));
    state.putAll(row.firstViolation());
    return state;
  }

  private static Map<Parameter, String> given(StoredRow row) {
    Map<Parameter, String> given = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      row.text(parameter).ifPresent(text -> given.put(parameter, text));
    }
    if (given.containsKey(Parameter.INITIAL_PREVALENCE)) {
      given.remove(Parameter.INITIAL_INFECTED);
    }
    return given;
  }

  /** Returns a line for a POSIX shell. It leaves out defaults, which never change. */
  String command(StoredRow row) {
    List<String> words = new ArrayList<>(List.of("submit/episweep", "solve"));
    String model = row.text(Parameter.MODEL).orElseThrow();
    String file = declaringFiles.get(model);
    if (file == null && !formulas().stream().allMatch(FormulaFlag::fitsAFlag)) {
      file = manifest.sweeps().get(manifest.sweeps().size() - 1).file();
    }
    if (file != null) {
      words.addAll(flag("models", file));
    }
    given(row)
        .forEach(
            (parameter, text) -> {
              if (isWorthNaming(parameter, text, row)) {
                words.addAll(flag(parameter.key(), text));
              }
            });
    row.modelParameters()
        .forEach((name, value) -> words.addAll(flag("set", name + "=" + NumberText.of(value))));
    row.ruleParameters()
        .forEach(
            (name, value) ->
                words.addAll(flag("rule_parameter", name + "=" + NumberText.of(value))));
    formulas().stream()
        .filter(FormulaFlag::fitsAFlag)
        .forEach(named -> words.addAll(flag(named.flag(), named.name() + "=" + named.formula())));
    if (!manifest.setting("method").getAsString().equals(Method.ORDERED.key())) {
      for (String setting : List.of("method", "tolerance", "max_iterations")) {
        words.addAll(flag(setting, manifest.setting(setting).getAsString()));
      }
    }
    String line = words.stream().map(Phrases::shellWord).collect(joining(" "));
    return misread.containsKey(model) ? line + " # This release reads the model otherwise" : line;
  }

  /** Returns how an earlier release read each model that this one reads otherwise. */
  List<String> misreadings() {
    return misread.values().stream().map(ModelNotes::reading).sorted().toList();
  }

  private List<FormulaFlag> formulas() {
    List<FormulaFlag> formulas = new ArrayList<>();
    manifest
        .setting("measures")
        .getAsJsonObject()
        .asMap()
        .forEach(
            (name, rate) -> formulas.add(new FormulaFlag("measure", name, rate.getAsString())));
    manifest
        .setting("rules")
        .getAsJsonObject()
        .asMap()
        .forEach(
            (name, rule) ->
                formulas.add(new FormulaFlag("rule", name, typed(rule.getAsJsonObject()))));
    return formulas;
  }

  /** A rule for several controls is a YAML mapping, which its JSON is too. */
  private static String typed(JsonObject rule) {
    return rule.keySet().equals(Set.of("u")) ? rule.get("u").getAsString() : Json.oneLine(rule);
  }

  private static boolean isWorthNaming(Parameter parameter, String text, StoredRow row) {
    return switch (parameter) {
      case MODEL, POPULATION -> true;
      case INITIAL_INFECTED -> Integer.parseInt(text) != defaultStart(row);
      case LABEL -> FIT_LABEL.matcher(text).matches();
      default -> !parameter.defaultText().orElse("").equals(text);
    };
  }

  private static int defaultStart(StoredRow row) {
    int population = Integer.parseInt(row.text(Parameter.POPULATION).orElseThrow());
    return Scenario.builder()
        .set(Parameter.R0, 0)
        .set(Parameter.POPULATION, population)
        .build()
        .initialInfected();
  }

  private static List<String> flag(String key, String value) {
    String flag = "--" + key.replace('_', '-');
    return value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value);
  }
}
