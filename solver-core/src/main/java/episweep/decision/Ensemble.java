package episweep.decision;

import java.io.Serializable;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Some scenarios in a fixed order, which may be spread over threads or machines. */
public interface Ensemble {
  /** Something that the {@link Decider} wants worked out for each member, and added up. */
  final class Sum<T extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1;

    /** Gives a member's share of the sum. */
    interface Addend<T> extends Function<Member, T>, Serializable {}

    /** Adds two shares, and may change and return the first. */
    interface Plus<T> extends BinaryOperator<T>, Serializable {}

    private final Addend<T> term;
    private final Plus<T> plus;

    Sum(Addend<T> term, Plus<T> plus) {
      this.term = term;
      this.plus = plus;
    }

    /** Adds up some members. */
    public T over(List<Member> members) {
      return pairwise(members, term);
    }

    /**
     * Adds up the sums of consecutive parts. If every part but the last has the same power of two
     * as its size, the result has the very bits of the sum {@link #over} all their members.
     */
    public T ofParts(List<T> parts) {
      return pairwise(parts, part -> part);
    }

    private <E> T pairwise(List<E> items, Function<E, T> share) {
      if (items.size() == 1) {
        return share.apply(items.get(0));
      }
      int half = Integer.highestOneBit(items.size() - 1);
      return plus.apply(
          pairwise(items.subList(0, half), share),
          pairwise(items.subList(half, items.size()), share));
    }
  }

  /** Returns what {@link Sum#over} would for all the members, however it is worked out. */
  <T extends Serializable> T total(Sum<T> sum);

  /** Returns an ensemble that works on the calling thread. It needs at least one member. */
  static Ensemble of(List<Member> members) {
    if (members.isEmpty()) {
      throw new IllegalArgumentException("an ensemble needs at least one scenario");
    }
    List<Member> own = List.copyOf(members);
    return new Ensemble() {
      @Override
      public <T extends Serializable> T total(Sum<T> sum) {
        return sum.over(own);
      }
    };
  }
}
