package episweep.internal.policy;

import episweep.internal.model.Diagram.HerdImmunity;
import episweep.internal.model.Line;
import episweep.internal.numeric.Decimals;
import episweep.scenario.Controls;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.summary.ControlStructure;
import episweep.summary.PolicyRun;
import episweep.summary.PolicyStructure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Counts the structure of a policy as its lines go by, in time proportional to their runs. */
public final class PolicyTally {
  /** The memory of a kept run, with its share of the line's map and of the stored row. */
  public static final double BYTES_PER_RUN = 300;

  private final int population;
  private final double r0;
  private final Controls controls;
  private final HerdImmunity herdImmunity;
  private final int fewestRecoveredPastThreshold;
  private final @Nullable List<PolicyRun> policy;

  private long decisionStates;
  private long violations;
  private long relaxations;
  private int greatestRise;
  private @Nullable Map<String, Integer> firstViolation;
  private long atFirstLevel;
  private long interventions;
  private int highestIntervention;
  private long pastHerdImmunity;

  public PolicyTally(
      Scenario scenario, Controls controls, HerdImmunity herdImmunity, boolean keepPolicy) {
    this.population = scenario.population();
    this.r0 = herdImmunity == HerdImmunity.NONE ? 0 : scenario.get(Parameter.R0);
    this.controls = controls;
    this.herdImmunity = herdImmunity;
    this.fewestRecoveredPastThreshold = fewestRecoveredPastThreshold(population, r0);
    this.policy = keepPolicy ? new ArrayList<>() : null;
  }

  private PolicyTally(PolicyTally like) {
    population = like.population;
    r0 = like.r0;
    controls = like.controls;
    herdImmunity = like.herdImmunity;
    fewestRecoveredPastThreshold = like.fewestRecoveredPastThreshold;
    policy = like.policy == null ? null : new ArrayList<>();
  }

  /** Returns a tally of the same problem that has no lines yet. */
  public PolicyTally blank() {
    return new PolicyTally(this);
  }

  /** The least r with (N - r) r0 < N, for the decimal r0 that was typed. */
  private static int fewestRecoveredPastThreshold(int population, double r0) {
    if (r0 < 1) {
      return 0;
    }
    BigDecimal limit =
        BigDecimal.valueOf(population).divide(Decimals.typed(r0), 0, RoundingMode.CEILING);
    return population - (limit.intValue() - 1);
  }

  /** Adds the lines of a {@link #blank} one, which all come after those of this. */
  public void add(PolicyTally later) {
    decisionStates += later.decisionStates;
    violations += later.violations;
    relaxations += later.relaxations;
    greatestRise = Math.max(greatestRise, later.greatestRise);
    firstViolation = firstViolation == null ? later.firstViolation : firstViolation;
    atFirstLevel += later.atFirstLevel;
    interventions += later.interventions;
    highestIntervention = Math.max(highestIntervention, later.highestIntervention);
    pastHerdImmunity += later.pastHerdImmunity;
    if (policy != null && later.policy != null) {
      policy.addAll(later.policy);
    }
  }

  /** Adds a finished line. Lines come in ascending order of their fixed counts. */
  public void add(Line line, LineRuns runs) {
    add(line, runs, runs);
  }

  /** Adds a line of which other runs are kept than those that are counted. */
  void add(Line line, LineRuns runs, LineRuns kept) {
    int lastPastThreshold = line.recoveredAtZero() - fewestRecoveredPastThreshold;
    for (int run = 0; run < runs.count(); run++) {
      int from = runs.from(run);
      int to = runs.to(run);
      int level = runs.level(run);
      int length = to - from + 1;
      decisionStates += length;
      if (level == runs.level(0)) {
        atFirstLevel += length;
      }
      if (level > 0) {
        interventions += length;
        highestIntervention = Math.max(highestIntervention, to);
        pastHerdImmunity += Math.max(0, Math.min(to, lastPastThreshold) - from + 1);
      }
      if (run > 0 && runs.to(run - 1) == from - 1) {
        addStep(line, from - 1, level - runs.level(run - 1));
      }
    }
    if (policy != null && kept.count() > 0) {
      keep(policy, line.fixedCounts(), kept);
    }
  }

  private void addStep(Line line, int lower, int rise) {
    if (rise < 0) {
      relaxations++;
    } else if (rise > 0) {
      violations++;
      greatestRise = Math.max(greatestRise, rise);
      if (firstViolation == null) {
        firstViolation = line.stateAt(lower);
      }
    }
  }

  private void keep(List<PolicyRun> kept, Map<String, Integer> fixed, LineRuns runs) {
    for (int run = 0; run < runs.count(); run++) {
      int level = runs.level(run);
      kept.add(
          new PolicyRun(
              fixed,
              runs.from(run),
              runs.to(run),
              controls.u(level),
              controls.reproductionNumber(level)));
    }
  }

  /**
   * Returns the counts so far. A policy with no decision state is constant, and never intervenes.
   */
  public PolicyStructure structure() {
    return new PolicyStructure(
        decisionStates,
        violations,
        relaxations,
        controls.u(greatestRise), // Levels are evenly spaced, so a rise of k levels is u(k).
        Optional.ofNullable(firstViolation),
        constancy(),
        decisionStates == 0 ? 0 : (double) interventions / decisionStates,
        (double) highestIntervention / population,
        herdImmunity == HerdImmunity.NONE
            ? OptionalDouble.empty()
            : OptionalDouble.of(r0 > 1 ? (r0 - 1) / r0 : 0),
        herdImmunity == HerdImmunity.LASTING
            ? OptionalLong.of(pastHerdImmunity)
            : OptionalLong.empty());
  }

  /** Returns the counts so far, where the lines were those of a further control. */
  ControlStructure structureOf(String control, double initial) {
    return new ControlStructure(
        control,
        initial,
        decisionStates,
        violations,
        relaxations,
        constancy(),
        OptionalDouble.empty());
  }

  private double constancy() {
    return decisionStates == 0 ? 1 : (double) atFirstLevel / decisionStates;
  }

  /** Returns the runs of every line, if they were kept. */
  public Optional<List<PolicyRun>> policy() {
    return Optional.ofNullable(policy).map(List::copyOf);
  }
}
