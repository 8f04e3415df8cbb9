package lpm.cli.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lpm.io.source.Diagnostic;
import lpm.io.source.FileFailures;
import lpm.io.source.InputException;
import lpm.io.source.Place;
import org.jspecify.annotations.Nullable;

/**
 * Refuses, before any work is done, an output that cannot be written, or that would replace an
 * input or another output.
 */
public final class OutputGuard {
  private final List<Path> inputs;
  private final List<Path> outputs = new ArrayList<>();

  /** Guards these files and folders. */
  public OutputGuard(List<Path> inputs) {
    this.inputs = new ArrayList<>(inputs);
  }

  /** Guards more files, such as those that a model turns out to include. */
  public void protect(List<Path> more) throws IOException {
    for (Path output : outputs) {
      requireNotAmong(more, output);
    }
    inputs.addAll(more);
  }

  /** Claims a path for writing. Null, an option that was not given, is always fine. */
  public OutputGuard claim(@Nullable Path output) throws IOException {
    if (output == null || isStream(output)) {
      return this;
    }
    requireNotAmong(inputs, output);
    for (Path earlier : outputs) {
      if (isSame(earlier, output)) {
        throw refusal(output, "two outputs have this name");
      }
    }
    requireWritable(output);
    outputs.add(output);
    return this;
  }

  private static void requireNotAmong(List<Path> inputs, Path output) throws IOException {
    for (Path input : inputs) {
      if (isSame(input, output) || isTableIn(input, output)) {
        throw refusal(output, "this is also an input, and writing would destroy it");
      }
    }
  }

  /** Better now than after a solve of an hour. Folders that are missing will be made. */
  private static void requireWritable(Path output) throws IOException {
    Path nearest = output.toAbsolutePath();
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.exists(output) && !Files.isDirectory(nearest)) {
      throw FileFailures.cannotWrite(output, new NotDirectoryException(nearest.toString()));
    }
    if (!Files.isWritable(nearest)) {
      throw FileFailures.cannotWrite(output, new AccessDeniedException(nearest.toString()));
    }
  }

  private static boolean isStream(Path path) {
    return path.toString().equals("-")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  private static boolean isTableIn(Path folder, Path file) throws IOException {
    Path parent = file.toAbsolutePath().getParent();
    return parent != null
        && file.toString().endsWith(".csv")
        && Files.exists(file)
        && isSame(folder, parent);
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isSameFile(one, other);
    }
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private static InputException refusal(Path output, String message) {
    return new InputException(
        Diagnostic.error(Place.ofFile(output.toString()), message)
            .withHelp("choose another name for the output"));
  }
}
