package episweep.internal.algorithm.builtin;

/** The lane kernel that runs on any JVM. */
final class ScalarKernel implements LaneKernel {
  static final int WIDTH = 2;

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void sir(Lanes lanes, double[] values, double[] inverse, int from, int to) {
    double q0 = 1 / (lanes.pressure[0] + 1);
    double p0 = lanes.pressure[0] * q0;
    double a0 = lanes.perInfected[0] * q0;
    double f0 = lanes.fixed[0] * q0;
    double below0 = values[(from - 1) * WIDTH];
    double q1 = 1 / (lanes.pressure[1] + 1);
    double p1 = lanes.pressure[1] * q1;
    double a1 = lanes.perInfected[1] * q1;
    double f1 = lanes.fixed[1] * q1;
    double below1 = values[(from - 1) * WIDTH + 1];
    for (int i = from; i <= to; i++) {
      int at = i * WIDTH;
      below0 = a0 + f0 * inverse[i] + p0 * values[at + WIDTH] + q0 * below0;
      below1 = a1 + f1 * inverse[i] + p1 * values[at + WIDTH + 1] + q1 * below1;
      values[at] = below0;
      values[at + 1] = below1;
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
    for (int lane = 0; lane < lanes.used; lane++) {
      double a = lanes.perInfected[lane];
      double f = lanes.fixed[lane];
      double b = lanes.pressure[lane];
      double count = from;
      double below = here[(from - 1) * WIDTH + lane];
      for (int i = from; i <= to; i++, count++) {
        int at = i * WIDTH + lane;
        double time = 1 / ((b + 1) * count + incubation);
        double recovery = time * count;
        below =
            (a + b * afterInfection[at]) * recovery
                + (f + afterIncubation[at + WIDTH] * incubation) * time
                + recovery * below;
        here[at] = below;
      }
    }
  }
}
