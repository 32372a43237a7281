package episweep.cli;

import episweep.explain.Explanation;
import episweep.explain.ExplanationTable;
import episweep.explain.Observations;
import episweep.query.Format;
import episweep.query.Views;
import episweep.store.ResultFolder;
import episweep.store.schema.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    description = "Says which parameters drive a result, and finds short rules for where it holds.")
final class ExplainCommand implements Callable<Integer> {
  private static final List<String> USUAL = List.of("constant_regret > 0.01", "NOT is_monotone");

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "OUT", description = "The result folder.")
  private String results;

  @Option(
      names = "--of",
      paramLabel = "SQL",
      description =
          "A number or a condition on a row of summaries. May be repeated."
              + " Default: 'constant_regret > 0.01' and 'NOT is_monotone'.")
  private List<String> asked = new ArrayList<>();

  @Option(names = "--where", paramLabel = "SQL", description = "The rows to take. Default: all.")
  private @Nullable String where;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  private Format format = Format.TABLE;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() throws IOException {
    ResultFolder folder = spark.toQuery(results);
    PrintWriter err = spec.commandLine().getErr();
    folder.unfinished().ifPresent(err::println);
    long failed = folder.findings(Table.FAILURES).scenarios();
    if (failed > 0) {
      err.printf(Locale.ROOT, "note: scenarios that failed are left out (%,d)%n", failed);
    }
    try (SparkSession session = spark.session()) {
      Views.define(session, folder);
      List<Explanation> all = new ArrayList<>();
      for (String of : asked.isEmpty() ? USUAL : asked) {
        all.add(Explanation.of(Observations.of(session.table("summaries"), of, where)));
      }
      all.forEach(
          one -> one.notes().forEach(note -> err.println("note: " + one.of() + ": " + note)));
      if (asked.isEmpty() && all.stream().allMatch(one -> one.shares().isEmpty())) {
        err.println("Name another result with --of, such as --of optimal_cost.");
      }
      ExplanationTable.print(session, all, format, spec.commandLine().getOut());
    }
    return ExitCode.DONE;
  }
}
