package episweep.sweep.list;

import episweep.sweep.file.Overrides;
import episweep.sweep.file.SweepKeys;
import episweep.sweep.space.Box;
import episweep.sweep.table.InputTable;
import episweep.sweep.table.TableFile;
import episweep.sweep.table.TableFiles;
import episweep.sweep.text.InputFile;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Names;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Place;
import episweep.sweep.yaml.Node;
import episweep.sweep.yaml.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads {@code scenarios}: finds the files, and reads the first one's header. */
public record ListReader(SweepKeys sweepKeys, Overrides overrides, Mistakes mistakes) {
  /** Beside these, any parameter may stand as a key, with a formula of columns. */
  public static final List<String> KEYS = List.of("file", "ignore", "carry", "decimal");

  public static final List<String> DECIMAL_MARKS = List.of("point", "comma");

  /**
   * Opens a list.
   *
   * @param grids those with which it is crossed
   * @param finder gives the file that a name means
   */
  public ScenarioList open(Node node, List<Box> grids, Function<String, InputFile> finder) {
    Section section = Section.of(longForm(node), "scenarios", this::key, mistakes);
    ListOptions options =
        new ListOptions(
            sweepKeys,
            overrides,
            names(section, "ignore"),
            names(section, "carry"),
            formulas(section),
            section.get("decimal").map(ListReader::notation),
            choice -> grids.stream().allMatch(grid -> grid.fixes(choice)));
    List<TableFile> files = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Node item : section.require("file").someItems("scenarios")) {
      String name = item.text("scenarios");
      InputFile named = finder.apply(name);
      names.add(named.place().source());
      try {
        files.addAll(TableFiles.find(name, finder, leftOut::add));
      } catch (IOException e) {
        throw new Mistake(item.place(), String.valueOf(named.unreadable(e).getMessage()));
      }
    }
    TableFile first = files.get(0);
    try {
      InputTable table = InputTable.open(first.file(), options::isKnown);
      ListColumns columns =
          HeaderReader.read(table.header(), first.partitions(), options, mistakes);
      return new ScenarioList(Place.of(String.join(", ", names)), files, leftOut, columns, options);
    } catch (IOException e) {
      throw new Mistake(
          section.require("file").place(), String.valueOf(first.file().unreadable(e).getMessage()));
    }
  }

  private static Node longForm(Node node) {
    if (node instanceof Node.Mapping) {
      return node;
    }
    if (node.items().stream().anyMatch(Node.Mapping.class::isInstance)) {
      throw new Mistake(
          node.place(),
          "scenarios names CSV or Parquet files; a list of values belongs under grid");
    }
    return new Node.Mapping(node.place(), List.of(new Node.Entry("file", node.place(), node)));
  }

  private String key(String typed) {
    List<String> all = Stream.concat(KEYS.stream(), sweepKeys.keyNames().stream()).toList();
    return Names.match(typed, KEYS)
        .or(() -> Names.match(typed, sweepKeys.keyNames()))
        .orElseThrow(() -> new IllegalArgumentException(sweepKeys.unknownKey(typed, all)));
  }

  private Map<String, Place> names(Section section, String key) {
    Map<String, Place> names = new LinkedHashMap<>();
    for (Node item : section.get(key).map(Node::items).orElse(List.of())) {
      mistakes.check(() -> names.put(item.text(key), item.place()));
    }
    return names;
  }

  private List<ColumnFormula> formulas(Section section) {
    List<ColumnFormula> formulas = new ArrayList<>();
    for (Node.Entry entry : section.entries()) {
      if (!KEYS.contains(entry.key())) {
        mistakes
            .attempt(() -> Names.trim(entry.value().text(entry.key())))
            .ifPresent(
                text ->
                    formulas.add(
                        new ColumnFormula(sweepKeys.key(entry.key()), text, entry.place())));
      }
    }
    return formulas;
  }

  private static Notation notation(Node node) {
    String mark = node.read("decimal", text -> Names.choose("decimal mark", text, DECIMAL_MARKS));
    return mark.equals("point") ? Notation.DECIMAL_POINT : Notation.DECIMAL_COMMA;
  }
}
