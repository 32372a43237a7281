package episweep.benchmark;

import episweep.scenario.Controls;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;

/**
 * The yardstick of speed: one ordered pass over primitive arrays that scores each level with one
 * division. It finds J and nothing else. Whatever a line shares is worked out once for it, and a
 * line is a method of its own, so that the compiler does its best.
 */
public final class PlainLoop {
  private final int population;
  private final int start;
  private final double gamma;
  private final double[] contact;
  private final double[] perInfected;
  private final double[] fixed;
  private final double[] pressure;

  private PlainLoop(Scenario scenario) {
    Controls controls = scenario.controls();
    population = scenario.population();
    start = scenario.initialInfected();
    gamma = scenario.get(Parameter.GAMMA);
    contact = new double[controls.count()];
    perInfected = new double[controls.count()];
    fixed = new double[controls.count()];
    pressure = new double[controls.count()];
    for (int k = 0; k < controls.count(); k++) {
      contact[k] = scenario.get(Parameter.R0) * gamma * controls.h(k) / population;
      perInfected[k] = 1 + scenario.get(Parameter.ZETA) * controls.z(k);
      fixed[k] =
          scenario.get(Parameter.BASE_COST)
              + scenario.get(Parameter.UPSILON) * population * controls.u(k);
    }
  }

  /** Returns the optimal cost of an SIR scenario. */
  public static double sir(Scenario scenario) {
    PlainLoop loop = new PlainLoop(scenario);
    double[] cost = new double[loop.population + 2];
    double atStart = 0;
    for (int s = 0; s < loop.population; s++) {
      loop.beginPlane(s);
      loop.sirLine(cost, loop.population - s);
      atStart = s == loop.population - loop.start ? cost[loop.start] : atStart;
    }
    return atStart;
  }

  /** Returns the optimal cost of an SEIR scenario in which level 0 is the cheapest. */
  public static double seir(Scenario scenario) {
    PlainLoop loop = new PlainLoop(scenario);
    double[][] cost = new double[loop.population + 2][loop.population + 2];
    double atStart = 0;
    for (int s = 0; s < loop.population; s++) {
      loop.beginPlane(s);
      for (int e = 0; e <= loop.population - s; e++) {
        double incubation = scenario.get(Parameter.EPSILON) * e;
        cost[e][0] = e == 0 ? 0 : loop.fixed[0] / incubation + cost[e - 1][1];
        loop.seirLine(
            cost[e], cost[e + 1], cost[Math.max(0, e - 1)], incubation, loop.population - s - e);
      }
      atStart = s == loop.population - loop.start ? cost[0][loop.start] : atStart;
    }
    return atStart;
  }

  private void beginPlane(int s) {
    for (int k = 0; k < pressure.length; k++) {
      pressure[k] = contact[k] * s;
    }
  }

  private void sirLine(double[] cost, int last) {
    double count = 1;
    for (int i = 1; i <= last; i++, count++) {
      double recovery = gamma * count;
      cost[i] = least(count, cost[i + 1], recovery * cost[i - 1], recovery);
    }
  }

  private void seirLine(
      double[] here, double[] infected, double[] incubated, double incubation, int last) {
    double count = 1;
    for (int i = 1; i <= last; i++, count++) {
      double recovery = gamma * count;
      here[i] =
          least(
              count,
              infected[i],
              incubation * incubated[i + 1] + recovery * here[i - 1],
              recovery + incubation);
    }
  }

  private double least(double i, double afterInfection, double otherFlow, double otherRate) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < pressure.length; k++) {
      double infection = pressure[k] * i;
      double value =
          (perInfected[k] * i + fixed[k] + infection * afterInfection + otherFlow)
              / (infection + otherRate);
      if (value < least) {
        least = value;
      }
    }
    return least;
  }
}
