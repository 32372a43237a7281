package episweep.internal.policy;

import episweep.internal.model.Actions;
import episweep.internal.model.Diagram.HerdImmunity;
import episweep.internal.model.Line;
import episweep.internal.model.Mdp;
import episweep.summary.ActionRun;
import episweep.summary.ControlStructure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/** Turns the verdicts of one line after another into the runs of each control, and tallies them. */
final class Reporter {
  private record Stretch(int from, int to, int verdict) {}

  private final Mdp mdp;
  private final Actions actions;
  private final List<Verdict> verdicts;
  private final boolean keepsActions;

  /** By verdict and control, the values that some optimal action has. */
  private final BitSet[][] optimalValues;

  private final LineRuns[] runs;
  private final PolicyTally[] tallies;

  /** The runs of u that are followed, where they are not those that are counted. */
  private final LineRuns followed;

  private final List<Stretch> stretches = new ArrayList<>();
  private final List<ActionRun> kept = new ArrayList<>();
  private long states;

  Reporter(Mdp mdp, List<Verdict> verdicts, boolean keep) {
    this.mdp = mdp;
    this.verdicts = verdicts;
    actions = mdp.actions();
    keepsActions = keep && (actions.areCompound() || !mdp.controller().isFree());
    int controls = actions.controls().size();
    optimalValues = new BitSet[verdicts.size()][controls];
    runs = new LineRuns[controls];
    tallies = new PolicyTally[controls];
    for (int control = 0; control < controls; control++) {
      for (int id = 0; id < verdicts.size(); id++) {
        optimalValues[id][control] = actions.valuesOf(control, verdicts.get(id).optimal());
      }
      runs[control] = new LineRuns(actions.choices(control));
      HerdImmunity immunity = control == 0 ? mdp.diagram().herdImmunity() : HerdImmunity.NONE;
      tallies[control] =
          new PolicyTally(mdp.scenario(), actions.levels(), immunity, keep && control == 0);
    }
    followed = actions.areCompound() ? new LineRuns(actions.choices(0)) : runs[0];
  }

  void begin() {
    for (LineRuns own : runs) {
      own.clear();
    }
    followed.clear();
    stretches.clear();
  }

  /** Adds the line's next states, from one prevalence to another. */
  void add(int from, int to, int id) {
    Verdict verdict = verdicts.get(id);
    if (verdict.optimal().isEmpty()) {
      return;
    }
    states += to - from + 1;
    for (int control = 0; control < runs.length; control++) {
      if ((verdict.decisions() >> control & 1) != 0) {
        runs[control].add(from, to, optimalValues[id][control]);
      }
    }
    if (keepsActions) {
      stretches.add(new Stretch(from, to, id));
      if (actions.areCompound() && (verdict.decisions() & 1) != 0) {
        BitSet lowest = new BitSet();
        lowest.set(optimalValues[id][0].nextSetBit(0));
        followed.add(from, to, lowest);
      }
    }
  }

  /** Returns the action with which to start in a state, once its whole line has been added. */
  int actionAt(int prevalence, int id) {
    Verdict verdict = verdicts.get(id);
    return !actions.areCompound() && (verdict.decisions() & 1) != 0
        ? runs[0].levelAt(prevalence)
        : Math.max(0, verdict.optimal().nextSetBit(0));
  }

  void finish(Line line) {
    for (int control = 0; control < runs.length; control++) {
      tallies[control].add(line, runs[control], followed);
    }
    if (stretches.isEmpty()) {
      return;
    }
    Map<String, Integer> counts = line.fixedCounts();
    keep(counts, -1, this::actionAt);
    for (int k = 0; k < actions.count() && !mdp.controller().isFree(); k++) {
      int inForce = k;
      keep(counts, inForce, (prevalence, id) -> verdicts.get(id).orders().get(inForce));
    }
  }

  /** Keeps the longest runs of what is wanted, other than the action in force, which may be -1. */
  private void keep(Map<String, Integer> counts, int inForce, IntBinaryOperator wanted) {
    int[] chosen = new int[stretches.size()];
    Arrays.setAll(
        chosen, k -> wanted.applyAsInt(stretches.get(k).from(), stretches.get(k).verdict()));
    for (int first = 0, last = 0; first < chosen.length; first = ++last) {
      while (last + 1 < chosen.length
          && chosen[last + 1] == chosen[first]
          && stretches.get(last + 1).from() == stretches.get(last).to() + 1) {
        last++;
      }
      if (chosen[first] != inForce) {
        kept.add(
            new ActionRun(
                counts,
                stretches.get(first).from(),
                stretches.get(last).to(),
                inForce < 0 ? Optional.empty() : Optional.of(actions.named(inForce)),
                actions.named(chosen[first])));
      }
    }
  }

  PolicyReport report(int startAction) {
    List<ControlStructure> further = new ArrayList<>();
    for (int control = 1; control < tallies.length; control++) {
      further.add(
          tallies[control].structureOf(
              actions.controls().get(control), actions.value(control, startAction)));
    }
    return new PolicyReport(
        actions.levels(),
        states,
        actions.index(0, startAction),
        tallies[0],
        List.copyOf(further),
        keepsActions ? Optional.of(List.copyOf(kept)) : Optional.empty());
  }
}
