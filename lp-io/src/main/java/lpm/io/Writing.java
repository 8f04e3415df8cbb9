package lpm.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lpm.core.model.LinearProgram;
import lpm.core.model.Sense;
import lpm.io.lp.LpWriter;
import lpm.io.mps.MpsWriter;
import lpm.io.source.AtomicFile;
import lpm.io.source.Diagnostic;
import lpm.io.source.Place;
import lpm.io.text.Output;
import lpm.io.text.Workers;
import lpm.io.write.FileNames;
import lpm.io.write.Job;

/** The writing of one matrix file, with its name map and its warnings. */
record Writing(LinearProgram program, Format format, WriteSettings settings, String file) {
  void writeTo(OutputStream stream) throws IOException {
    Workers workers = new Workers(settings.threads);
    Output output = new Output(stream, workers);
    Job job = new Job(output, workers, settings.dialect.needs(), this::warn);
    try {
      FileNames names =
          format == Format.LP
              ? LpWriter.write(program, job)
              : MpsWriter.write(program, job, format == Format.FIXED_MPS);
      output.flush();
      names.describe(settings.tellsEveryRename || format == Format.FIXED_MPS, this::warn);
      if (settings.nameMap != null) {
        AtomicFile.write(settings.nameMap, map -> names.writeMap(map, workers));
      }
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
    if (settings.dialect == Dialect.DEFAULT) {
      warnOfMisreadings();
    }
  }

  private void warnOfMisreadings() {
    List<String> misreadings = new ArrayList<>();
    if (format != Format.LP && program.sense() == Sense.MAXIMIZE) {
      misreadings.add("cbc would minimise this file and glpsol would refuse its OBJSENSE");
    }
    if (program.objectiveConstant() != 0) {
      misreadings.add(
          format == Format.LP
              ? "cbc may drop the objective's constant and glpsol would refuse it"
              : "glpsol would flip the sign of the objective's constant");
    }
    if (!misreadings.isEmpty()) {
      warn(String.join("; ", misreadings) + " (use --for cbc, glpk or any)");
    }
  }

  private void warn(String message) {
    settings.warnings.accept(Diagnostic.warning(Place.ofFile(file), message));
  }
}
