package episweep.cli;

import episweep.query.Views;
import episweep.store.ResultFolder;
import episweep.sweep.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that say where Spark runs. Only a setting that the user has not given gets a default.
 */
final class SparkOptions {
  private static final String MASTERS =
      "local(\\[([1-9]\\d*|\\*)(\\s*,\\s*\\d+)?])?|local-cluster\\[.*]|yarn|[a-z0-9]+://.+";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark master. Default: that of spark-submit, else local[*].")
  private @Nullable String master;

  @Option(names = "--conf", paramLabel = "K=V", description = "A Spark setting. May be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  private @Nullable SparkConf conf;
  private @Nullable JavaSparkContext context;

  /** Returns the settings in force, without starting Spark. */
  SparkConf conf() {
    if (conf == null) {
      conf = gather();
    }
    return conf;
  }

  /**
   * Returns the Hadoop settings that Spark will use. Every command asks for them before it checks a
   * folder, so this is where Spark {@linkplain #startIfInCluster starts early}.
   */
  Configuration hadoop() {
    startIfInCluster();
    return SparkHadoopUtil.get().newConfiguration(conf());
  }

  /**
   * Checks a folder of results, and makes the settings ready for a {@link #session} that queries
   * it.
   */
  ResultFolder toQuery(String results) throws IOException {
    ResultFolder folder = ResultFolder.at(results, hadoop());
    Views.configure(conf(), folder);
    return folder;
  }

  /** Starts Spark without its SQL layer, unless it has started. */
  JavaSparkContext context() {
    if (context == null) {
      context = new JavaSparkContext(conf());
    }
    return context;
  }

  /**
   * Starts Spark now if the driver runs in the cluster. YARN gives up on such a driver if it has no
   * context within minutes, and checking a long list or a large folder can take longer.
   */
  void startIfInCluster() {
    if (isInCluster()) {
      context();
    }
  }

  /** Stops the context, if one was started. */
  void stop() {
    if (context != null) {
      context.close();
    }
  }

  /** Returns whether the driver runs in the cluster, which then takes its exit code. */
  boolean isInCluster() {
    return conf().get("spark.submit.deployMode", "").equals("cluster");
  }

  /** Returns whether a standalone master restarts the driver until it exits with 0. */
  boolean isSupervised() {
    return isInCluster() && conf().getBoolean("spark.driver.supervise", false);
  }

  /** Starts Spark SQL. */
  SparkSession session() {
    return SparkSession.builder().config(conf()).getOrCreate();
  }

  /** Returns where spark-submit's --files has a file of this name, unless it is at hand anyway. */
  String shipped(String name) {
    if (!new File(name).exists()) {
      for (String key : List.of("spark.files", "spark.yarn.dist.files")) {
        for (String entry : listed(conf(), key)) {
          URI uri = Utils.resolveURI(entry);
          if (name.equals(
              uri.getFragment() == null ? new File(uri.getPath()).getName() : uri.getFragment())) {
            return new org.apache.hadoop.fs.Path(uri.getScheme(), uri.getAuthority(), uri.getPath())
                .toString();
          }
        }
      }
    }
    return name;
  }

  private static List<String> listed(SparkConf conf, String key) {
    return Stream.of(conf.get(key, "").split(",", -1)).filter(entry -> !entry.isBlank()).toList();
  }

  /** Returns whether the cluster would start the driver again if it died, or ended in an error. */
  boolean restartsDriver() {
    boolean yarnRetries =
        conf().get("spark.master").equals("yarn")
            && !conf().get("spark.yarn.maxAppAttempts", "").equals("1");
    return isSupervised() || (isInCluster() && yarnRetries);
  }

  /** Returns the heap of the JVM in which tasks run. */
  long taskHeap() {
    // As in Spark, a size with no unit is in megabytes.
    return isLocal()
        ? Runtime.getRuntime().maxMemory()
        : conf().getSizeAsMb("spark.executor.memory", "1g") << 20;
  }

  /** Returns, in words, how to get more of it. */
  String moreTaskHeap() {
    return isLocal() ? RunCommand.MORE_HEAP : "raise spark.executor.memory";
  }

  private boolean isLocal() {
    return isLocal(conf());
  }

  private static boolean isLocal(SparkConf conf) {
    return conf.get("spark.master").matches("local(\\[.*])?");
  }

  private SparkConf gather() {
    SparkConf gathered = new SparkConf();
    settings.forEach(gathered::set);
    if (master != null) {
      if (!master.matches(MASTERS)) {
        throw new BadInputException(
            "--master must be local, local[CORES], spark://HOST:PORT, yarn or k8s://URL, found "
                + master);
      }
      gathered.setMaster(master);
    }
    String defaults = System.getProperty("episweep.spark.defaults");
    if (defaults != null) {
      Properties file = load(Path.of(defaults));
      file.stringPropertyNames()
          .forEach(key -> gathered.setIfMissing(key, file.getProperty(key).strip()));
    }
    gathered.setIfMissing("spark.master", "local[*]").setIfMissing("spark.app.name", "episweep");
    if (isLocal(gathered)) {
      // Nothing needs to reach a local run, and it should survive a change of network.
      gathered.setIfMissing("spark.driver.host", "127.0.0.1");
    } else {
      // Unless this option is there, Spark on YARN sets it to kill the executor. Without that, a
      // scenario that runs out of heap fails alone.
      String survive =
          gathered.get("spark.master").equals("yarn") ? " -XX:OnOutOfMemoryError=" : "";
      gathered.setIfMissing(
          "spark.executor.extraJavaOptions", "--add-modules=jdk.incubator.vector" + survive);
      if (!gathered.contains("spark.submit.deployMode")) {
        // Without spark-submit, nothing else sends this jar to the executors.
        List<String> jars = new ArrayList<>(List.of(JavaSparkContext.jarOfClass(Main.class)));
        jars.addAll(listed(gathered, "spark.jars"));
        gathered.set("spark.jars", String.join(",", jars));
      }
    }
    return gathered;
  }

  private static Properties load(Path file) {
    try (Reader in = Files.newBufferedReader(file)) {
      Properties properties = new Properties();
      properties.load(in);
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
