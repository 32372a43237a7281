package episweep.store;

import episweep.scenario.BuiltInModel;
import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.scenario.Shape;
import episweep.sweep.BadInputException;
import episweep.sweep.Sweep;
import episweep.sweep.SweepReader;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Row;

/**
 * Turns the rows of a folder back into their scenarios, on the driver or in a task. A row may be of
 * any table or view, and must have the {@linkplain episweep.store.schema.ScenarioColumns columns
 * that name its scenario}.
 *
 * @param models every model that the folder's rows may have been solved with
 */
public record StoredScenarios(List<Model> models) implements Serializable {
  /** Reads the declared models again from the sweeps that a manifest keeps. */
  public static StoredScenarios of(Manifest manifest) {
    List<Model> models = new ArrayList<>(List.of(BuiltInModel.values()));
    for (Sweep.Origin sweep : manifest.sweeps()) {
      for (Model model : SweepReader.declaredModels(sweep)) {
        models.add(manifest.misreading(model).map(Model.class::cast).orElse(model));
      }
    }
    return new StoredScenarios(List.copyOf(models));
  }

  /**
   * Returns a row's scenario.
   *
   * @throws BadInputException if it would not have the row's id
   */
  public Scenario scenario(Row row) {
    Scenario.Builder builder = withDefaultStart(row);
    Integer infected = row.getAs(Parameter.INITIAL_INFECTED.key());
    if (infected != null && isNull(row, Parameter.INITIAL_PREVALENCE)) {
      builder.set(Parameter.INITIAL_INFECTED, infected);
    }
    Scenario scenario = builder.build();
    String id = row.getAs("scenario_id");
    if (!scenario.id().equals(id)) {
      throw new BadInputException(
          "the stored row %s does not match the sweeps in sweep.json, by which it would be: %s"
              .formatted(id, scenario));
    }
    return scenario;
  }

  /** Starts a scenario with all of a row's values but initial_infected. */
  public Scenario.Builder withDefaultStart(Row row) {
    Scenario.Builder builder = Scenario.builder();
    Map<String, Double> own = DataFrames.map(row, "model_parameters");
    for (Parameter parameter : Parameter.values()) {
      String key = parameter.key();
      if (parameter != Parameter.INITIAL_INFECTED && !isNull(row, parameter)) {
        switch (parameter) {
          case MODEL -> builder.model(model(row.getAs(key), own.keySet()));
          case H_SHAPE -> builder.hShape(Shape.parse(row.getAs(key)));
          case Z_SHAPE -> builder.zShape(Shape.parse(row.getAs(key)));
          case LABEL -> builder.label(row.getAs(key));
          default -> builder.set(parameter, row.<Number>getAs(key).doubleValue());
        }
      }
    }
    own.forEach(builder::modelParameter);
    DataFrames.<Double>map(row, "rule_parameters").forEach(builder::ruleParameter);
    DataFrames.<String>map(row, "carried").forEach(builder::carry);
    return builder;
  }

  /** Sweeps agree on a model's definition, but may differ in parameters that no formula names. */
  private Model model(String key, Set<String> parameters) {
    return models.stream()
        .filter(model -> model.key().equals(key) && model.parameters().keySet().equals(parameters))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the results hold a model %s, which no sweep in their sweep.json declares"
                        .formatted(key)));
  }

  private static boolean isNull(Row row, Parameter parameter) {
    return row.isNullAt(row.fieldIndex(parameter.key()));
  }
}
