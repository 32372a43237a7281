package episweep.internal.ordered;

import static episweep.internal.ordered.Lanes.WIDTH;

/** The lane kernel that runs on any JVM, one lane at a time. */
final class ScalarKernel implements LaneKernel {
  @Override
  public void sir(Lanes lanes, double[] values, double[] inverse, int from, int to) {
    for (int lane = 0; lane < lanes.used; lane++) {
      double q = 1 / (lanes.pressure[lane] + 1);
      double p = lanes.pressure[lane] * q;
      double a = lanes.perInfected[lane] * q;
      double f = lanes.fixed[lane] * q;
      double below = values[(from - 1) * WIDTH + lane];
      for (int i = from, at = from * WIDTH + lane; i <= to; i++, at += WIDTH) {
        below = a + f * inverse[i] + p * values[at + WIDTH] + q * below;
        values[at] = below;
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
