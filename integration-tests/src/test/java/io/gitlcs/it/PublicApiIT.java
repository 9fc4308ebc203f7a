package io.gitlcs.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the built jar against the stubs in api-baseline/, which scripts/record-api rewrites. */
class PublicApiIT {
  private static final Path BASELINE = Path.of("integration-tests/api-baseline");
  private static final List<String> PACKAGES =
      List.of(System.getProperty("api.packages").split(":", -1));
  private static final List<Path> DEPENDENCIES =
      List.of(Jars.jgit(), Jars.holding("com.google.inject.Module"));

  @TempDir private Path scratch;

  @Test
  void nothingRecordedIsBroken() throws Exception {
    if (Boolean.getBoolean("api.record")) {
      writeStubs(BASELINE);
    }
    assertThat(breaksAgainst(BASELINE)).isEmpty();
  }

  @Test
  void aRemovedMethodIsABreak() throws Exception {
    Path baseline = scratch.resolve("baseline");
    writeStubs(baseline);
    Path stub = baseline.resolve("io/gitlcs/jgit/LcsMergeStrategy.java");
    Files.writeString(stub, Files.readString(stub).replaceFirst("\\{", "{ public void gone() {}"));

    assertThat(breaksAgainst(baseline)).contains("REMOVED METHOD: PUBLIC(-) void gone()");
  }

  private static void writeStubs(Path directory) throws Exception {
    try (JarFile jar = new JarFile(Jars.library().toFile())) {
      for (String entry : jar.stream().map(JarEntry::getName).toList()) {
        String name = entry.replaceFirst("\\.class$", "").replace('/', '.');
        if (entry.matches("[\\w/]+\\.class")
            && PACKAGES.contains(name.substring(0, name.lastIndexOf('.')))) {
          Class<?> type = Class.forName(name, false, PublicApiIT.class.getClassLoader());
          if (Modifier.isPublic(type.getModifiers())) {
            Path stub = directory.resolve(entry.replace(".class", ".java"));
            Files.createDirectories(stub.getParent());
            Files.writeString(stub, ApiStubs.source(type));
          }
        }
      }
    }
  }

  /** The report of japicmp, or nothing if the library is compatible in binary and in source. */
  private String breaksAgainst(Path baseline) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    DEPENDENCIES.forEach(jar -> options.getClassPathEntries().add(jar.toString()));
    for (String name : PACKAGES) {
      options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true));
    }
    List<JApiClass> classes =
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(compile(baseline).toFile(), "baseline"),
                new JApiCmpArchive(Jars.library().toFile(), "built"));
    List<JApiClass> broken = new ArrayList<>(classes);
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    Options report = Options.newDefault();
    report.setOutputOnlyModifications(true);
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
  }

  /** The library is not on the class path, so a stub that names an internal type fails here. */
  private Path compile(Path stubs) throws IOException {
    String classes = scratch.resolve("classes").toString();
    String classPath =
        DEPENDENCIES.stream().map(Path::toString).collect(joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none"));
    arguments.addAll(List.of("-d", classes, "-cp", classPath));
    try (Stream<Path> files = Files.walk(stubs)) {
      files.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
    }
    run("javac", arguments);
    Path jar = scratch.resolve("baseline.jar");
    run("jar", List.of("-cf", jar.toString(), "-C", classes, "."));
    return jar;
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages, true);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("%s", messages).isZero();
  }
}
