package episweep.sweep.list;

import episweep.sweep.space.Key;
import episweep.sweep.table.TableFile.Partition;
import episweep.sweep.table.TableRow;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Names;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles what each column of a list is: a parameter, part of a formula, carried, or ignored. */
final class HeaderReader {
  /** The names that pandas and readr give to a column of row numbers. */
  private static final Pattern INDEX =
      Pattern.compile("|Unnamed: \\d+(\\.\\d+)?|\\.\\.\\.1|__index_level_\\d+__");

  /** Stan keeps the names that end so for its sampler's own figures, such as lp__. */
  private static final String DIAGNOSTIC = "__";

  private static final int MOST_LOOKALIKES_SHOWN = 10;

  private final ListOptions options;
  private final TableRow header;
  private final Mistakes mistakes;
  private final List<ListColumn> columns = new ArrayList<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<ListColumn> inFormulas = new HashSet<>();
  private final Map<String, ColumnUse> set = new LinkedHashMap<>();
  private final Map<String, ColumnUse> carried = new LinkedHashMap<>();
  private final List<ListColumn> remarks = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  /** The columns that only "*" ignores, although their names are like a parameter's. */
  private final List<String> lookalikes = new ArrayList<>();

  private HeaderReader(ListOptions options, TableRow header, Mistakes mistakes) {
    this.options = options;
    this.header = header;
    this.mistakes = mistakes;
  }

  /** Returns the columns that are valid, and notes the mistakes of the others. */
  static ListColumns read(
      TableRow header, List<Partition> partitions, ListOptions options, Mistakes mistakes) {
    return new HeaderReader(options, header, mistakes).read(partitions);
  }

  private ListColumns read(List<Partition> partitions) {
    for (int index = 0; index < header.cells().size(); index++) {
      Place place =
          header.number() == 0
              ? Place.of(header.file() + ": column " + (index + 1))
              : header.place(String.valueOf(index + 1));
      add(new ListColumn(header.cell(index).text(), place, index, null));
    }
    refuseStansDiagnosticFile();
    partitions.forEach(this::add);
    options.formulas().forEach(formula -> mistakes.check(() -> define(formula)));
    columns.forEach(this::classify);
    noteLookalikes();
    options
        .carried()
        .forEach(
            (name, place) -> {
              if (!carried.containsKey(name)) {
                mistakes.add(place, "carry: " + ColumnFormula.lacks(header.file(), name, names));
              }
            });
    List<ColumnUse> uses = new ArrayList<>(set.values());
    uses.removeIf(use -> options.overrides().replace(use.name()));
    uses.addAll(carried.values());
    if (uses.isEmpty() && mistakes.count() == 0) {
      mistakes.add(
          Place.of(header.file()), "no column is left that sets a parameter or is carried");
    }
    return new ListColumns(header, uses, remarks, passedOver);
  }

  /**
   * That file looks like draws, but holds the unconstrained parameters under their usual names, and
   * then the momentum p_ and the gradient g_ of each.
   */
  private void refuseStansDiagnosticFile() {
    List<String> all = names.stream().filter(name -> !name.endsWith(DIAGNOSTIC)).toList();
    List<String> parameters = all.subList(0, all.size() / 3);
    List<String> layout =
        Stream.of("", "p_", "g_")
            .flatMap(prefix -> parameters.stream().map(prefix::concat))
            .toList();
    if (names.contains("lp__") && !all.isEmpty() && all.equals(layout)) {
      throw new Mistake(
          header.place(),
          "this is Stan's diagnostic file, whose values are on the sampler's own scale; name the output files");
    }
  }

  private void add(ListColumn column) {
    columns.add(column);
    if (!column.name().isEmpty()) {
      names.add(column.name());
    }
  }

  private void add(Partition partition) {
    String name = partition.name();
    if (partition.typed() && !options.isKnown(name)) {
      return;
    }
    Optional<ListColumn> inFile =
        Names.match(name, names).map(this::column).filter(c -> c.index() != ListColumn.NOT_IN_FILE);
    if (inFile.isPresent()) {
      ListColumn column = inFile.get();
      columns.set(
          column.index(), new ListColumn(column.name(), column.place(), column.index(), partition));
    } else {
      add(
          new ListColumn(
              name,
              Place.of(header.file() + ": folder " + name + "="),
              ListColumn.NOT_IN_FILE,
              partition));
    }
  }

