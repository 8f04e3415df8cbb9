package lpm.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all.
 *
 * <p>Bytes go to a temporary file beside the target, which {@link #commit} renames. Closing without
 * a commit, or an interrupt, removes the temporary file and leaves any older target as it was. A
 * device or a pipe cannot be replaced, so it is written directly. Missing folders are created.
 */
public final class AtomicFile implements Closeable {
  /** Writes the content of a file. */
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream stream;

  private AtomicFile(Path target, @Nullable Path temporary, OutputStream stream) {
    this.target = target;
    this.temporary = temporary;
    this.stream = stream;
  }

  /** Writes a whole file. A failure names the file. */
  public static void write(Path path, Content content) throws IOException {
    try (AtomicFile file = create(path)) {
      content.writeTo(file.stream());
      file.commit();
    } catch (IOException failure) {
      throw FileFailures.cannotWrite(path, failure);
    } catch (UncheckedIOException failure) {
      throw FileFailures.cannotWrite(path, Objects.requireNonNull(failure.getCause()));
    }
  }

  /** Writes a whole file of text, as UTF-8. */
  public static void write(Path path, String text) throws IOException {
    write(path, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Starts a file that is written over time. */
  public static AtomicFile create(Path path) throws IOException {
    boolean exists = Files.exists(path);
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    if (exists && !Files.isRegularFile(path)) {
      return new AtomicFile(path, null, Files.newOutputStream(path));
    }
    if (exists && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    // A link keeps pointing at its file, and that file is the one replaced.
    Path target = exists ? path.toRealPath() : path.toAbsolutePath();
    if (target.getParent() != null && !Files.isDirectory(target.getParent())) {
      Files.createDirectories(target.getParent());
    }
    return createBeside(target);
  }

  private static AtomicFile createBeside(Path target) throws IOException {
    for (long attempt = System.nanoTime(); ; attempt++) {
      Path temporary = target.resolveSibling(".lpm-" + Long.toHexString(attempt) + ".tmp");
      try {
        OutputStream stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
        temporary.toFile().deleteOnExit();
        return new AtomicFile(target, temporary, stream);
      } catch (FileAlreadyExistsException taken) {
        // Another process chose the same name just now.
      }
    }
  }

  /** Returns the stream to write to. It has no buffer. */
  public OutputStream stream() {
    return stream;
  }

  /** Closes the stream and puts the file in place, with the permissions of the one it replaces. */
  public void commit() throws IOException {
    stream.close();
    if (temporary == null) {
      return;
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (temporary != null) {
        Files.deleteIfExists(temporary);
      }
    }
  }
}
