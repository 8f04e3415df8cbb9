package lpm.cli.command;

import static lpm.cli.command.option.Usage.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lpm.cli.command.option.ModelFlags;
import lpm.cli.command.option.SweepOutputs;
import lpm.cli.command.option.Usage;
import lpm.cli.sweep.CaseModels;
import lpm.cli.sweep.Dimension;
import lpm.cli.sweep.ScenarioFolder;
import lpm.cli.sweep.Scenarios;
import lpm.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The cases that {@code --vary}, {@code --scenarios} and {@code --shard} ask a sweep for. */
record CaseChoice(List<String> vary, @Nullable Path scenarioFile, String shard) {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
  private static final Pattern LABEL = Pattern.compile("(?i)name|label|scenario|note|description");

  ScenarioFolder readFolder(SweepOutputs outputs) throws IOException {
    if (scenarioFile == null || !Files.isDirectory(scenarioFile)) {
      return ScenarioFolder.NONE;
    }
    outputs.requireOutside(scenarioFile);
    return ScenarioFolder.read(scenarioFile);
  }

  Scenarios readScenarios(ScenarioFolder folder, ModelFlags flags, Terminal terminal)
      throws IOException {
    List<Dimension> dimensions = new ArrayList<>();
    if (!folder.isEmpty()) {
      dimensions.add(folder.dimension());
    } else if (scenarioFile != null) {
      dimensions.add(Dimension.read(scenarioFile, flags.encoding(), terminal::report));
    }
    for (String option : vary) {
      Map.Entry<String, String> parts = Usage.splitAssignment("--vary", option);
      dimensions.add(Dimension.of(parts.getKey(), parts.getValue()));
    }
    Scenarios scenarios = new Scenarios(dimensions);
    List<String> names = scenarios.names();
    for (String name : names) {
      require(names.indexOf(name) == names.lastIndexOf(name), "`" + name + "` is varied twice");
    }
    return scenarios;
  }

  List<Integer> shardOf(List<Integer> cases) {
    Matcher parts = SHARD.matcher(shard);
    require(parts.matches(), "--shard needs I/N, such as 2/8, not `" + shard + "`");
    int part = Integer.parseInt(parts.group(1));
    int count = Integer.parseInt(parts.group(2));
    require(
        part >= 1 && part <= count, "--shard I/N counts I from 1 to N, so " + shard + " is none");
    return Scenarios.stretch(cases, part - 1, count);
  }

  /** The inputs that only name a case, and set no parameter. */
  List<String> labels(Scenarios scenarios, CaseModels models) {
    return scenarioFile == null
        ? List.of()
        : scenarios.dimensions().get(0).names().stream()
            .filter(name -> LABEL.matcher(name).matches())
            .filter(name -> !models.folder().isEmpty() || !models.base().hasParameter(name))
            .toList();
  }
}
