package io.gitlcs.view;

import io.gitlcs.patch.FilePatch;
import java.io.IOException;
import java.util.List;

/** One way to show the changes to any number of files. */
public interface View {
  /** Shows some files, among which moves are looked for. It may be called again for more. */
  void write(List<FilePatch> patches) throws IOException;

  /** Writes what follows the last file. */
  default void finish() throws IOException {}
}
