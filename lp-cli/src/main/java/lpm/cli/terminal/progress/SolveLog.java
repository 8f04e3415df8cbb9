package lpm.cli.terminal.progress;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import lpm.cli.render.plain.NumberText;
import lpm.cli.render.plain.TextTable;
import lpm.cli.terminal.Terminal;
import lpm.core.model.Progress;
import org.jspecify.annotations.Nullable;

/** The log of a long solve: a line each second for a person, and each five for a file. */
public final class SolveLog implements Consumer<Progress> {
  private static final int[] WIDTHS = {8, 12, 18, 18, 10};

  private final PrintWriter err;
  private final boolean branches;
  private final double interval;
  private double due;
  private boolean started;
  private @Nullable Progress unlogged;

  /** Starts a log that stays silent if the solve is quick. */
  public SolveLog(Terminal terminal, boolean branches) {
    this.err = terminal.err();
    this.branches = branches;
    this.interval = terminal.errIsScreen() ? 1 : 5;
    this.due = interval;
  }

  /** Shows the log of another solver, in place of this one. */
  public static Consumer<String> relayTo(Terminal terminal) {
    return line -> terminal.err().println(TextTable.printable(line.replace('\t', ' ')));
  }

  @Override
  public void accept(Progress progress) {
    unlogged = progress;
    if (progress.seconds() >= due) {
      due = (Math.floor(progress.seconds() / interval) + 1) * interval;
      flush();
    }
  }

  /** Logs the latest progress now, as befits a solve that was cut short. */
  public void flush() {
    Progress progress = unlogged;
    if (progress == null) {
      return;
    }
    unlogged = null;
    if (!started) {
      started = true;
      print(
          branches
              ? List.of("Seconds", "Nodes", "Incumbent", "Bound", "Gap")
              : List.of("Seconds", "Iterations", "Objective", "Infeasibility"));
    }
    String seconds = NumberText.count((long) progress.seconds());
    String objective = known(progress.objective());
    if (branches) {
      String gap = Double.isFinite(progress.gap()) ? NumberText.percent(progress.gap()) : "-";
      String nodes = NumberText.count(progress.nodes());
      print(List.of(seconds, nodes, objective, known(progress.bound()), gap));
    } else {
      String infeasibility = NumberText.of(progress.infeasibility(), 3);
      print(List.of(seconds, NumberText.count(progress.iterations()), objective, infeasibility));
    }
  }

  private void print(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < cells.size(); at++) {
      line.append(" ".repeat(Math.max(1, WIDTHS[at] - cells.get(at).length())));
      line.append(cells.get(at));
    }
    err.println(line);
  }

  private static String known(double number) {
    return Double.isFinite(number) ? NumberText.of(number) : "-";
  }
}
