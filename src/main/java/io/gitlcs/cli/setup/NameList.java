package io.gitlcs.cli.setup;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file of names that each end in a NUL, after one that gives the format. */
record NameList(Invocation call, String file, String format) {
  Set<String> read() {
    List<String> fields =
        Files.exists(call.path(file)) ? RawStrings.splitAtNul(call.read(file)) : List.of();
    if (!fields.isEmpty() && !fields.get(0).equals(format)) {
      throw new Trouble(file + " is damaged or from a newer git-lcs; remove it and install again");
    }
    return new LinkedHashSet<>(fields.stream().skip(1).toList());
  }

  void write(Set<String> names) {
    String text =
        Stream.concat(Stream.of(format), names.stream())
            .collect(Collectors.joining("\0", "", "\0"));
    WholeFile.write(call, file, RawStrings.encode(text));
  }
}
