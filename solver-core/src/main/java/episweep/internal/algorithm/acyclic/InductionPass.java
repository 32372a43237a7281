package episweep.internal.algorithm.acyclic;

import episweep.internal.algorithm.Problem;
import episweep.internal.model.Accrual;
import episweep.internal.model.Capacity;
import episweep.internal.model.Compositions;
import episweep.internal.model.Direction;
import episweep.internal.model.Mdp;
import episweep.internal.model.Move;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * One visit to the states in the order of a {@link Traversal}, with the rates and costs of each
 * segment made ready for a subclass to solve. Used once.
 */
abstract class InductionPass {
  private static final int LONGEST_SEGMENT = 1024;
  private static final int MOST_STATES_TIMES_ACTIONS = 64 * LONGEST_SEGMENT;

  final Mdp mdp;
  final Segment segment;
  final double discount;

  /** The values that a state has, and their array: by slot, and side by side within each. */
  final int width;

  final double[] values;

  /** The value that stands for a total of 1. */
  final double unit;

  /** The slot of the segment's first state. */
  int slot;

  /** The summands of all the accruals. */
  final Summand[] accruals;

  /** By event, the summands of its rate; none if it never fires. */
  final Summand[][] rates;

  /** The first so many are the summands of the events that may fire on this segment. */
  final Summand[] events;

  int eventCount;

  /**
   * The first so many of those lead out of the column, and the others to an earlier state of it.
   */
  int leavingCount;

  /** Whether any weight depends on the state. */
  final boolean entangled;

  /** Whether some number is so small that every product needs {@link SafeRange#times}. */
  boolean tiny;

  private final Traversal traversal;
  private final DoubleConsumer progress;
  private final ToIntFunction<int[]> addresses;
  private final int[] target;

  /** The events that can ever fire, with those along the columns last. */
  private final int[] open;

  InductionPass(Setup setup, List<Accrual> measured, int width, double unit) {
    this.unit = unit;
    mdp = setup.mdp();
    traversal = setup.traversal();
    progress = setup.progress();
    this.width = width;
    discount = SafeRange.checkFactor(mdp.discount());
    values = new double[Capacity.length(mdp.space(), traversal.slots() * width)];
    addresses = traversal.addresses();
    target = mdp.start();
    Direction direction = traversal.direction();
    int longest = Math.min(LONGEST_SEGMENT, mdp.space().people(direction.gains()) + 1);
    segment =
        new Segment(
            direction,
            target.length,
            Math.min(longest, MOST_STATES_TIMES_ACTIONS / mdp.actions().count()));
    accruals =
        measured.stream()
            .distinct()
            .flatMap(accrual -> Summand.of(accrual.rate(), setup, segment).stream())
            .toArray(Summand[]::new);
    rates = new Summand[mdp.events()][];
    Arrays.setAll(
        rates,
        e ->
            mdp.isOpen(e)
                ? Summand.of(mdp.rate(e), setup, segment).toArray(Summand[]::new)
                : new Summand[0]);
    events = Arrays.stream(rates).flatMap(Arrays::stream).toArray(Summand[]::new);
    open =
        IntStream.range(0, rates.length)
            .filter(mdp::isOpen)
            .boxed()
            .sorted(Comparator.comparing(event -> isAlongColumn(mdp.move(event))))
            .mapToInt(event -> event)
            .toArray();
    entangled =
        Arrays.stream(accruals).anyMatch(summand -> summand.entangled)
            || Arrays.stream(events).anyMatch(summand -> summand.entangled);
  }

  /** Stores the values of some ongoing states of the segment. */
  abstract void solve(int from, int to);

  /** Stores the values of a state in which the problem has ended. */
  abstract void end(int j);

  /** Is told that the state solved last, j, is the start. Returns whether the pass is to go on. */
  abstract boolean reachStart(int j);

  final void run() {
    Compositions columns = traversal.columns();
    Direction direction = segment.direction;
    int[] startColumn = mdp.start();
    int startSteps = startColumn[direction.gains()];
    direction.move(startColumn, -startSteps);
    int[] origin = columns.first();
    double states = mdp.space().states().size();
    long visited = 0;
    do {
      Problem.stopIfInterrupted();
      progress.accept((double) visited / states);
      visited += origin[direction.loses()] + 1;
      int start = Arrays.equals(origin, startColumn) ? startSteps : -1;
      for (int steps = 0; steps <= origin[direction.loses()]; steps += segment.length) {
        segment.moveTo(origin, steps);
        if (!visit(start - steps)) {
          return;
        }
      }
    } while (columns.advance(origin));
  }

  /** Solves the segment, in which the start would be state j. Returns whether to go on. */
  private boolean visit(int start) {
    findTargets();
    for (int from = 0, to; from < segment.length; from = to) {
      if (mdp.hasEnded(segment.state(from))) {
        end(from);
        to = from + 1;
        continue;
      }
      to = nextEnded(from, start >= from ? Math.min(start + 1, segment.length) : segment.length);
      tiny = false;
      for (Summand summand : accruals) {
        tiny |= summand.prepare(from, to);
      }
      for (int t = 0; t < eventCount; t++) {
        tiny |= events[t].prepare(from, to);
      }
      solve(from, to);
      if (to == start + 1 && !reachStart(start)) {
        return false;
      }
    }
    return true;
  }

  private void findTargets() {
    slot = addresses.applyAsInt(segment.first);
    eventCount = 0;
    leavingCount = 0;
    for (int event : open) {
      Move move = mdp.move(event);
      if (mayFit(move)) {
        System.arraycopy(segment.first, 0, target, 0, target.length);
        move.apply(target);
        int address = addresses.applyAsInt(target);
        for (Summand summand : rates[event]) {
          summand.target = address;
          events[eventCount++] = summand;
        }
        leavingCount = isAlongColumn(move) ? leavingCount : eventCount;
      }
    }
  }

  /** Returns whether one of the {@link #events} leads from each state to the one before it. */
  final boolean leadsToStateBefore(int t) {
    return t >= leavingCount && events[t].target == slot - 1;
  }

  private boolean isAlongColumn(Move move) {
    return move.from() == segment.direction.gains();
  }

  /** Returns false if an event has too few people to move in all states of the segment. */
  final boolean mayFit(Move move) {
    return move.fits(segment.first) || segment.direction.slope(move.from()) != 0;
  }

  /** Returns the first state after an ongoing one in which the problem has ended, or the limit. */
  private int nextEnded(int ongoing, int limit) {
    if (!mdp.ending().variesAlong(segment.direction)) {
      return limit;
    }
    if (mdp.diagram().endsAtExtinction()) {
      // The infected change steadily along a column, so they can run out only at an end of it.
      return mdp.hasEnded(segment.state(limit - 1)) ? limit - 1 : limit;
    }
    double[] ending = segment.column(mdp.ending()).at(0);
    int j = ongoing + 1;
    while (j < limit && ending[j] == 0) {
      j++;
    }
    return j;
  }

  /** Makes entangled weights those of state j. */
  final void focus(int j) {
    for (Summand summand : accruals) {
      summand.focus(j);
    }
    for (int t = 0; t < eventCount; t++) {
      events[t].focus(j);
    }
  }

  /** Returns what an accrual adds on entering state j, in which the problem has ended. */
  final double finalValue(Accrual accrual, int j) {
    return SafeRange.clamp(
        Math.min(unit * accrual.atEnd().at(segment.state(j), 0), Double.MAX_VALUE));
  }
}
