package episweep.internal.model;

import episweep.internal.formula.Formula;
import episweep.scenario.DeclaredModel;
import episweep.scenario.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/** A model's compartments and the arrows between them: all that holds whatever the parameters. */
public final class Diagram {
  /** Which herd-immunity measures have a meaning in a model. */
  public enum HerdImmunity {
    NONE,
    THRESHOLD_ONLY,
    LASTING
  }

  /** The names by which a formula can depend on the level of u. */
  static final List<String> NAMES_OF_U = List.of("u", "h", "z");

  /** A sweep asks for the same few, once for every scenario. A diagram does not hold its model. */
  private static final Map<Model, Diagram> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  private final List<String> compartments;
  private final int[] infected;
  private final int prevalence;
  private final int remainder;
  private final List<Move> moves;
  private final Formula cost;
  private final Formula finalCost;
  private final Formula until;
  private final boolean endsAtExtinction;
  private final int[] group;
  private final int[] circuit;

  private Diagram(DeclaredModel model) {
    compartments = model.compartments();
    infected = model.infected().stream().mapToInt(compartments::indexOf).toArray();
    prevalence = compartments.indexOf(model.prevalence());
    remainder = compartments.indexOf(model.remainder());
    List<Move> found = new ArrayList<>();
    for (DeclaredModel.Event event : model.events()) {
      int from = compartments.indexOf(event.from());
      int to = compartments.indexOf(event.to());
      Formula rate = Formula.ofPlainForm(event.rate());
      Formula price = Formula.ofPlainForm(event.cost());
      int infections = isInfected(to) && !isInfected(from) ? event.count() : 0;
      found.add(
          new Move(from, to, event.count(), rate, price, controlsIn(rate, model), infections));
    }
    moves = List.copyOf(found);
    cost = Formula.ofPlainForm(model.cost());
    finalCost = Formula.ofPlainForm(model.finalCost());
    endsAtExtinction = model.until().isEmpty();
    until =
        Formula.ofPlainForm(model.until().orElse(String.join(" + ", model.infected()) + " == 0"));
    group = firstMutuallyReachable(true);
    circuit = firstMutuallyReachable(false);
  }

  private static int controlsIn(Formula rate, DeclaredModel model) {
    int controls = Collections.disjoint(rate.names(), NAMES_OF_U) ? 0 : 1;
    int bit = 1;
    for (String name : model.controls().keySet()) {
      bit *= 2;
      controls |= rate.names().contains(name) ? bit : 0;
    }
    return controls;
  }

  public static Diagram of(Model model) {
    return KNOWN.computeIfAbsent(model, key -> new Diagram(Definitions.of(key)));
  }

  /** Warshall's closure of the arrows, which may also be followed backwards. */
  private int[] firstMutuallyReachable(boolean backwardsToo) {
    int size = compartments.size();
    boolean[][] reaches = new boolean[size][size];
    for (Move move : moves) {
      reaches[move.from()][move.to()] = true;
      reaches[move.to()][move.from()] |= backwardsToo;
    }
    for (int via = 0; via < size; via++) {
      reaches[via][via] = true;
      for (boolean[] row : reaches) {
        for (int to = 0; to < size; to++) {
          row[to] |= row[via] && reaches[via][to];
        }
      }
    }
    int[] first = new int[size];
    for (int c = 0; c < size; c++) {
      while (!(reaches[c][first[c]] && reaches[first[c]][c])) {
        first[c]++;
      }
    }
    return first;
  }

  /** Returns the names of the counts in a state. */
  public List<String> compartments() {
    return compartments;
  }

  public List<Move> moves() {
    return moves;
  }

  Formula cost() {
    return cost;
  }

  Formula finalCost() {
    return finalCost;
  }

  Formula until() {
    return until;
  }

  /** Returns whether the model leaves it to the default to say when the problem ends. */
  public boolean endsAtExtinction() {
    return endsAtExtinction;
  }

  /** Returns the compartment along which lines run. */
  public int prevalence() {
    return prevalence;
  }

  /** Returns the compartment at whose expense they run. */
  public int remainder() {
    return remainder;
  }

  /** Returns the direction of rising prevalence along a line. */
  public Direction alongLines() {
    return new Direction(prevalence, remainder);
  }

  /** Returns the other compartments, whose counts tell lines apart. */
  public int[] fixed() {
    return IntStream.range(0, compartments.size())
        .filter(c -> c != prevalence && c != remainder)
        .toArray();
  }

  public boolean isInfected(int compartment) {
    for (int c : infected) {
      if (c == compartment) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether no arrows lead round in a circle, so that no state can be revisited. */
  public boolean isAcyclic() {
    return IntStream.range(0, circuit.length).allMatch(c -> circuit[c] == c);
  }

  /** Returns the first of the compartments that arrows link to this one. Their total is fixed. */
  public int group(int compartment) {
    return group[compartment];
  }

  /** Returns the first of the compartments that a person can go to from this one, and back. */
  public int circuit(int compartment) {
    return circuit[compartment];
  }

  /** Returns the most by which one event changes a compartment. */
  public int stride(int compartment) {
    return moves.stream()
        .filter(move -> move.from() == compartment || move.to() == compartment)
        .mapToInt(Move::count)
        .max()
        .orElse(0);
  }

  /**
   * Returns which herd-immunity measures apply. 1 - 1/r0 presumes that one event, scaled by r0,
   * infects one person at a time. Counting the immune also presumes that the remainder holds them
   * all, for good.
   */
  public HerdImmunity herdImmunity() {
    List<Move> infecting = moves.stream().filter(move -> move.infections() > 0).toList();
    if (infecting.size() != 1
        || infecting.get(0).count() > 1
        || !infecting.get(0).rate().names().contains("r0")) {
      return HerdImmunity.NONE;
    }
    int susceptible = infecting.get(0).from();
    boolean lasting =
        compartments.size() == infected.length + 2
            && moves.stream().noneMatch(m -> m.from() == remainder || m.to() == susceptible);
    return lasting ? HerdImmunity.LASTING : HerdImmunity.THRESHOLD_ONLY;
  }
}
