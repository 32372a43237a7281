package episweep.sweep.check;

import episweep.scenario.DeclaredModel;
import episweep.scenario.Model;
import episweep.scenario.ModelNotes;
import episweep.scenario.Parameter;
import episweep.sweep.space.Box;
import episweep.sweep.space.GridAxis;
import episweep.sweep.space.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what makes a sweep's results look like findings when they are not, such as a cost that does
 * not move with a parameter because no formula names it.
 *
 * @param check one that has met the sweep's scenarios
 * @param inRulesOrMeasures the names that the sweep's rules and measures use
 */
public record SweepNotes(SweepParts parts, ScenarioCheck check, Set<String> inRulesOrMeasures) {
  /** Returns a line for each, given the models that the file declares. */
  public List<String> lines(List<Model> declaredModels) {
    List<String> lines = new ArrayList<>();
    if (!declaredModels.isEmpty() && !namesAModel()) {
      lines.add(
          "no model is chosen, so the built-in %s is solved; to use your own, add model: %s under grid"
              .formatted(Parameter.MODEL.defaultText().orElseThrow(), declaredModels.get(0).key()));
    }
    for (Model model : check.models()) {
      if (model instanceof DeclaredModel declared) {
        lines.addAll(ModelNotes.cautions(declared));
      }
      List<Box> grids =
          parts.boxes().stream()
              .filter(box -> parts.listNamesModels() || box.model().equals(model))
              .toList();
      for (Key key : swept(grids)) {
        if (key.appliesTo(model)
            && check.isUnused(model, key)
            && !inRulesOrMeasures.contains(key.name())) {
          lines.add(
              "model %s: %s is swept, but appears in no formula, so it changes no cost and no policy"
                  .formatted(model.key(), key.name()));
        }
      }
    }
    for (Key key : swept(parts.grids())) {
      if (key.ruleDefault().isPresent() && !inRulesOrMeasures.contains(key.name())) {
        lines.add(key.name() + " is swept, but appears in no formula of a rule or a measure");
      } else if (check.models().stream().noneMatch(key::appliesTo)) {
        lines.add(
            key.name()
                + " is swept, but appears in no formula of the models in use, so it is left out");
      }
    }
    return lines;
  }

  private boolean namesAModel() {
    return parts.listNamesModels()
        || parts.grids().stream()
            .anyMatch(grid -> grid.places().containsKey(Parameter.MODEL.key()));
  }

  /** Returns the keys that take several values in some grids, or that the sample or list sets. */
  private Set<Key> swept(List<Box> grids) {
    Set<Key> swept = new LinkedHashSet<>();
    Map<Key, GridAxis> first = new HashMap<>();
    for (Box grid : grids) {
      for (GridAxis axis : grid.axes()) {
        if (axis.size() > 1
            || !first.computeIfAbsent(axis.key(), key -> axis).at(0).equals(axis.at(0))) {
          swept.add(axis.key());
        }
      }
    }
    parts.sample().ifPresent(sample -> swept.addAll(sample.keys()));
    parts.list().ifPresent(list -> swept.addAll(list.keys()));
    return swept;
  }
}
