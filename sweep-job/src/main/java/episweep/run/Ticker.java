package episweep.run;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleFunction;

/** Keeps a status line up to date from a thread of its own, while the caller's is at work. */
public final class Ticker implements AutoCloseable {
  /** Work that ends sooner shows nothing. */
  private static final long QUIET_MILLIS = 1000;

  private final StatusLine line;
  private final Timer timer = new Timer("episweep-progress", true);
  private final long started = System.nanoTime();
  private boolean closed;

  /** Takes what makes the line's text from the seconds that have passed. */
  public Ticker(PrintWriter log, boolean terminal, DoubleFunction<String> text) {
    line = new StatusLine(log, terminal);
    long millis = Math.round(1000 * line.seconds());
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            show(text.apply(seconds()));
          }
        };
    timer.schedule(tick, Math.max(QUIET_MILLIS, millis), millis);
  }

  private synchronized void show(String text) {
    if (!closed) {
      line.show(text);
    }
  }

  /** Returns the time since it was made. */
  public double seconds() {
    return (double) (System.nanoTime() - started) / 1e9;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    line.erase();
  }
}
