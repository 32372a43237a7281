package episweep.cli;

import episweep.query.Format;
import episweep.query.Query;
import episweep.query.Views;
import episweep.store.ResultFolder;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sql",
    description =
        "Queries the views summaries, failures, thresholds, rules, policies, actions, decisions and decided_policies with Spark SQL.")
final class SqlCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OUT", description = "The result folder.")
  private String results;

  @Parameters(
      index = "1",
      paramLabel = "QUERY",
      description =
          "SQL, a file of it, or a saved query: constancy-by-axis, counterexamples,"
              + " greatest-regret, past-herd-immunity, safest-level.")
  private String typed;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  private Format format = Format.TABLE;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() throws IOException {
    ResultFolder folder = spark.toQuery(results);
    Query query = Query.of(typed, spark::hadoop);
    folder.unfinished().ifPresent(spec.commandLine().getErr()::println);
    try (SparkSession session = spark.session()) {
      Views.define(session, folder);
      query.print(session, format, spec.commandLine().getOut());
    }
    return ExitCode.DONE;
  }
}
