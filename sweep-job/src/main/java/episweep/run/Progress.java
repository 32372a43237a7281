package episweep.run;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Counts what is committed, and shows it: a bar on a terminal, an occasional line elsewhere. */
final class Progress {
  private static final int BAR = 20;

  private final PrintWriter log;
  private final boolean terminal;
  private final StatusLine status;
  private final LongSupplier nanoClock;
  private final long started;
  private final long total;
  private final double totalWork;

  private long done;
  private long failed;
  private double work;
  private boolean vector;
  private boolean scalar;
  private double lastCommit;
  private double lastShown;

  Progress(List<Slice> slices, PrintWriter log, boolean terminal, LongSupplier nanoClock) {
    this.log = log;
    this.terminal = terminal;
    this.status = new StatusLine(log, terminal);
    this.nanoClock = nanoClock;
    this.started = nanoClock.getAsLong();
    this.total = slices.stream().mapToLong(Slice::count).sum();
    this.totalWork = slices.stream().mapToDouble(Slice::seconds).sum();
  }

  /** Counts a committed task, and the estimate of the work that it did. */
  void add(CommitMessage message, double estimatedSeconds) {
    done += message.done();
    failed += message.failed();
    work += estimatedSeconds;
    vector |= message.vectorised();
    scalar |= !message.vectorised();
    lastCommit = elapsed();
  }

  boolean isComplete() {
    return done == total;
  }

  long failed() {
    return failed;
  }

  /** Shows the state of things, unless it was shown a moment ago. */
  void show() {
    double now = elapsed();
    if (now - lastShown < status.seconds()) {
      return;
    }
    lastShown = now;
    // The share is of the work, not of the count, since scenarios differ a millionfold in cost.
    double share = Math.min(1, work / totalWork);
    String text = percent(share) + String.format(Locale.ROOT, "  %,d of %,d", done, total);
    if (work > 0) {
      double rate = (double) done / lastCommit;
      text += String.format(Locale.ROOT, rate < 10 ? "  %.2g/s  " : "  %,.0f/s  ", rate);
      text += left(lastCommit / share - now);
    }
    status.show(terminal ? bar(share) + text : text);
  }

  static String bar(double share) {
    int filled = (int) (BAR * share);
    return "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] ";
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%3.0f%%", Math.floor(100 * share));
  }

  static String left(double seconds) {
    return Durations.show(Math.max(1, seconds)) + " left";
  }

  /** Prints a line of its own. */
  void note(String line) {
    status.erase();
    log.println(line);
    log.flush();
  }

  /** Replaces the bar by what was done. */
  void end() {
    status.erase();
    if (done > 0) {
      String with = vector && scalar ? "partly without" : vector ? "with" : "without";
      log.printf(
          Locale.ROOT,
          "Solved %,d in %s %s the vector module%s.%n",
          done - failed,
          Durations.show(elapsed()),
          with,
          failed == 0 ? "" : String.format(Locale.ROOT, "; %,d failed", failed));
    }
    log.flush();
  }

  private double elapsed() {
    return (nanoClock.getAsLong() - started) / 1e9;
  }
}
