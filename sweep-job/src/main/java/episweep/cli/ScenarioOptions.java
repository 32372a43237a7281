package episweep.cli;

import episweep.run.Memory;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.summary.Estimate;
import episweep.sweep.BadInputException;
import episweep.sweep.SingleScenario;
import episweep.sweep.file.ScenarioFlags;
import java.io.File;
import java.io.IOException;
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
      description = "A sweep file whose models, measures and rules are taken. Its grid is not.")
  private @Nullable String models;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of a declared model or of the rules. May be repeated.")
  private List<String> own = new ArrayList<>();

  @Option(
      names = "--measure",
      paramLabel = "NAME=FORMULA",
      description = "Adds up a rate, such as 'days_restricted=u > 0'. May be repeated.")
  private List<String> measures = new ArrayList<>();

  @Option(
      names = "--rule",
      paramLabel = "NAME=FORMULA",
      description =
          "Costs a policy of your own, such as 'on_off=if(i >= 10, 1, 0)'. May be repeated.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--rule-parameter",
      paramLabel = "NAME=VALUE",
      description = "Declares a name that rules may use. May be repeated.")
  private List<String> ruleParameters = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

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

  /** What a command does with its scenario. */
  interface Action {
    void take(SingleScenario read) throws IOException;
  }

  /**
   * Reads the scenario with its solver, prints the notes on it, acts, and returns the exit code. It
   * is refused if that solver would run out of memory.
   *
   * @param settings as typed, by their key in a sweep file
   */
  int run(Map<String, String> settings, Action action) throws IOException, InterruptedException {
    ScenarioFlags typed = new ScenarioFlags(values(), settings, measures, rules, ruleParameters);
    SingleScenario read = SingleScenario.read(typed, models, Configuration::new);
    Scenario scenario = read.scenario();
    Estimate estimate = read.solver().estimate(scenario);
    Memory.require(
        "--population: " + scenario.model().key() + " with " + scenario.population() + " people",
        estimate.bytes(),
        Runtime.getRuntime().maxMemory(),
        RunCommand.MORE_HEAP);
    List<String> arguments = command.root().commandLine().getParseResult().originalArgs();
    if (VectorRestart.pays(arguments, estimate.seconds()) && !readsAPipe()) {
      return VectorRestart.run(arguments);
    }
    read.notes().forEach(note -> command.commandLine().getErr().println("note: " + note));
    action.take(read);
    return ExitCode.DONE;
  }

  private boolean readsAPipe() {
    return models != null && new File(models).exists() && !new File(models).isFile();
  }

  private Map<String, String> values() {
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
    return values;
  }
}
