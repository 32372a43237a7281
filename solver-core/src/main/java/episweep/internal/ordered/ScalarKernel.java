package episweep.internal.ordered;

import static episweep.internal.ordered.Lanes.WIDTH;

/** The lane kernel that runs on any JVM. */
final class ScalarKernel implements LaneKernel {
  @Override
  public void sir(Lanes lanes, double[] values, double[] inverse, int from, int to) {
    double[] q = new double[WIDTH];
    double[] p = new double[WIDTH];
    double[] a = new double[WIDTH];
    double[] f = new double[WIDTH];
    for (int lane = 0; lane < WIDTH; lane++) {
      q[lane] = 1 / (lanes.pressure[lane] + 1);
      p[lane] = lanes.pressure[lane] * q[lane];
      a[lane] = lanes.perInfected[lane] * q[lane];
      f[lane] = lanes.fixed[lane] * q[lane];
    }
    for (int i = from; i <= to; i++) {
      double w = inverse[i];
      // A constant bound lets the compiler unroll the lanes, which do not wait for each other.
      for (int lane = 0, at = i * WIDTH; lane < WIDTH; lane++, at++) {
        values[at] =
            a[lane] + f[lane] * w + p[lane] * values[at + WIDTH] + q[lane] * values[at - WIDTH];
      }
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
    for (int i = from; i <= to; i++) {
      for (int lane = 0, at = i * WIDTH; lane < lanes.used; lane++, at++) {
        double b = lanes.pressure[lane];
        double time = 1 / ((b + 1) * i + incubation);
        double recovery = time * i;
        here[at] =
            (lanes.perInfected[lane] + b * afterInfection[at]) * recovery
                + (lanes.fixed[lane] + afterIncubation[at + WIDTH] * incubation) * time
                + recovery * here[at - WIDTH];
      }
    }
  }
}
