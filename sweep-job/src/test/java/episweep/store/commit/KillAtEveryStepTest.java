package episweep.store.commit;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.store.DuckDb;
import episweep.store.Folders;
import episweep.store.MortalFileSystem;
import episweep.store.ResultFolder;
import episweep.store.files.Parallel;
import episweep.store.schema.Table;
import episweep.sweep.Sweep;
import episweep.sweep.SweepReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Stops a whole run, with a widening and a merge or with an upgrade, at each change that it makes
 * to the folder.
 */
class KillAtEveryStepTest {
  private static final Configuration HADOOP = MortalFileSystem.configuration();

  @TempDir private Path temp;

  /** The rows whose commit has returned. */
  private final List<Double> promised = new ArrayList<>();

  @AfterEach
  void revive() {
    MortalFileSystem.CHANGES_LEFT.set(Integer.MAX_VALUE);
  }

  @Test
  void noRowIsSeenTwiceOrLost() throws IOException {
    int changes = 0;
    for (boolean killed = true; killed; changes++) {
      Path out = temp.resolve("killed-after-" + changes);
      ResultFolder folder = ResultFolder.at("mortal:" + out, HADOOP);
      promised.clear();
      MortalFileSystem.CHANGES_LEFT.set(changes);
      try {
        run(folder, 1);
        run(folder, 3);
        killed = false;
      } catch (IOException expected) {
        assertThat(MortalFileSystem.CHANGES_LEFT.get()).as("%s", expected).isNegative();
      }
      revive();

      assertThat(seenFromOutside(out)).doesNotHaveDuplicates();
      assertThat(seenByEpisweep(folder)).doesNotHaveDuplicates().containsAll(promised);
      run(folder, 3);
      assertThat(seenFromOutside(out)).containsExactlyInAnyOrder(1.0, 2.0, 3.0);
      ResultFolder afresh = ResultFolder.at("mortal:" + out, HADOOP);
      assertThat(afresh.findings(Table.SUMMARIES)).isEqualTo(folder.findings(Table.SUMMARIES));
      assertThat(folder.findings(Table.SUMMARIES).monotone()).isEqualTo(3);
      assertThat(out.resolve("_episweep").toFile().list()).isSubsetOf("leases", "sweep.json.next");
    }
    assertThat(changes).isGreaterThan(40);
  }

  @Test
  void anUpgradeKeepsEveryValueAndLocksOutTheOldReleaseFirst() throws IOException {
    Path old = Folders.WIDE.resolve("results");
    Sweep sweep =
        SweepReader.read(Folders.WIDE.resolve("sweep.yaml").toString(), List.of(), () -> HADOOP);
    ResultFolder original = ResultFolder.at("mortal:" + old, HADOOP);
    int changes = 0;
    for (boolean killed = true; killed; changes++) {
      Path out = Folders.copy(old, temp.resolve("killed-after-" + changes));
      ResultFolder folder = ResultFolder.at("mortal:" + out, HADOOP);
      MortalFileSystem.CHANGES_LEFT.set(changes);
      try {
        upgrade(folder, sweep);
        killed = false;
      } catch (IOException expected) {
        assertThat(MortalFileSystem.CHANGES_LEFT.get()).as("%s", expected).isNegative();
      }
      revive();

      for (Table table : Table.values()) {
        assertThat(folder.findings(table)).isEqualTo(original.findings(table));
        if (!folder.outdatedFiles(table).equals(folder.files(table))) {
          assertThat(folder.manifest().hasCurrentFormat()).isTrue();
        }
      }
      upgrade(folder, sweep);
      assertThat(folder.manifest().cautions()).containsExactly("a caution");
      for (Table table : Table.values()) {
        assertThat(folder.outdatedFiles(table)).isEmpty();
        assertThat(folder.findings(table)).isEqualTo(original.findings(table));
        DuckDb.assertUpgraded(out, old, table.key());
      }
    }
    assertThat(changes).isGreaterThan(25);
  }

