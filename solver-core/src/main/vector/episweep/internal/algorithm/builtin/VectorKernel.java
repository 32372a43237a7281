package episweep.internal.algorithm.builtin;

import java.util.Objects;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel} with one policy in each vector lane. It uses only add, multiply and divide,
 * which round as their scalar forms do.
 */
final class VectorKernel implements LaneKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = SPECIES.length();
  private static final int WIDTH = 2 * STEP;

  VectorKernel() {
    if (STEP < 2 || WIDEST % WIDTH != 0) {
      throw new UnsupportedOperationException("vectors of " + STEP + " doubles");
    }
  }

  @Override
  public int width() {
    return WIDTH;
  }

  /**
   * Inlined into a pass, this loop takes half as long again with AVX2. HotSpot inlines no method of
   * over 325 bytes, and the check of the range keeps it above that.
   */
  @Override
  public void sir(Lanes lanes, double[] values, double[] inverse, int from, int to) {
    Objects.checkFromToIndex(from, to, inverse.length);
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector q0 = one.div(load(lanes.pressure, 0).add(one));
    DoubleVector p0 = load(lanes.pressure, 0).mul(q0);
    DoubleVector a0 = load(lanes.perInfected, 0).mul(q0);
    DoubleVector f0 = load(lanes.fixed, 0).mul(q0);
    DoubleVector q1 = one.div(load(lanes.pressure, STEP).add(one));
    DoubleVector p1 = load(lanes.pressure, STEP).mul(q1);
    DoubleVector a1 = load(lanes.perInfected, STEP).mul(q1);
    DoubleVector f1 = load(lanes.fixed, STEP).mul(q1);
    DoubleVector below0 = load(values, (from - 1) * WIDTH);
    DoubleVector below1 = load(values, (from - 1) * WIDTH + STEP);
    for (int i = from; i <= to; i++) {
      int at = i * WIDTH;
      DoubleVector w = DoubleVector.broadcast(SPECIES, inverse[i]);
      below0 = a0.add(f0.mul(w)).add(p0.mul(load(values, at + WIDTH))).add(q0.mul(below0));
      below1 = a1.add(f1.mul(w)).add(p1.mul(load(values, at + WIDTH + STEP))).add(q1.mul(below1));
      below0.intoArray(values, at);
      below1.intoArray(values, at + STEP);
    }
  }

  @Override
  public void seir(
      Lanes lanes,
      double[] here,
      double[] afterInfection,
      double[] afterIncubation,
      double incubation,
      int from,
      int to) {
    for (int lane = 0; lane < lanes.used; lane += STEP) {
      DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
      DoubleVector c = DoubleVector.broadcast(SPECIES, incubation);
      DoubleVector a = load(lanes.perInfected, lane);
      DoubleVector f = load(lanes.fixed, lane);
      DoubleVector b = load(lanes.pressure, lane);
      DoubleVector leaving = b.add(one);
      DoubleVector count = DoubleVector.broadcast(SPECIES, (double) from);
      DoubleVector below = load(here, (from - 1) * WIDTH + lane);
      for (int i = from; i <= to; i++) {
        int at = i * WIDTH + lane;
        DoubleVector time = one.div(leaving.mul(count).add(c));
        DoubleVector recovery = time.mul(count);
        below =
            a.add(b.mul(load(afterInfection, at)))
                .mul(recovery)
                .add(f.add(load(afterIncubation, at + WIDTH).mul(c)).mul(time))
                .add(recovery.mul(below));
        below.intoArray(here, at);
        count = count.add(one);
      }
    }
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(SPECIES, values, at);
  }
}
