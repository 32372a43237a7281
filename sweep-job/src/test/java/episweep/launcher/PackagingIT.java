package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.DuckDb;
import episweep.store.Folders;
import episweep.store.schema.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What people get: the release archive, a fresh clone, and the library as a Maven artifact. */
@Tag("packaging")
class PackagingIT {
  private static final String RELEASE = "episweep-" + Release.VERSION;

  /** The newest JDK at hand, which CI names. */
  private static final Map<String, String> NEWEST_JDK =
      Map.of(
          "JAVA_HOME",
          System.getProperty("newest.jdk", System.getProperty("java.home")),
          "EPISWEEP_ARCHIVE",
          "off");

  @TempDir private Path temp;

  @Test
  void theArchiveAndAFreshCloneGiveTheSameRowsOnTwoJdks() {
    Program.run(
            temp, "tar", "-xzf", Folders.PROJECT.resolve("sweep-job/target/" + RELEASE + ".tar.gz"))
        .exits(0);
    Program.run(
            temp,
            RELEASE + "/submit/episweep",
            "run",
            RELEASE + "/conf/quickstart.yaml",
            "--out",
            "released")
        .exits(0);
    Path clone = freshClone();

    Invocation first =
        new Program(
                temp,
                NEWEST_JDK,
                List.of(
                    clone.resolve("submit/episweep"),
                    "run",
                    clone.resolve("conf/quickstart.yaml"),
                    "--out",
                    "cloned"))
            .finish()
            .exits(0);

    assertThat(first.err()).contains("Building episweep", "with the vector module");
    assertThat(temp.resolve(RELEASE + "/LICENSE")).exists();
    DuckDb.assertSameRows(temp.resolve("cloned"), temp.resolve("released"));
    assertThat(Program.run(temp, clone.resolve("submit/episweep"), "--version").exits(0).err())
        .isEmpty();
    Program.run(clone, "touch", "solver-core/pom.xml").exits(0);
    assertThat(Program.run(temp, clone.resolve("submit/episweep"), "--version").exits(0).err())
        .contains("Building episweep");
  }

  private Path freshClone() {
    Program.run(temp, "git", "clone", "--quiet", Folders.PROJECT.toUri(), "a clone").exits(0);
    return temp.resolve("a clone");
  }

  @Test
  void aSeparateProjectCanDependOnTheLibraryAlone() throws IOException {
    // Under a version of its own, so that nothing which the developer has installed is replaced.
    String version = "0-test-" + ProcessHandle.current().pid();
    Path clone = freshClone();
    for (String module : List.of(".", "solver-core", "sweep-job")) {
      Path pom = clone.resolve(module).resolve("pom.xml");
      Files.writeString(
          pom, Files.readString(pom).replaceFirst(Pattern.quote(Release.VERSION), version));
    }
    Path installed = Path.of(System.getProperty("maven.repository"), "episweep");
    try {
      Program.run(
              clone,
              "mvn",
              "-B",
              "-q",
              "install",
              "-pl",
              "solver-core",
              "-am",
              "-Dquick",
              "-Dmaven.test.skip",
              "-Prelease")
          .exits(0);
      assertThat(installed.resolve("solver-core/" + version).toFile().list())
          .contains(
              "solver-core-" + version + "-sources.jar", "solver-core-" + version + "-javadoc.jar");

      Path project = consumer(version);
      Program.run(
              project,
              "mvn",
              "-B",
              "-q",
              "compile",
              "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
              "-Dmdep.outputFile=classpath")
          .exits(0);
      String classpath = Files.readString(project.resolve("classpath"));

      assertThat(classpath).doesNotContain("spark", "hadoop");
      assertThat(
              Program.run(project, Program.JAVA, "-cp", "target/classes:" + classpath, "Example")
                  .exits(0)
                  .out())
          .isEqualTo(block("text"));
    } finally {
      Program.run(
              temp,
              "rm",
              "-rf",
              installed.resolve("solver-core/" + version),
              installed.resolve("episweep-parent/" + version))
          .exits(0);
    }
  }

  /** Makes a project out of the dependency and the example that the manual shows. */
  private Path consumer(String version) throws IOException {
    Path project = temp.resolve("consumer");
    Files.writeString(
        Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"),
        block("java"));
    Files.writeString(
        project.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
          <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>
          <dependencies>%s</dependencies>
        </project>
        """
            .formatted(block("xml").replace(Release.VERSION, version)));
    return project;
  }

  private static String block(String language) throws IOException {
    Matcher block =
        Pattern.compile("```" + language + "\\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Folders.PROJECT.resolve("docs/library.md")));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }
}
