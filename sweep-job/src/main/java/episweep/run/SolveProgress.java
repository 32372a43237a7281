package episweep.run;

import java.util.function.DoubleConsumer;

/** Hears from the solver how much of one scenario is done, and puts that into words. */
public final class SolveProgress implements DoubleConsumer {
  private volatile double share;

  @Override
  public void accept(double done) {
    share = done;
  }

  /** Returns the line to show after so many seconds. */
  public String text(double seconds) {
    double done = share;
    return done > 0
        ? Progress.bar(done)
            + Progress.percent(done)
            + "  "
            + Progress.left(seconds / done - seconds)
        : "Solving for " + Durations.show(seconds) + "; the time left is not known";
  }
}
