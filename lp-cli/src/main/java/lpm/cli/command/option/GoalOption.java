package lpm.cli.command.option;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --objective}. */
public final class GoalOption {
  @Option(
      names = "--objective",
      paramLabel = "GOALS",
      description =
          "Optimise this objective, or several in rank, each with any slack: emissions:5%%,cost.")
  private List<String> goals = new ArrayList<>();

  public GoalNames names() {
    return GoalNames.parse(goals);
  }
}
