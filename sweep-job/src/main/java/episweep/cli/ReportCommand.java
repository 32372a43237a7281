package episweep.cli;

import episweep.report.Report;
import episweep.store.ReportFile;
import episweep.store.ResultFolder;
import java.io.IOException;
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
    name = "report",
    description = "Writes the findings and their pictures as one HTML file that needs no network.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "OUT", description = "The result folder.")
  private String results;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A path or a Hadoop URI. Default: OUT/report.html.")
  private @Nullable String out;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() throws IOException {
    ResultFolder folder = spark.toQuery(results);
    ReportFile file = ReportFile.of(folder, out);
    try (SparkSession session = spark.session()) {
      file.write(Report.html(session, folder));
    }
    spec.commandLine().getOut().println(file);
    return ExitCode.DONE;
  }
}
