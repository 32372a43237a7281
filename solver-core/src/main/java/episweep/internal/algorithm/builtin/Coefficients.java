package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.builtin.Lane.Rate;
import episweep.internal.numeric.Decimals;
import episweep.internal.numeric.WideDouble;
import episweep.internal.policy.LineRuns;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Controls;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.summary.UnsolvableException;
import java.util.Arrays;

/**
 * The rates and costs of a built-in model by level, in units that keep a pass within a double.
 *
 * <p>Time is in units of 1/gamma. Cost is in units of a power of two midway between 1 and the
 * greatest cost rate, which changes no digit. At level k, the cost rate is {@code perInfected[k] i
 * + fixed[k]} and the infection rate {@code contact[k] s i}.
 */
final class Coefficients {
  /** With rates and costs inside these limits, no product in a pass can overflow. */
  private static final double RATE_LIMIT = 1e50;

  private static final long COST_EXPONENT_LIMIT = 1100;

  final Controls controls;
  final double[] perInfected;
  final double[] fixed;
  final double[] contact;

  /** Epsilon in these units, or 0 in a model without it. */
  final double incubation;

  private final Scenario scenario;
  private final double gamma;
  private final long costExponent;

  Coefficients(Scenario scenario) {
    this.scenario = scenario;
    controls = scenario.controls();
    gamma = scenario.get(Parameter.GAMMA);
    int levels = controls.count();
    double greatestZ = 0;
    contact = new double[levels];
    for (int k = 0; k < levels; k++) {
      greatestZ = Math.max(greatestZ, controls.z(k));
      double reproduction = scenario.get(Parameter.R0) * controls.h(k);
      requireAtMost(reproduction, "r0 h(u)");
      contact[k] = reproduction / scenario.population();
    }

    double zeta = scenario.get(Parameter.ZETA);
    double upsilon = scenario.get(Parameter.UPSILON);
    double baseCost = scenario.get(Parameter.BASE_COST);
    long greatest =
        WideDouble.of(zeta)
            .times(WideDouble.of(greatestZ))
            .plus(WideDouble.of(upsilon).times(WideDouble.of(scenario.population())))
            .plus(WideDouble.of(Math.max(1, baseCost)))
            .exponent();
    if (greatest > COST_EXPONENT_LIMIT) {
      throw new UnsolvableException(
          "zeta z(u) is too large to compare with the cost of an infection");
    }
    costExponent = greatest / 2;
    double unit = WideDouble.scale(1, -costExponent);
    perInfected = new double[levels];
    fixed = new double[levels];
    for (int k = 0; k < levels; k++) {
      perInfected[k] = unit + zeta * unit * controls.z(k);
      fixed[k] = baseCost * unit + upsilon * unit * scenario.population() * controls.u(k);
    }
    incubation =
        scenario.model() == BuiltInModel.SEIR ? inTheseUnits(scenario.get(Parameter.EPSILON)) : 0;
  }

  private double inTheseUnits(double epsilon) {
    requireAtMost(epsilon / gamma, "epsilon / gamma");
    requireAtMost(gamma / epsilon, "gamma / epsilon");
    return epsilon / gamma;
  }

  private static void requireAtMost(double rate, String name) {
    if (!(rate <= RATE_LIMIT)) {
      throw new UnsolvableException(
          name
              + " is "
              + Decimals.text(rate)
              + ", and at most "
              + Decimals.text(RATE_LIMIT)
              + " can be solved");
    }
  }

  int levels() {
    return contact.length;
  }

  /** Returns whether another scenario has the same start and rates, whatever its prices. */
  boolean hasRatesOf(Coefficients other) {
    return scenario.model() == other.scenario.model()
        && scenario.population() == other.scenario.population()
        && scenario.initialInfected() == other.scenario.initialInfected()
        && incubation == other.incubation
        && Arrays.equals(contact, other.contact);
  }

  /** Returns whether any level costs something that is not proportional to i. */
  boolean paysForTime() {
    return fixed[levels() - 1] > 0; // It grows with the level.
  }

  /** Returns the policy where control changes no rate: the lowest level that ties for cheapest. */
  int cheapestLevel(int i) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < levels(); k++) {
      least = Math.min(least, perInfected[k] * i + fixed[k]);
    }
    int level = 0;
    while (perInfected[level] * i + fixed[level] > least * (1 + LineRuns.TIE)) {
      level++;
    }
    return level;
  }

  /** Returns the part of a rate that is proportional to i, with s susceptible. */
  double perInfected(Rate rate, int level, int s) {
    return switch (rate) {
      case COST -> perInfected[level];
      case INFECTIONS -> contact[level] * s;
      case INFECTED_TIME -> 1;
      case DURATION -> 0;
    };
  }

  /** Returns the rest of a rate. */
  double fixed(Rate rate, int level) {
    return switch (rate) {
      case COST -> fixed[level];
      case INFECTIONS, INFECTED_TIME -> 0;
      case DURATION -> 1;
    };
  }

  /** Converts a total from these units to the user's. */
  WideDouble restore(Rate rate, WideDouble total) {
    return switch (rate) {
      case COST -> total.times(WideDouble.of(1, costExponent)).dividedBy(WideDouble.of(gamma));
      case INFECTIONS -> total;
      case INFECTED_TIME, DURATION -> total.dividedBy(WideDouble.of(gamma));
    };
  }
}
