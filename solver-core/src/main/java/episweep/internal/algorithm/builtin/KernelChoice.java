package episweep.internal.algorithm.builtin;

import java.util.concurrent.atomic.DoubleAdder;

/**
 * Chooses a pass's kernel from the size of the work. The vector kernel is many times as slow as the
 * scalar one until the JVM has compiled it, which costs about a second. So it is first used when
 * this JVM's passes, the one at hand included, would take about that long without it.
 */
interface KernelChoice {
  KernelChoice BY_SIZE = new BySize();

  LaneKernel forWork(long states, int lanes);

  final class BySize implements KernelChoice {
    private static final double VALUES_WORTH_COMPILING = 1e9;

    private final DoubleAdder values = new DoubleAdder();

    @Override
    public LaneKernel forWork(long states, int lanes) {
      if (lanes <= ScalarKernel.WIDTH) {
        return new ScalarKernel();
      }
      values.add((double) states * lanes);
      return values.sum() < VALUES_WORTH_COMPILING ? new ScalarKernel() : LaneKernel.FASTEST;
    }
  }
}
