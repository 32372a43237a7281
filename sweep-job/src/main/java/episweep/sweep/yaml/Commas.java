package episweep.sweep.yaml;

import episweep.sweep.text.Mistake;
import java.util.ArrayList;
import java.util.List;

/**
 * Notices a comma that YAML takes as a separator, but that its writer may not have meant as one.
 */
final class Commas {
  private Commas() {}

  /** Refuses {@code [1,5, 2,5]} and {@code [1,000]}, and a formula that was cut at its comma. */
  static List<Node> checkItems(List<Node> items) {
    items.forEach(Commas::checkFormula);
    int pairs = 0;
    for (int i = 1; i < items.size(); i++) {
      if (isOneNumber(items.get(i - 1), items.get(i))) {
        pairs++;
        String after = items.get(i).text("");
        if (after.length() > 1 && after.startsWith("0") && !after.contains(".")) {
          throw ambiguous(items.get(i - 1), items.get(i));
        }
      }
    }
    // [1,5] and [1,2,3] are lists as JSON writes them. Only uneven spacing raises a doubt.
    for (int i = 1; i < items.size() && pairs < items.size() - 1; i++) {
      boolean pair =
          isOneNumber(items.get(i - 1), items.get(i))
              && (i < 2 || !touch(items.get(i - 2), items.get(i - 1)))
              && (i + 1 == items.size() || !touch(items.get(i), items.get(i + 1)));
      if (pair && items.size() > 2 && hasSpacedNeighbour(items, i)) {
        throw ambiguous(items.get(i - 1), items.get(i));
      }
    }
    return items;
  }

  /** Rejoins {@code {r0: 1,5}}, which YAML reads as r0: 1 and a key 5, for its key to refuse. */
  static List<Node.Entry> checkEntries(List<Node.Entry> entries) {
    List<Node.Entry> joined = new ArrayList<>();
    for (Node.Entry entry : entries) {
      checkFormula(entry.value());
      Node key = new Node.Scalar(entry.place(), entry.key(), true);
      Node.Entry last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && isOneNumber(last.value(), key)) {
        String number = last.value().text("") + "," + entry.key();
        Node value = new Node.Scalar(last.value().place(), number, true);
        joined.set(joined.size() - 1, new Node.Entry(last.key(), last.place(), value));
      } else {
        joined.add(entry);
      }
    }
    return joined;
  }

  private static boolean hasSpacedNeighbour(List<Node> items, int second) {
    int line = items.get(second).place().line();
    return (second >= 2 && items.get(second - 2).place().line() == line)
        || (second + 1 < items.size() && items.get(second + 1).place().line() == line);
  }

  private static boolean isOneNumber(Node first, Node second) {
    return touch(first, second)
        && first instanceof Node.Scalar before
        && second instanceof Node.Scalar after
        && before.value().matches("[+-]?\\d+")
        && after.value().matches("\\d+(%|[eE][+-]?\\d+)?");
  }

  /** Returns whether nothing but a comma stands between two values. */
  private static boolean touch(Node first, Node second) {
    return first instanceof Node.Scalar before
        && before.plain()
        && before.place().character(before.value().length() + 1).equals(second.place());
  }

  private static Mistake ambiguous(Node first, Node second) {
    return new Mistake(
        first.place(),
        ("%s,%s is ambiguous: it could be one number or two. Write numbers with a decimal point and"
                + " no mark between thousands, and put a space after each comma of a list")
            .formatted(first.text(""), second.text("")));
  }

  private static void checkFormula(Node node) {
    if (node instanceof Node.Scalar scalar
        && scalar.plain()
        && scalar.value().chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0) {
      throw new Mistake(
          node.place(),
          Mistake.quote(scalar.value())
              + " lacks a closing parenthesis. If a comma ended it early, put the value in quotes");
    }
  }
}
