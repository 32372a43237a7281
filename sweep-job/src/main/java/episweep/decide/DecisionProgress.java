package episweep.decide;

import episweep.run.Durations;
import episweep.run.Ticker;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Shows how many decisions are made: one line that changes on a terminal, else an occasional one.
 */
final class DecisionProgress implements AutoCloseable {
  /** The passes over the large group that is being decided. How many it needs cannot be known. */
  final AtomicLong passes = new AtomicLong();

  private final Ticker ticker;

  DecisionProgress(PrintWriter log, boolean terminal, long total, LongSupplier done) {
    ticker = new Ticker(log, terminal, seconds -> text(done.getAsLong(), total, seconds));
  }

  private String text(long done, long total, double seconds) {
    long pass = passes.get();
    return String.format(
        Locale.ROOT,
        "Decided %,d of %,d in %s%s",
        Math.min(total, done),
        total,
        Durations.show(seconds),
        pass == 0 ? "" : "; pass " + (pass + 1) + " over a large group");
  }

  String elapsed() {
    return Durations.show(ticker.seconds());
  }

  @Override
  public void close() {
    ticker.close();
  }
}