  @Test
  @Tag("slow")
  void mergesBesideEachOtherAndBesideCommitsLoseNothing() throws IOException {
    Sweep sweep = SweepReader.read(null, List.of("r0=1:5:1"), () -> HADOOP);
    Path before = temp.resolve("before");
    try (FolderWriter writer =
        FolderWriter.open(ResultFolder.at("mortal:" + before, HADOOP), sweep, false, n -> {})) {
      for (int r0 = 1; r0 <= 4; r0++) {
        commit(writer, r0);
      }
    }
    int changes = 0;
    for (boolean killed = true; killed; changes++) {
      Path out = Folders.copy(before, temp.resolve("killed-after-" + changes));
      ResultFolder folder = ResultFolder.at("mortal:" + out, HADOOP);
      promised.remove(5.0);
      try (FolderWriter writer = FolderWriter.open(folder, sweep, false, note -> {})) {
        List<FileStatus> files = folder.files(Table.SUMMARIES);
        List<Rewritten> merges =
            List.of(merge(writer, files.subList(0, 2)), merge(writer, files.subList(2, 4)));
        MortalFileSystem.CHANGES_LEFT.set(changes);
        Parallel.forEach(
            List.of(0, 1, 2),
            step -> {
              if (step < merges.size()) {
                writer.commit(merges.get(step));
              } else {
                commit(writer, 5);
              }
            });
        writer.commit(merge(writer, folder.files(Table.SUMMARIES)));
        killed = MortalFileSystem.CHANGES_LEFT.get() < 0;
        revive();
      } catch (IOException expected) {
        assertThat(MortalFileSystem.CHANGES_LEFT.get()).as("%s", expected).isNegative();
      }
      revive();

      assertThat(seenFromOutside(out)).doesNotHaveDuplicates();
      List<Double> seen = seenByEpisweep(folder);
      assertThat(seen).doesNotHaveDuplicates().containsAll(promised);
      FolderWriter.open(folder, sweep, false, note -> {}).close();
      assertThat(seenFromOutside(out)).containsExactlyInAnyOrderElementsOf(seen);
    }
    assertThat(changes).isGreaterThan(30);
  }

  private void commit(FolderWriter writer, int r0) throws IOException {
    Draft draft = writer.workspace().draft(HADOOP);
    try (draft) {
      draft.add(
          Solver.standard()
              .solve(
                  Scenario.builder().set(Parameter.POPULATION, 3).set(Parameter.R0, r0).build()));
    }
    writer.commit(draft.files());
    promised.add((double) r0);
  }

  private static Rewritten merge(FolderWriter writer, List<FileStatus> files) throws IOException {
    List<URI> places = files.stream().map(file -> file.getPath().toUri()).toList();
    return new Rewrite(Table.SUMMARIES, places, Set.of()).write(writer.workspace(), HADOOP);
  }

  private static void upgrade(ResultFolder folder, Sweep sweep) throws IOException {
    try (FolderWriter writer = FolderWriter.open(folder, sweep, false, note -> {})) {
      writer.raiseFormat(List.of("a caution"));
      for (Table table : Table.values()) {
        for (Rewrite upgrade : Rewrite.upgrades(folder, table)) {
          writer.commit(upgrade.write(writer.workspace(), HADOOP));
        }
      }
      writer.finish();
    }
  }

  private void run(ResultFolder folder, int highestR0) throws IOException {
    Sweep sweep = SweepReader.read(null, List.of("r0=1:" + highestR0 + ":1"), () -> HADOOP);
    try (FolderWriter writer = FolderWriter.open(folder, sweep, false, note -> {})) {
      List<Double> stored = seenByEpisweep(folder);
      for (int r0 = 1; r0 <= highestR0; r0++) {
        if (!stored.contains((double) r0)) {
          commit(writer, r0);
        }
      }
      if (highestR0 > 1) {
        writer.commit(merge(writer, folder.files(Table.SUMMARIES)));
      }
      assertThat(folder.unfinished()).isPresent();
      writer.finish();
    }
  }

  private static List<Double> seenFromOutside(Path out) throws IOException {
    if (!Files.exists(out.resolve("summaries"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(out.resolve("summaries"))) {
      return r0s(files.map(file -> new org.apache.hadoop.fs.Path(file.toUri())).toList());
    }
  }

  private static List<Double> seenByEpisweep(ResultFolder folder) throws IOException {
    return r0s(folder.files(Table.SUMMARIES).stream().map(FileStatus::getPath).toList());
  }

  private static List<Double> r0s(List<org.apache.hadoop.fs.Path> files) throws IOException {
    List<Double> values = new ArrayList<>();
    for (org.apache.hadoop.fs.Path file : files) {
      try (ParquetReader<Group> in =
          ParquetReader.builder(new GroupReadSupport(), file).withConf(HADOOP).build()) {
        for (Group row = in.read(); row != null; row = in.read()) {
          values.add(row.getDouble("r0", 0));
        }
      }
    }
    return values;
  }
}
