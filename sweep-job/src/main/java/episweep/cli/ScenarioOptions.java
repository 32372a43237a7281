package episweep.cli;

import episweep.run.Memory;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.sweep.BadInputException;
import episweep.sweep.SingleScenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that describe one scenario. */
final class ScenarioOptions {
  @Option(
      names = "--models",
      paramLabel = "SWEEP",
      description = "A sweep file that declares the model.")
  private @Nullable String models;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "One of a declared model's own parameters. May be repeated.")
  private List<String> own = new ArrayList<>();

  private final Map<Parameter, OptionSpec> flags = new EnumMap<>(Parameter.class);

  /** Adds a flag for each parameter. */
  @Spec
  void addFlags(CommandSpec mixin) {
    for (Parameter parameter : Parameter.values()) {
      String help =
          parameter.help()
              + parameter.defaultText().map(text -> " (default " + text + ")").orElse("");
      OptionSpec flag =
          OptionSpec.builder("--" + parameter.key().replace('_', '-'))
              .type(String.class)
              .paramLabel(parameter.kind().isNumber() ? "NUMBER" : parameter.kind().name())
              .description(help.replace("%", "%%"))
              .build();
      flags.put(parameter, flag);
      mixin.addOption(flag);
    }
  }

  /** Reads the scenario, and refuses it if the solver would run out of memory. */
  Scenario read(Solver solver) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<Parameter, OptionSpec> flag : flags.entrySet()) {
      String value = flag.getValue().getValue();
      if (value != null) {
        values.put(flag.getKey().key(), value);
      }
    }
    for (String pair : own) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new BadInputException("--set takes NAME=VALUE, found " + pair);
      }
      if (values.put(pair.substring(0, equals).strip(), pair.substring(equals + 1)) != null) {
        throw new BadInputException("--set " + pair + ": that parameter is given twice");
      }
    }
    Scenario scenario = SingleScenario.read(values, models, Configuration::new);
    String name =
        "--population: " + scenario.model().key() + " with " + scenario.population() + " people";
    Memory.require(
        name,
        solver.estimate(scenario).bytes(),
        Runtime.getRuntime().maxMemory(),
        RunCommand.MORE_HEAP);
    return scenario;
  }
}
