package episweep.sweep;

import episweep.scenario.DeclaredModel;
import episweep.scenario.InvalidScenarioException;
import episweep.scenario.Model;
import episweep.scenario.ModelNotes;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.sweep.file.ScenarioFlags;
import episweep.sweep.file.SettingsReader;
import episweep.sweep.file.SweepDefinition;
import episweep.sweep.file.SweepFile;
import episweep.sweep.space.Choice;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, read from flags.
 *
 * @param solver with the settings of the flags, and the measures and rules of both flags and file
 * @param notes what could be taken for a finding, or for part of the input, and is not
 */
public record SingleScenario(Scenario scenario, Solver solver, List<String> notes) {
  /**
   * Reads a scenario.
   *
   * @param modelsFile a sweep file, of which only the models, measures and rules are taken
   * @throws BadInputException listing every mistake
   */
  public static SingleScenario read(
      ScenarioFlags flags, @Nullable String modelsFile, Supplier<Configuration> hadoop) {
    return Mistakes.gather(
        mistakes -> read(flags, SweepFile.read(modelsFile, hadoop, mistakes), mistakes),
        BadInputException::new);
  }

  private static SingleScenario read(ScenarioFlags flags, SweepFile file, Mistakes mistakes) {
    Solver solver = SettingsReader.read(flags.settings(mistakes), mistakes);
    SweepDefinition sweep = SweepDefinition.read(flags.addTo(file, mistakes), List.of(), mistakes);
    List<Choice> choices = new ArrayList<>(sweep.sweepKeys().ruleDefaults());
    choices.addAll(flags.choices(sweep.sweepKeys(), mistakes));
    mistakes.stopIfAny();
    Scenario scenario = scenario(choices, mistakes);
    sweep.formulas().check(scenario, mistakes);
    List<Model> declared = sweep.sweepKeys().declaredModels();
    List<String> notes = new ArrayList<>();
    if (scenario.model() instanceof DeclaredModel model) {
      notes.addAll(ModelNotes.cautions(model));
    } else if (!declared.isEmpty()
        && choices.stream().noneMatch(Choice.OfModel.class::isInstance)) {
      notes.add(
          "no model is chosen, so the built-in %s is solved; to use your own, add --model %s"
              .formatted(scenario.model().key(), declared.get(0).key()));
    }
    List<String> unused =
        Stream.concat(Stream.of("grid", "scenarios", "sample"), SettingsReader.OF_SOLVING.stream())
            .filter(file.section().keys()::contains)
            .toList();
    if (!unused.isEmpty()) {
      notes.add(
          "%s: not used here: %s. Only models, measures and rules are taken from the file; all else comes from the flags and the defaults"
              .formatted(file.place(), String.join(", ", unused)));
    }
    return new SingleScenario(scenario, sweep.formulas().addTo(solver), notes);
  }

  private static Scenario scenario(List<Choice> choices, Mistakes mistakes) {
    Model model = Choice.modelOf(choices);
    for (Choice choice : choices) {
      if (choice instanceof Choice.OfNumber number
          && number.key().isOwn()
          && !number.key().appliesTo(model)) {
        String name = number.key().name();
        mistakes.add(
            ScenarioFlags.flag(name), "model " + model.key() + " has no parameter " + name);
      }
    }
    try {
      return Choice.scenario(choices);
    } catch (InvalidScenarioException e) {
      throw new Mistake(ScenarioFlags.flag(e.key()), String.valueOf(e.getMessage()));
    }
  }
}
