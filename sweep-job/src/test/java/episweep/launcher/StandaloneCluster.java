package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.store.Folders;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.launcher.JavaModuleOptions;

/** A Spark master and two workers, on loopback, from Maven's jars alone. */
final class StandaloneCluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  final Path home;
  final String url;

  private final Map<String, String> environment;
  private final List<Program> daemons = new ArrayList<>();

  StandaloneCluster(Path home, String spark, String scala) throws IOException {
    this.home = home;
    Program.run(
            home,
            "mvn",
            "-B",
            "-q",
            "-f",
            Folders.PROJECT.resolve("submit/spark.xml"),
            "-Dspark.version=" + spark,
            "-Dscala.version=" + scala,
            "-Dspark.jars=" + home.resolve("jars"))
        .exits(0);
    environment =
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            scala,
            "SPARK_LOCAL_IP",
            LOOPBACK,
            "SPARK_LOCAL_HOSTNAME",
            LOOPBACK);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      url = "spark://" + LOOPBACK + ":" + free.getLocalPort();
    }
    Files.writeString(
        Files.createDirectories(home.resolve("conf")).resolve("spark-defaults.conf"),
        """
        spark.driver.host 127.0.0.1
        spark.driver.bindAddress 127.0.0.1
        spark.master.rest.enabled false
        spark.ui.enabled false
        spark.sql.shuffle.partitions 4
        spark.standalone.submit.waitAppCompletion true
        """);
    Path submit = Files.createDirectories(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(
        submit,
        "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 %s $SPARK_SUBMIT_OPTS -cp \"$SPARK_HOME/jars/*\" org.apache.spark.deploy.SparkSubmit \"$@\"\n"
            .formatted(Program.JAVA, JavaModuleOptions.defaultModuleOptions()));
    assertThat(submit.toFile().setExecutable(true)).isTrue();
  }

  void start() {
    Program master = daemon("master.Master", "--port", url.substring(url.lastIndexOf(':') + 1));
    master.await(() -> master.log().contains("New state: ALIVE"));
    for (String name : List.of("a", "b")) {
      daemon(
          "worker.Worker",
          "--cores",
          "2",
          "--memory",
          "3g",
          "--work-dir",
          home.resolve("work-" + name).toString(),
          url);
    }
    for (Program worker : daemons.subList(1, 3)) {
      worker.await(() -> worker.log().contains("Successfully registered with master"));
    }
  }

  private Program daemon(String name, String... arguments) {
    List<Object> command =
        new ArrayList<>(List.of(Program.JAVA, "-Xmx512m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ", -1)));
    command.addAll(
        List.of(
            "-cp",
            home + "/jars/*",
            "org.apache.spark.deploy." + name,
            "--host",
            LOOPBACK,
            "--webui-port",
            "0"));
    command.addAll(List.of(arguments));
    daemons.add(new Program(home, environment, command));
    return daemons.get(daemons.size() - 1);
  }

  /** Starts a program for which this is the Spark of SPARK_HOME. */
  Program client(Object... command) {
    return new Program(home, environment, List.of(command));
  }

  Optional<ProcessHandle> anyExecutor() {
    return daemons.stream().flatMap(Program::descendants).findFirst();
  }

  @Override
  public void close() {
    daemons.forEach(Program::close);
  }
}
