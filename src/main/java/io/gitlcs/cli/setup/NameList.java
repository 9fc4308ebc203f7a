package io.gitlcs.cli.setup;

import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file in the installed copy, of names that each end in a NUL. The first gives the format. */
record NameList(InstalledCopy copy, String name) {
  NavigableSet<String> read() {
    String text = AttributesFile.read(copy.call(), file());
    if (!text.isEmpty() && !text.startsWith(format())) {
      throw new Trouble(
          file() + " is damaged or from a newer git-lcs; remove it and install again");
    }
    return new TreeSet<>(Stream.of(text.split("\0")).skip(1).toList());
  }

  void write(Set<String> names) {
    String text = names.stream().map(entry -> entry + "\0").collect(Collectors.joining());
    WholeFile.write(copy.call(), file(), RawStrings.encode(format() + text));
  }

  private String file() {
    return copy.home() + "/" + name;
  }

  private String format() {
    return "git-lcs " + name + " 1\0";
  }
}
