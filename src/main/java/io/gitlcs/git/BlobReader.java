package io.gitlcs.git;

import io.gitlcs.process.Trouble;
import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads many objects through one git process. Any thread may use it. */
public final class BlobReader implements Closeable {
  private static final Pattern FOUND = Pattern.compile("([0-9a-f]+) ([a-z]+) ([0-9]+)");

  /** So many ids fit in the smallest pipe, so that asking for them never waits for git. */
  private static final int MOST_AHEAD = 48;

  /** What git said of a name. The id is empty if it names nothing. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Answer(String id, long size, byte @Nullable [] content) {}

  private final Deque<String> expected = new ArrayDeque<>();
  private final Deque<String> unanswered = new ArrayDeque<>();
  private final Process process;
  private volatile boolean hasEnded;

  public BlobReader(Git git) {
    process = git.start(List.of("cat-file", "--batch", "-z"));
  }

  /** Lets git work ahead on the ids that will be read, in this order. Any may be passed over. */
  public synchronized void expect(List<String> ids) {
    expected.addAll(ids);
  }

  /** The blob of an id or of COMMIT:PATH; null if there is none here, or it is past the limit. */
  public byte @Nullable [] read(String name) {
    return read(name, Limits.MAX_BYTES);
  }

  /** The same with a lower limit. */
  public byte @Nullable [] read(String name, int limit) {
    return request(name, "blob", limit).content;
  }

  /** The entries of a tree, as git stores them; none if this names no tree. */
  byte[] readTree(String name) {
    return Objects.requireNonNullElse(request(name, "tree", Limits.MAX_BYTES).content, new byte[0]);
  }

  /** As {@link Git#idOf}, without a new process. Only for names that we have made ourselves. */
  public String idOf(String name) {
    return request(name, "", 0).id;
  }

  /** The content of an unmerged path's stages. A missing one is empty. */
  public Versions read(Map<Integer, Stage> stages) {
    return new Versions(
        contentOf(stages.get(1)), contentOf(stages.get(2)), contentOf(stages.get(3)));
  }

  private byte[] contentOf(@Nullable Stage stage) {
    return stage == null ? new byte[0] : require(stage.id());
  }

  /** A blob, or an exception that says why it cannot be had. */
  public byte[] require(String name) {
    Answer answer = request(name, "blob", Limits.MAX_BYTES);
    Limits.checkSize(answer.size);
    if (answer.content == null) {
      throw new Trouble("cannot read " + name + " as a blob");
    }
    return answer.content;
  }

  private synchronized Answer request(String name, String type, int limit) {
    try {
      if (unanswered.size() <= MOST_AHEAD / 2) {
        while (unanswered.size() < MOST_AHEAD && !expected.isEmpty()) {
          ask(expected.remove());
        }
      }
      // Git may be stalled on its answers, so a name that was not expected waits for them all.
      process.getOutputStream().flush();
      while (!unanswered.isEmpty() && !unanswered.element().equals(name)) {
        answer("", 0);
      }
      if (unanswered.isEmpty()) {
        ask(name);
        process.getOutputStream().flush();
      }
      return answer(type, limit);
    } catch (IOException e) {
      throw new Trouble(Trouble.describe(e), e);
    }
  }

  private void ask(String name) throws IOException {
    process.getOutputStream().write(RawStrings.encode(name + "\0"));
    unanswered.add(name);
  }

  /** The next answer, with its content if that has this type and is within the limit. */
  private Answer answer(String type, int limit) throws IOException {
    String name = unanswered.remove();
    Matcher header = FOUND.matcher(readLine());
    // Git's complaints about a damaged object would fill their pipe in the end, and stall it.
    process.getErrorStream().readNBytes(process.getErrorStream().available());
    if (!header.matches()) {
      // The answer repeats the name, line feeds and all.
      for (long feeds = name.chars().filter(c -> c == '\n').count(); feeds > 0; feeds--) {
        readLine();
      }
      return new Answer("", 0, null);
    }
    long size = Long.parseLong(header.group(3));
    byte[] content = header.group(2).equals(type) && size <= limit ? new byte[(int) size] : null;
    if (content != null) {
      process.getInputStream().readNBytes(content, 0, content.length);
    }
    for (long left = content == null ? size : 0; left > 0; left -= 1 << 16) {
      process.getInputStream().readNBytes((int) Math.min(left, 1 << 16));
    }
    readLine();
    return new Answer(header.group(1), size, content);
  }

  private String readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = process.getInputStream().read(); b != '\n'; b = process.getInputStream().read()) {
      if (b < 0) {
        hasEnded = true;
        String said = RawStrings.decode(process.getErrorStream().readAllBytes());
        throw new Trouble(new Git.Result(128, new byte[0], said).complaint());
      }
      line.write(b);
    }
    return RawStrings.decode(line.toByteArray());
  }

  /** Git ends by itself at a blob that a partial clone cannot fetch. */
  boolean hasEnded() {
    return hasEnded;
  }

  @Override
  public void close() {
    hasEnded = true;
    process.destroy();
  }
}
