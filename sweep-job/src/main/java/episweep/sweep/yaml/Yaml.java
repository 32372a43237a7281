package episweep.sweep.yaml;

import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds the tree of a document. It works from the parser's events, and not from the library's own
 * tree, so that it can stop at a limit before the stack or the heap runs out. Tags are ignored.
 */
public final class Yaml {
  /** The deepest nesting of lists and mappings. */
  private static final int MOST_DEPTH = 20;

  /** The most keys and values, counting those of an alias each time that it is used. */
  private static final int MOST_NODES = 100_000;

  private record Anchored(Node node, int size) {}

  private final Place origin;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int nodes;

  private Yaml(String text, Place origin) {
    // One buffer for the whole text: the library copies it at each refill.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 1).build();
    this.origin = origin;
    this.events = new Parse(settings).parseString(text).iterator();
  }

  /**
   * Reads a text that holds one document.
   *
   * @param origin the text's source, with line 1 for a file and line 0 for a flag
   */
  public static Node parse(String text, Place origin, Mistakes mistakes) {
    int before = mistakes.count();
    String tidied = Typography.tidy(text, origin.source(), mistakes);
    if (mistakes.count() > before) {
      mistakes.stopIfAny();
    }
    try {
      return new Yaml(tidied, origin).document();
    } catch (MarkedYamlEngineException e) {
      throw syntaxMistake(e, origin);
    } catch (ReaderException e) {
      int index = Math.max(0, tidied.indexOf(e.getCodePoint()));
      int line = (int) tidied.substring(0, index + 1).lines().count();
      throw new Mistake(
          new Place(origin.source(), line * origin.line(), 0),
          "the character U+%04X cannot stand in YAML".formatted(e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new Mistake(Place.of(origin.source()), "not valid YAML: " + e.getMessage());
    }
  }

  private static Mistake syntaxMistake(MarkedYamlEngineException e, Place origin) {
    Place place = place(e.getProblemMark(), origin);
    Place start = place(e.getContextMark(), origin);
    String context =
        e.getContextMark().isEmpty() || start.line() == place.line()
            ? ""
            : " (" + e.getContext() + " that starts on line " + start.line() + ")";
    String hint =
        e.getProblem().startsWith("mapping values")
            ? ". Check the indentation, and that each key has a colon and then a space"
            : "";
    return Mistake.exactlyAt(place, "not valid YAML: " + e.getProblem() + context + hint);
  }

  private static Place place(Optional<Mark> mark, Place origin) {
    return mark.map(
            at ->
                new Place(origin.source(), (at.getLine() + 1) * origin.line(), at.getColumn() + 1))
        .orElse(origin);
  }

  private Node document() {
    Node document = null;
    while (events.hasNext()) {
      if (events.next() instanceof DocumentStartEvent) {
        Node next = node(events.next(), 1);
        if (next instanceof Node.Scalar scalar && scalar.value().isEmpty()) {
          continue;
        }
        if (document != null) {
          throw new Mistake(next.place(), "a second document starts here; keep one in each file");
        }
        document = next;
      }
    }
    if (document == null) {
      throw new Mistake(Place.of(origin.source()), "the file is empty");
    }
    return document;
  }

  private Node node(Event event, int depth) {
    Place place = place(event.getStartMark(), origin);
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      Anchored anchored = anchors.get(name);
      if (anchored == null) {
        throw new Mistake(place, "the alias *" + name + " has no finished anchor before it");
      }
      count(anchored.size(), place);
      return anchored.node();
    }
    int before = nodes;
    count(1, place);
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, place)
            : collection((CollectionStartEvent) event, place, depth);
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, nodes - before)));
    return node;
  }

  private void count(int more, Place place) {
    nodes += more;
    if (nodes > MOST_NODES) {
      throw new Mistake(
          place,
          "more than the limit of " + MOST_NODES + " keys and values, with aliases expanded");
    }
  }

  /** The column is kept only where each character of the value stands at a known distance. */
  private Node scalar(ScalarEvent event, Place start) {
    Place end = place(event.getEndMark(), origin);
    int quotes = event.isPlain() ? 0 : 1;
    boolean verbatim = start.character(event.getValue().length() + 2 * quotes).equals(end);
    Place place = verbatim ? start.character(quotes) : new Place(start.source(), start.line(), 0);
    return new Node.Scalar(place, event.getValue(), event.isPlain());
  }

  private Node collection(CollectionStartEvent start, Place place, int depth) {
    if (depth > MOST_DEPTH) {
      throw new Mistake(place, "nested deeper than the limit of " + MOST_DEPTH + " levels");
    }
    List<Node> parts = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      parts.add(node(next, depth + 1));
    }
    if (start instanceof SequenceStartEvent) {
      return new Node.Sequence(place, start.isFlow() ? Commas.checkItems(parts) : parts);
    }
    List<Node.Entry> entries = entries(parts);
    return new Node.Mapping(place, start.isFlow() ? Commas.checkEntries(entries) : entries);
  }

  /** Pairs keys with values. The key {@code <<} brings in those of other mappings that are new. */
  private static List<Node.Entry> entries(List<Node> parts) {
    List<Node.Entry> entries = new ArrayList<>();
    List<Node.Entry> merged = new ArrayList<>();
    for (int i = 0; i < parts.size(); i += 2) {
      if (!(parts.get(i) instanceof Node.Scalar key)) {
        throw new Mistake(
            parts.get(i).place(), "a key must be a name, found " + parts.get(i).description());
      }
      if (key.plain() && key.value().equals("<<")) {
        parts.get(i + 1).items().forEach(other -> merged.addAll(other.entries("<<")));
      } else {
        entries.add(new Node.Entry(key.value(), key.place(), parts.get(i + 1)));
      }
    }
    Set<String> keys = new HashSet<>(entries.stream().map(Node.Entry::key).toList());
    merged.stream().filter(entry -> keys.add(entry.key())).forEach(entries::add);
    return entries;
  }
}
