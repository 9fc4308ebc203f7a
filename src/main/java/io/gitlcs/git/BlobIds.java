package io.gitlcs.git;

import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/** The id that git gives some content, and a way to have git keep content under that id. */
public final class BlobIds {
  public static final int SHA1_DIGITS = 40;

  private BlobIds() {}

  /** Stores many blobs through one git process. */
  public static void store(Git git, Collection<byte[]> contents) {
    ByteArrayOutputStream commands = new ByteArrayOutputStream();
    for (byte[] content : contents) {
      commands.writeBytes(RawStrings.encode("blob\ndata " + content.length + "\n"));
      commands.writeBytes(content);
      commands.write('\n');
    }
    // Looking for deltas between unrelated files is wasted time.
    git.withInput(commands.toByteArray()).output("fast-import", "--quiet", "--depth=0");
  }

  /** The id of this many digits: 40 for SHA-1, 64 for SHA-256. */
  public static String of(byte[] content, int digits) {
    byte[] head = ("blob " + content.length + "\0").getBytes(StandardCharsets.US_ASCII);

    try {
      MessageDigest digest = MessageDigest.getInstance(digits == SHA1_DIGITS ? "SHA-1" : "SHA-256");
      digest.update(head);
      return HexFormat.of().formatHex(digest.digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new Trouble("this Java cannot compute object ids: " + e.getMessage(), e);
    }
  }
}
