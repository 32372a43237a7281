package episweep.internal.simulation;

/** A policy to simulate. */
public sealed interface Rule {
  /** The solver's policy. */
  record Optimal() implements Rule {}

  /** One of the scenario's levels, in every state. */
  record Constant(int level) implements Rule {}

  /** The highest level while prevalence is above a share of N, else none. */
  record Threshold(double prevalence) implements Rule {}
}
