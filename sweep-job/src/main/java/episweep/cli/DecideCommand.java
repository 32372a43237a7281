package episweep.cli;

import episweep.decide.Agenda;
import episweep.decide.DecisionJob;
import episweep.decide.DecisionReport;
import episweep.decide.Question;
import episweep.decide.Sight;
import episweep.query.Format;
import episweep.query.Views;
import episweep.report.Phrases;
import episweep.run.Memory;
import episweep.store.ResultFolder;
import episweep.store.StoredScenarios;
import episweep.store.decisions.DecisionWriter;
import episweep.store.schema.Table;
import episweep.sweep.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    name = "decide",
    description =
        "Finds one policy for the scenarios that cannot be told apart, and stores it with the results.")
final class DecideCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OUT", description = "The result folder.")
  private String results;

  @Option(
      names = "--unknown",
      paramLabel = "PARAMETER",
      split = ",",
      description =
          "Rows that differ only in these, or in carried values, share a policy. Default: each row has its own.")
  private List<String> unknown = new ArrayList<>();

  @Option(
      names = "--sees",
      paramLabel = "WHAT",
      description =
          "none, all, or compartments and formulas with commas between, such as 'floor(i / 10),u'. May be repeated. Default: none and all.")
  private List<String> sees = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "CARRIED",
      description = "A carried column that weighs the rows. Default: they weigh the same.")
  private @Nullable String weight;

  @Option(
      names = "--where",
      paramLabel = "SQL",
      description = "A condition on the view summaries that picks the rows.")
  private @Nullable String where;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "For one group, writes the table of the last --sees as CSV, for simulate --policy table:FILE.")
  private @Nullable Path table;

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "csv and json print the decisions as rows. Default: table, a summary in words.")
  private Format format = Format.TABLE;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() throws IOException {
    List<Sight> sights = sights();
    // Kryo cannot write the records that tasks exchange.
    spark.conf().set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    ResultFolder folder = spark.toQuery(results);
    spark.conf().setIfMissing(Views.NESTED_READER, "false");
    try (DecisionWriter writer = DecisionWriter.open(folder, spec.commandLine().getErr()::println);
        SparkSession session = spark.session()) {
      Views.define(session, folder);
      String selection = where == null ? null : where.strip();
      List<String> parameters = Question.parameters(unknown, session);
      return decide(session, writer, new Question(parameters, sights, weight, selection));
    } finally {
      spark.stop();
    }
  }

  private List<Sight> sights() {
    Map<String, Sight> distinct = new LinkedHashMap<>();
    sees.stream().map(Sight::parse).forEach(sight -> distinct.putIfAbsent(sight.key(), sight));
    return sees.isEmpty() ? Sight.DEFAULTS : List.copyOf(distinct.values());
  }

  private int decide(SparkSession session, DecisionWriter writer, Question question)
      throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    ResultFolder folder = writer.folder();
    Agenda agenda = new Agenda(session, question, StoredScenarios.of(folder.manifest()));
    requireMemory(agenda.largest());
    Sight last = question.sights().get(question.sights().size() - 1);
    PolicyTableFile file = table == null ? null : tableFile(table, agenda, last);
    warn(folder, question, agenda, err);

    long failed = new DecisionJob(session, writer, err, Main.isOnATerminal()).execute(agenda);

    DecisionReport report = new DecisionReport(session, folder, question);
    if (format != Format.TABLE) {
      report.printRows(format, out);
    }
    PrintWriter words = format == Format.TABLE ? out : err;
    report.printWords(agenda.groups() == 1, words);
    List<List<Double>> lines = file == null ? List.of() : report.table(last, file.controls());
    if (file != null && !lines.isEmpty()) {
      file.write(lines);
      words.println("The table that sees " + last.text() + " is in " + table + ".");
    } else if (agenda.groups() > 1 && format == Format.TABLE) {
      out.println(
          "Try: submit/episweep sql "
              + Phrases.shellWord(results)
              + " \"SELECT * FROM decisions\"");
    }
    // A cluster takes any other code than 0 for a crash, and would start the driver again.
    return failed == 0 || spark.isInCluster() ? ExitCode.DONE : ExitCode.SOME_FAILED;
  }

  private static PolicyTableFile tableFile(Path path, Agenda agenda, Sight sight)
      throws IOException {
    if (agenda.groups() > 1) {
      throw new BadInputException(
          "--table needs one group, but "
              + groups(agenda)
              + ". Pick one with --where, or name more with --unknown.");
    }
    return new PolicyTableFile(path, agenda.columns(sight));
  }

  private void requireMemory(Agenda.Largest largest) {
    double heap = (double) spark.taskHeap();
    if (Memory.heapFor(largest.bytes()) > heap) {
      throw new BadInputException(
          "--sees %s: the table for the group of scenario %s needs a heap of %s, and there is %s. See less, leave it out with --where, or %s."
              .formatted(
                  largest.sees(),
                  largest.scenarioId(),
                  Memory.show(Memory.heapFor(largest.bytes())),
                  Memory.show(heap),
                  spark.moreTaskHeap()));
    }
  }

  private static void warn(ResultFolder folder, Question question, Agenda agenda, PrintWriter err)
      throws IOException {
    folder.unfinished().ifPresent(err::println);
    long failures = folder.findings(Table.FAILURES).scenarios();
    if (failures > 0) {
      err.printf(
          Locale.ROOT,
          "The run failed on %,d scenario%s, which no decision takes into account. See the view failures.%n",
          failures,
          failures == 1 ? "" : "s");
    }
    if (!question.unknown().isEmpty() && agenda.mostRows() == 1) {
      err.println(
          "note: each group has one row. Name every parameter that varies and is not known with --unknown.");
    }
    if (!question.unknown().isEmpty() && agenda.groups() > 1) {
      err.println("note: " + groups(agenda) + ". Each gets tables of its own.");
    }
  }

  /** Says how many groups there are, and what keeps them apart. */
  private static String groups(Agenda agenda) {
    List<String> differences = agenda.differences();
    return String.format(Locale.ROOT, "there are %,d groups", agenda.groups())
        + (differences.isEmpty() ? "" : ", which differ in " + String.join(", ", differences));
  }
}
