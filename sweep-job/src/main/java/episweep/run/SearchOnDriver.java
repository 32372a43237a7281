package episweep.run;

import static episweep.run.MissingScenarios.WINDOW_BITS;

import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.store.ResultFolder;
import episweep.store.files.Parallel;
import episweep.store.parquet.PartFile;
import episweep.store.schema.Table;
import episweep.sweep.ScenarioSpace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the {@link MissingScenarios} without Spark: it puts the sweep's ids in a hash table, and
 * strikes out each one that it reads from the folder. Used once.
 */
final class SearchOnDriver {
  private static final int WINDOW = 1 << WINDOW_BITS;
  private static final int FREE = 0;

  /** Each has a decoder, and that of a large sample holds tens of megabytes. */
  private static final int MOST_THREADS = 4;

  private final ScenarioSpace space;
  private final Solver solver;
  private final ResultFolder folder;
  private final int size;

  /** By index, the halves of its id. A map of strings would take six times the memory. */
  private final long[] high;

  private final long[] low;

  /** Open addressing, at most half full. A slot holds one more than the lowest index of an id. */
  private final int[] table;

  private final boolean[] wanted;

  SearchOnDriver(ScenarioSpace space, Solver solver, ResultFolder folder) {
    this.space = space;
    this.solver = solver;
    this.folder = folder;
    size = Math.toIntExact(space.size());
    high = new long[size];
    low = new long[size];
    table = new int[2 * size + 1];
    wanted = new boolean[size];
  }

  MissingScenarios find() throws IOException {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    List<Share> shares = new ArrayList<>();
    for (int thread = 0; thread < threads && thread * WINDOW < size; thread++) {
      int[] windows =
          IntStream.iterate(
                  thread * WINDOW, first -> first < size, first -> first + threads * WINDOW)
              .toArray();
      shares.add(new Share(windows));
    }
    Parallel.forEach(shares, Share::hash);
    long distinct = 0;
    for (int index = 0; index < size; index++) {
      int slot = slot(high[index], low[index]);
      if (table[slot] == FREE) {
        table[slot] = index + 1;
        wanted[index] = true;
        distinct++;
      }
    }
    Parallel.forEach(
        folder.files(Table.SUMMARIES),
        file -> PartFile.readIds(file, folder.hadoop(), this::strikeOut));
    return new MissingScenarios(
        Parallel.map(shares, Share::slices).stream().flatMap(List::stream).toList(), distinct);
  }

  private static long half(String id, int which) {
    return HexFormat.fromHexDigitsToLong(id, 16 * which, 16 * which + 16);
  }

  /** Returns the slot that holds an id, or else the free one where it belongs. */
  private int slot(long highHalf, long lowHalf) {
    int slot = Math.floorMod(lowHalf, table.length);
    while (table[slot] != FREE
        && (high[table[slot] - 1] != highHalf || low[table[slot] - 1] != lowHalf)) {
      slot = (slot + 1) % table.length;
    }
    return slot;
  }

  private void strikeOut(String id) {
    int entry = table[slot(half(id, 0), half(id, 1))];
    if (entry != FREE) {
      wanted[entry - 1] = false;
    }
  }

  /** The windows that one thread decodes, by their first indices. */
  private final class Share {
    private final int[] windows;
    private final LongFunction<Scenario> decoder = space.decoder(folder.hadoop());

    Share(int[] windows) {
      this.windows = windows;
    }

    void hash() {
      for (int first : windows) {
        for (int index = first; index < Math.min(size, first + WINDOW); index++) {
          String id = decoder.apply(index).id();
          high[index] = half(id, 0);
          low[index] = half(id, 1);
        }
      }
    }

    List<Slice> slices() {
      return IntStream.of(windows).boxed().flatMap(this::slices).toList();
    }

    private Stream<Slice> slices(int first) {
      Map<Integer, AlikeInCost> byPowerOfTwo = new TreeMap<>();
      for (int index = first; index < Math.min(size, first + WINDOW); index++) {
        if (wanted[index]) {
          double seconds = MissingScenarios.seconds(solver, decoder.apply(index));
          AlikeInCost group =
              byPowerOfTwo.computeIfAbsent(Math.getExponent(seconds), power -> new AlikeInCost());
          group.offsets.set(index - first);
          group.seconds += seconds;
        }
      }
      return byPowerOfTwo.values().stream()
          .map(
              group -> Slice.of(first, group.offsets, group.seconds / group.offsets.cardinality()));
    }
  }

  private static final class AlikeInCost {
    final BitSet offsets = new BitSet();
    double seconds;
  }
}
