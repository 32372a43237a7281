package episweep.report;

import episweep.text.NumberText;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A parameter that varies, and the ways to cut its values into the rows of a heat map. */
sealed interface Axis {
  String name();

  /** Returns the SQL for its value. */
  String sql();

  /** Returns the number of bins that shows it best. */
  int finest();

  /** Returns at most this many bins, and one more if some scenarios have no value. */
  Bins cut(int most);

  /** Finds the bin of a value, in a Spark task. */
  interface Finder extends ToIntFunction<Object>, Serializable {}

  /** The labels of some bins. If a value can be null, the last is for that. */
  record Bins(List<String> labels, Finder finder) implements Serializable {
    static Bins of(List<String> labels, boolean lacking, Finder finder) {
      List<String> all = new ArrayList<>(labels);
      if (lacking) {
        all.add("(not set)");
      }
      return new Bins(List.copyOf(all), finder);
    }

    int find(@Nullable Object value) {
      return value == null ? labels.size() - 1 : finder.applyAsInt(value);
    }
  }

  /**
   * A number. With more values than bins, each bin is a range.
   *
   * @param points its values, ascending; or quantiles, if it has too many
   */
  record Numeric(String name, String sql, List<Double> points, boolean lacking, int finest)
      implements Axis {
    @Override
    public Bins cut(int most) {
      boolean exact = points.size() <= most;
      List<Double> edges = exact ? List.copyOf(points) : edges(most);
      List<String> labels = new ArrayList<>();
      for (int bin = 0; bin < edges.size(); bin++) {
        labels.add(NumberText.of(edges.get(bin)) + (exact ? "" : end(edges, bin)));
      }
      return Bins.of(
          labels,
          lacking,
          value -> {
            int found = Collections.binarySearch(edges, (Double) value);
            return found >= 0 ? found : -found - 2;
          });
    }

    private String end(List<Double> edges, int bin) {
      if (bin + 1 < edges.size()) {
        return " to <" + NumberText.of(edges.get(bin + 1));
      }
      double last = points.get(points.size() - 1);
      return " to " + NumberText.of(-roundDown(-last, -last - margin(last)));
    }

    /** Returns lower edges with about as many points after each, and few digits. */
    private List<Double> edges(int count) {
      int slack = Math.max(1, points.size() / count / 4);
      double least = points.get(0);
      List<Double> edges = new ArrayList<>(List.of(roundDown(least, least - margin(least))));
      for (int bin = 1; bin < count; bin++) {
        int first = bin * points.size() / count;
        edges.add(roundDown(points.get(first), points.get(first - slack)));
      }
      return List.copyOf(edges);
    }

    /** Returns how far an end of the axis may be rounded outward. */
    private double margin(double end) {
      return Math.abs(points.get(points.size() / 2) - end) / 100;
    }

    /** Returns the value with as few digits as leave it above a limit. */
    private static double roundDown(double value, double limit) {
      BigDecimal typed = new BigDecimal(NumberText.of(value)).stripTrailingZeros();
      for (int digits = 2; digits < typed.precision(); digits++) {
        double rounded = typed.round(new MathContext(digits, RoundingMode.FLOOR)).doubleValue();
        if (rounded > limit) {
          return rounded;
        }
      }
      return value;
    }
  }

  /**
   * A name, a formula or a label. With more values than bins, the rarer ones share the last.
   *
   * @param values the commonest first
   */
  record Textual(String name, String sql, List<String> values, boolean lacking, int finest)
      implements Axis {
    private static final int LONGEST_LABEL = 100;
    private static final List<String> FAMILIAR =
        List.of("si", "sir", "seir", "linear", "quadratic", "cubic");

    @Override
    public Bins cut(int most) {
      List<String> shown =
          values.stream()
              .limit(values.size() <= most ? most : most - 1L)
              .sorted(Comparator.comparingInt(Textual::rank).thenComparing(text -> text))
              .toList();
      Map<String, Integer> positions = new HashMap<>();
      shown.forEach(text -> positions.put(text, positions.size()));
      List<String> labels = new ArrayList<>(shown.stream().map(Textual::clip).toList());
      if (shown.size() < values.size()) {
        labels.add("(all others)");
      }
      return Bins.of(labels, lacking, value -> positions.getOrDefault(value, positions.size()));
    }

    private static int rank(String text) {
      return FAMILIAR.contains(text) ? FAMILIAR.indexOf(text) : FAMILIAR.size();
    }

    static String clip(String text) {
      return text.codePointCount(0, text.length()) <= LONGEST_LABEL
          ? text
          : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL)) + "…";
    }
  }
}
