package lpm.io.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Recognises a kind of file by its first bytes. */
final class Signatures {
  private Signatures() {}

  /** Returns the length of the signature if the head starts with it, and 0 otherwise. */
  static int startsWith(byte[] head, byte[] signature) {
    int length = signature.length;
    return head.length >= length && Arrays.equals(head, 0, length, signature, 0, length)
        ? length
        : 0;
  }

  /** Tests for a signature that is given with one character for each byte. */
  static boolean has(byte[] head, String signature) {
    return startsWith(head, signature.getBytes(StandardCharsets.ISO_8859_1)) > 0;
  }
}
