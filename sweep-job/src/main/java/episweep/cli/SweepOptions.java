package episweep.cli;

import episweep.sweep.BadInputException;
import episweep.sweep.Sweep;
import episweep.sweep.SweepReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a sweep. */
final class SweepOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "SWEEP",
      description = "The sweep file: a path or a Hadoop URI.")
  private @Nullable String file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUES",
      description =
          "Overrides the sweep file, or stands in for one: r0=1.5,2.5 or zeta=0.1:10:0.1 (from:to:step). May be repeated.")
  private List<String> overrides = new ArrayList<>();

  /** Reads the sweep, given what turns the name of its file into a place. */
  Sweep read(UnaryOperator<String> locate, Supplier<Configuration> hadoop) {
    if (file == null && overrides.isEmpty()) {
      throw new BadInputException(
          "Name a sweep file, such as conf/quickstart.yaml, or give values with --set r0=1.5,2.5");
    }
    return SweepReader.read(file == null ? null : locate.apply(file), overrides, hadoop);
  }
}
