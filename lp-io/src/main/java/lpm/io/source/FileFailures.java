package lpm.io.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.Place;

/** Puts the failures of the file system into a user's words. */
public final class FileFailures {
  private FileFailures() {}

  /** Returns the same failure, naming the file that the user asked for and not a temporary one. */
  public static IOException cannotWrite(Path path, IOException failure) {
    return naming(path, "cannot write: ", failure);
  }

  /** Returns the error to show for a failure. */
  public static Diagnostic describe(IOException failure) {
    String file = failure instanceof FileSystemException named ? named.getFile() : null;
    return Diagnostic.error(file == null ? Place.NOWHERE : Place.ofFile(file), reason(failure));
  }

  private static IOException naming(Path path, String action, IOException failure) {
    IOException named = new FileSystemException(path.toString(), null, action + reason(failure));
    named.initCause(failure);
    return named;
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
      return "a file stands where a folder is needed";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "input or output failed"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
