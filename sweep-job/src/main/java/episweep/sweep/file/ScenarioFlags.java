package episweep.sweep.file;

import episweep.sweep.space.Choice;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Names;
import episweep.sweep.text.Place;
import episweep.sweep.yaml.Node;
import episweep.sweep.yaml.Section;
import episweep.sweep.yaml.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The flags that describe one scenario, as typed. They are turned into what a sweep file would
 * hold.
 *
 * @param values by the key of a parameter of any kind
 * @param settings by their key in a sweep file; thresholds are separated by commas
 * @param measures each as NAME=FORMULA; likewise {@code rules}
 * @param ruleParameters each as NAME=VALUE
 */
public record ScenarioFlags(
    Map<String, String> values,
    Map<String, String> settings,
    List<String> measures,
    List<String> rules,
    List<String> ruleParameters) {
  private static final Place ALL = Place.of("flags");

  /** Returns the flag that sets a key. */
  public static Place flag(String key) {
    return Place.of("--" + key.replace('_', '-'));
  }

  /** Returns the values that are valid, and notes the others. */
  public List<Choice> choices(SweepKeys sweepKeys, Mistakes mistakes) {
    List<Choice> choices = new ArrayList<>();
    for (Node.Entry entry :
        Section.of(mapping(values), "flags", name -> sweepKeys.key(name).name(), mistakes)
            .entries()) {
      mistakes.check(
          () -> choices.add(sweepKeys.choice(sweepKeys.key(entry.key()), entry.value())));
    }
    return choices;
  }

  /** Returns the settings. */
  public Section settings(Mistakes mistakes) {
    return Section.of(mapping(settings), "flags", SettingsReader.OF_SOLVING, mistakes);
  }

  private static Node mapping(Map<String, String> flags) {
    List<Node.Entry> entries = new ArrayList<>();
    flags.forEach((key, text) -> entries.add(new Node.Entry(key, flag(key), value(key, text))));
    return new Node.Mapping(ALL, entries);
  }

  private static Node value(String key, String text) {
    Place place = flag(key);
    return key.equals("thresholds") && text.contains(",")
        ? new Node.Sequence(
            place,
            Names.splitAtCommas(text).stream().map(item -> Overrides.scalar(item, place)).toList())
        : Overrides.scalar(text, place);
  }

  /** Returns a file with the measures, rules and their parameters added, or replaced by name. */
  public SweepFile addTo(SweepFile file, Mistakes mistakes) {
    Section section = file.section();
    List<Node.Entry> merged =
        List.of(
            merge(section, RulesAndMeasures.MEASURES, "--measure", measures, mistakes),
            merge(section, RulesAndMeasures.RULES, "--rule", rules, mistakes),
            merge(
                section,
                RulesAndMeasures.PARAMETERS,
                "--rule-parameter",
                ruleParameters,
                mistakes));
    return new SweepFile(file.place(), file.text(), section.with(merged));
  }

  private static Node.Entry merge(
      Section section, String key, String flag, List<String> pairs, Mistakes mistakes) {
    List<Node.Entry> typed = pairs.stream().map(pair -> entry(flag, pair, mistakes)).toList();
    List<Node.Entry> all =
        new ArrayList<>(section.get(key).map(node -> node.entries(key)).orElse(List.of()));
    all.removeIf(entry -> typed.stream().anyMatch(other -> other.key().equals(entry.key())));
    all.addAll(typed);
    Place place = section.get(key).map(Node::place).orElse(Place.of(flag));
    return new Node.Entry(key, place, new Node.Mapping(place, all));
  }

  private static Node.Entry entry(String flag, String pair, Mistakes mistakes) {
    // The name must come first, since a formula may hold an equals sign too.
    if (!pair.matches("(?s)[^=<>!()]+=[^=].*")) {
      throw new Mistake(
          Place.of(flag), "expected a name, = and its value, found " + Mistake.quote(pair));
    }
    String[] parts = pair.split("=", 2);
    String name = Names.trim(parts[0]);
    String text = Names.trim(parts[1]);
    Place place = Place.of(flag + " " + name);
    return new Node.Entry(
        name,
        place,
        text.startsWith("{") ? Yaml.parse(text, place, mistakes) : Overrides.scalar(text, place));
  }
}
