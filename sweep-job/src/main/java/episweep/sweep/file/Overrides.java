package episweep.sweep.file;

import episweep.scenario.Parameter;
import episweep.sweep.space.Key;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Names;
import episweep.sweep.text.Place;
import episweep.sweep.yaml.Node;
import episweep.sweep.yaml.Section;
import episweep.sweep.yaml.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The {@code --set} flags, turned into what a sweep file would hold.
 *
 * @param axes those that name a parameter
 * @param settings those that name a key beside {@code grid}
 */
public record Overrides(List<Node.Entry> axes, List<Node.Entry> settings) {
  private static final List<String> RANGE_PARTS = List.of("from", "to", "step");
  private static final Set<String> STARTS =
      Set.of(Parameter.INITIAL_INFECTED.key(), Parameter.INITIAL_PREVALENCE.key());

  /** Reads the flags, and notes their mistakes. */
  public static Overrides read(List<String> flags, SweepKeys sweepKeys, Mistakes mistakes) {
    List<Node.Entry> typed = new ArrayList<>();
    flags.forEach(flag -> mistakes.check(() -> typed.add(entry(flag, sweepKeys, mistakes))));
    List<String> settings =
        Stream.concat(SettingsReader.KEYS.stream(), Stream.of("scenarios")).toList();
    List<String> names = Stream.concat(sweepKeys.keyNames().stream(), settings.stream()).toList();
    Function<String, String> naming =
        key ->
            Names.match(key, names)
                // A model's own parameter may be older than a setting of the same name.
                .or(() -> sweepKeys.find(key).map(Key::name))
                .orElseThrow(() -> new IllegalArgumentException(sweepKeys.unknownKey(key, names)));
    List<Node.Entry> entries =
        Section.of(new Node.Mapping(Place.of("--set"), typed), "--set", naming, mistakes).entries();
    return new Overrides(
        entries.stream().filter(entry -> sweepKeys.keyNames().contains(entry.key())).toList(),
        entries.stream().filter(entry -> !sweepKeys.keyNames().contains(entry.key())).toList());
  }

  /** Returns whether a flag gives a certain setting, and not a parameter of that name. */
  static boolean isSetting(String flag, String setting, SweepKeys sweepKeys) {
    String key = flag.split("=", -1)[0];
    return sweepKeys.find(key).isEmpty() && Names.match(key, List.of(setting)).isPresent();
  }

  /** Returns whether the flags replace a key. Either way to give the start replaces the other. */
  public boolean replace(String key) {
    return axes.stream()
        .map(Node.Entry::key)
        .anyMatch(set -> set.equals(key) || (STARTS.contains(set) && STARTS.contains(key)));
  }

  private static Node.Entry entry(String flag, SweepKeys sweepKeys, Mistakes mistakes) {
    int equals = flag.indexOf('=');
    if (equals < 1) {
      throw new Mistake(
          Place.of("--set"),
          "expected KEY=VALUES, as in r0=1.5,2.5 or zeta=0.1:10:0.1, found " + Mistake.quote(flag));
    }
    String key = Names.trim(flag.substring(0, equals));
    String text = Names.trim(flag.substring(equals + 1));
    Place place = Place.of("--set " + key);
    if (text.matches("(?s)[\\[{\"'].*")) {
      return new Node.Entry(key, place, Yaml.parse(text, place, mistakes));
    }
    Optional<Key> known = sweepKeys.find(key);
    boolean numeric = known.filter(found -> found.kind().isNumber()).isPresent();
    List<Node> items =
        Names.splitAtCommas(text).stream()
            .map(item -> numeric && item.contains(":") ? range(item, place) : scalar(item, place))
            .toList();
    if (numeric && text.matches("(.*[,:])?\\d+,0\\d+([,:].*)?")) {
      throw new Mistake(
          place, text + " is ambiguous: commas separate values, so write numbers without them");
    }
    return new Node.Entry(
        key, place, items.size() == 1 ? items.get(0) : new Node.Sequence(place, items));
  }

  /** Returns the text of a flag as a single value of a sweep file. */
  static Node scalar(String text, Place place) {
    return new Node.Scalar(place, Names.trim(text), Names.trim(text).isEmpty());
  }

  private static Node range(String text, Place place) {
    String[] parts = text.split(":", -1);
    if (parts.length != RANGE_PARTS.size()) {
      throw new Mistake(place, "a range is FROM:TO:STEP, found " + Mistake.quote(text));
    }
    List<Node.Entry> entries = new ArrayList<>();
    for (int part = 0; part < parts.length; part++) {
      entries.add(new Node.Entry(RANGE_PARTS.get(part), place, scalar(parts[part], place)));
    }
    return new Node.Mapping(place, entries);
  }
}
