package episweep.sweep.file;

import episweep.scenario.Parameter;
import episweep.sweep.text.InputFile;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Names;
import episweep.sweep.text.Place;
import episweep.sweep.yaml.Node;
import episweep.sweep.yaml.Section;
import episweep.sweep.yaml.Yaml;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * A sweep file, read as far as its outermost keys.
 *
 * @param place the file as a whole, or the flag that stands in for it
 */
public record SweepFile(Place place, String text, Section section) {
  public static final int MOST_BYTES = 1 << 20;
  public static final List<String> KEYS =
      Stream.concat(
              Stream.of("grid", "scenarios", "sample", "models"), SettingsReader.KEYS.stream())
          .toList();

  /** Reads a file. With no name, the result is that of a file that sets nothing. */
  public static SweepFile read(
      @Nullable String name, Supplier<Configuration> hadoop, Mistakes mistakes) {
    Place place = Place.of(name == null ? "--set" : name);
    if (name != null && name.matches("(?i).*\\.(csv|tsv|parquet)(\\.gz)?")) {
      throw new Mistake(place, "a list is not a sweep file; use --set scenarios=" + name);
    }
    return name == null
        ? empty(place, mistakes)
        : parse(name, InputFile.named(name, hadoop).text(MOST_BYTES), SweepFile::key, mistakes);
  }

  /** Reads the text that is kept with results. A later release may have added keys to it. */
  public static SweepFile stored(String name, String text, Mistakes mistakes) {
    return text.isEmpty()
        ? empty(Place.of("--set"), mistakes)
        : parse(name, text, key -> Names.match(key, KEYS).orElse(key), mistakes);
  }

  private static SweepFile empty(Place place, Mistakes mistakes) {
    return new SweepFile(
        place, "", Section.of(new Node.Mapping(place, List.of()), "a sweep file", KEYS, mistakes));
  }

  private static SweepFile parse(
      String name, String text, UnaryOperator<String> naming, Mistakes mistakes) {
    Node root = Yaml.parse(text, new Place(name, 1, 0), mistakes);
    return new SweepFile(Place.of(name), text, Section.of(root, "a sweep file", naming, mistakes));
  }

  /** Refuses a built-in parameter that stands where none belongs. */
  static void refuseParameter(String typed, String remedy) {
    List<String> parameters = Arrays.stream(Parameter.values()).map(Parameter::key).toList();
    if (Names.match(typed, parameters).isPresent()) {
      throw new IllegalArgumentException(typed + " is a parameter; " + remedy);
    }
  }

  private static String key(String typed) {
    refuseParameter(typed, "indent it under \"grid:\"");
    // Editors find the schema of a JSON file through this key.
    return typed.equals("$schema") ? typed : Names.choose("key", typed, KEYS);
  }

  /** Reads the declared models. A mistake in one ends the reading, since its names are lost. */
  public SweepKeys sweepKeys(Mistakes mistakes) {
    int before = mistakes.count();
    List<ModelReader.Declared> declared =
        section.get("models").map(node -> ModelReader.readAll(node, mistakes)).orElse(List.of());
    if (mistakes.count() > before) {
      mistakes.stopIfAny();
    }
    return SweepKeys.of(declared);
  }
}