  private ListColumn column(String name) {
    List<ListColumn> found = columns.stream().filter(c -> c.name().equals(name)).toList();
    if (found.size() > 1) {
      throw twice(name, found.get(0), found.get(1));
    }
    return found.get(0);
  }

  private static Mistake twice(String name, ListColumn first, ListColumn second) {
    return new Mistake(second.place(), name + " is given twice, first in " + first.position());
  }

  private void define(ColumnFormula formula) {
    ColumnUse use =
        formula
            .renamed(names)
            .<ColumnUse>map(name -> new ColumnUse.Direct(formula.key(), column(name)))
            .orElseGet(
                () ->
                    new ColumnUse.Computed(
                        formula, formula.bind(header.file(), names, this::column)));
    inFormulas.addAll(use.columns());
    set.put(use.name(), use);
  }

  private void classify(ListColumn column) {
    String name = column.name();
    Optional<String> carriedAs = listedAs(name, options.carried());
    carriedAs.ifPresent(as -> put(carried, new ColumnUse.CarriedCell(as, column), column));
    if (listedAs(name, options.ignored()).isPresent() || INDEX.matcher(name).matches()) {
      return;
    }
    Key key = options.sweepKeys().find(name).orElse(null);
    if (key == null) {
      if (carriedAs.isEmpty() && !inFormulas.contains(column)) {
        unknown(column);
      }
    } else if (options.formulas().stream().noneMatch(formula -> formula.key().equals(key))) {
      setOrPassOver(key, column, carriedAs.isPresent());
    }
  }

  private void setOrPassOver(Key key, ListColumn column, boolean isCarried) {
    String name = column.name();
    if (key.isNewer() && (isCarried || options.ignoresOthers())) {
      passedOver.add(
          "the column %s is %s, and does not set the parameter; if it should, write %s: %s under scenarios"
              .formatted(name, isCarried ? "only carried" : "ignored by \"*\"", key.name(), name));
    } else if (isCarried) {
      mistakes.add(
          column.place(),
          name
              + " is a parameter, and so in the results already. To carry the column without"
              + " using it, name it in ignore as well");
    } else if (!onlyRepeatsTheGrid(key, column)) {
      put(set, new ColumnUse.Direct(key, column), column);
    }
  }

  /** With {@code scenarios: model=seir/draws.csv}, the grid may say {@code model: seir} too. */
  private boolean onlyRepeatsTheGrid(Key key, ListColumn column) {
    Partition partition = column.partition();
    if (partition == null || !partition.typed() || column.index() != ListColumn.NOT_IN_FILE) {
      return false;
    }
    String text = partition.value().text();
    try {
      return options
          .isFixedByGrid()
          .test(options.sweepKeys().choice(key, text, Notation.DECIMAL_POINT));
    } catch (IllegalArgumentException reportedWithTheFirstRow) {
      return false;
    }
  }

  private void unknown(ListColumn column) {
    if (column.name().endsWith(DIAGNOSTIC)) {
      return;
    }
    boolean likeAParameter = options.sweepKeys().hintForColumn(column.name()).isPresent();
    if (options.ignoresOthers()) {
      if (likeAParameter) {
        lookalikes.add(column.name());
      }
    } else if (likeAParameter) {
      mistakes.add(column.place(), options.sweepKeys().unknownColumn(column.name()));
    } else {
      remarks.add(column);
    }
  }

  private void noteLookalikes() {
    if (!lookalikes.isEmpty()) {
      int shown = Math.min(lookalikes.size(), MOST_LOOKALIKES_SHOWN);
      passedOver.add(
          "ignored by \"*\", although named like a parameter: "
              + String.join(", ", lookalikes.subList(0, shown))
              + (shown < lookalikes.size() ? " and more" : ""));
    }
  }

  private void put(Map<String, ColumnUse> uses, ColumnUse use, ListColumn column) {
    ColumnUse first = uses.putIfAbsent(use.name(), use);
    if (first != null) {
      mistakes.add(twice(use.name(), first.columns().iterator().next(), column));
    }
  }

  /** A listed name matches loosely only if no column has it exactly, since that one was meant. */
  private Optional<String> listedAs(String name, Map<String, Place> listed) {
    return Names.match(name, listed.keySet())
        .filter(match -> match.equals(name) || !names.contains(match));
  }
}
