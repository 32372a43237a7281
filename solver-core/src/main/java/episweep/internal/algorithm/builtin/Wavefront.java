package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * Runs numbered bands of work on several threads, where step k of a band needs only that the band
 * before has done its own step k. Each thread takes the next band, and follows just behind the
 * thread that has the one before. Used once.
 */
final class Wavefront {
  /** What one thread does with the bands that it takes. */
  interface BandSolver {
    /**
     * Works through a band, and says before each step that it {@linkplain Band#enter enters} it.
     */
    void solve(Band band);

    /** Follows each band up, after all earlier ones have been. */
    void finish(Band band);
  }

  private static final int FINISHED = Integer.MAX_VALUE;

  /** A step is over in microseconds, unless its thread has lost its core. */
  private static final int SPINS_BEFORE_A_PAUSE = 2_000;

  private static final long PAUSE_NANOS = 50_000;

  private final IntSupplier allowed;
  private final Supplier<BandSolver> solvers;

  /** By band, the number of its steps that are done. */
  private final AtomicIntegerArray done;

  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicInteger working = new AtomicInteger(1);
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final List<Thread> helpers = new ArrayList<>();

  /** Takes how many threads are allowed, which it asks again before every band. */
  Wavefront(int bands, IntSupplier allowed, Supplier<BandSolver> solvers) {
    this.allowed = allowed;
    this.solvers = solvers;
    done = new AtomicIntegerArray(bands);
  }

  /** Returns once all threads that it started have ended, and throws the first failure of any. */
  void run() {
    work(true);
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true; // Each has at most one band left.
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work(boolean isCaller) {
    try {
      BandSolver solver = solvers.get();
      while (isCaller || !leavesIfOneTooMany()) {
        if (isCaller) {
          startHelpers();
        }
        int number = taken.getAndIncrement();
        if (number >= done.length()) {
          return;
        }
        Band band = new Band(number);
        solver.solve(band);
        band.enter(FINISHED - 1);
        solver.finish(band);
        done.setRelease(number, FINISHED);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void startHelpers() {
    while (working.get() < allowed.getAsInt() && taken.get() < done.length()) {
      Thread helper = new Thread(() -> work(false), "episweep-wavefront");
      helper.setDaemon(true);
      working.incrementAndGet();
      helpers.removeIf(earlier -> !earlier.isAlive());
      helpers.add(helper);
      helper.start();
    }
  }

  private boolean leavesIfOneTooMany() {
    int now = working.get();
    return now > allowed.getAsInt() && working.compareAndSet(now, now - 1);
  }

  /** A band in the hands of one thread. */
  final class Band {
    final int number;
    private int stepsEntered;

    private Band(int number) {
      this.number = number;
    }

    /** Ends the step in hand, and waits until a later one may begin. Steps may be left out. */
    void enter(int step) {
      done.setRelease(number, stepsEntered);
      stepsEntered = step + 1;
      for (int spins = 0; !mayEnter(step); spins++) {
        if (spins < SPINS_BEFORE_A_PAUSE) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(PAUSE_NANOS);
        }
      }
    }

    private boolean mayEnter(int step) {
      Problem.stopIfInterrupted();
      if (failure.get() != null) {
        throw new CancellationException("another thread of the solve has failed");
      }
      return number == 0 || done.getAcquire(number - 1) > step;
    }
  }
}
