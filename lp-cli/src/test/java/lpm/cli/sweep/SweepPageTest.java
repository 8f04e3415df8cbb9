package lpm.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.Json;
import lpm.cli.Lpm;
import lpm.cli.render.html.Browser;
import lpm.cli.render.html.PageReading;
import org.junit.jupiter.api.Test;

class SweepPageTest extends PageReading {
  /** Cheap supply ends at {@code cheap}, and dear supply 4 later. */
  private static final String SUPPLY =
      """
      param demand default 1; param cheap default 3.5;
      var base >= 0, <= cheap; var peak >= 0, <= 4;
      minimize cost: 2 * base + 5 * peak;
      s.t. met: base + peak >= demand;
      """;

  @Test
  void marksFailedCasesAndDoesNotJoinThem() throws Exception {
    open("sweep", model(SUPPLY), "--vary", "demand=6:9:1");
    Json chart = browser.chart("#results");
    assertThat(chart.list("cost").toString())
        .isEqualTo("[[6.0, 19.5], [7.0, 24.5], [8.0, null], [9.0, null]]");
    assertThat(chart.list("infeasible")).containsExactly(List.of(8.0, 0.0), List.of(9.0, 0.0));
  }

  @Test
  void aCaseThatStoppedAtALimitIsNotOnTheLine() throws Exception {
    Path model = model(SUPPLY);
    Path rows = folder.resolve("rows.csv");
    Lpm.run("sweep", model, "--vary", "demand=1:3:1", "-o", rows);
    Files.writeString(rows, Files.readString(rows).replace("3,3,optimal", "3,3,limit"));
    open("sweep", model, "--vary", "demand=1:3:1", "-o", rows, "--resume");
    Json chart = browser.chart("#results");
    assertThat(chart.list("cost").get(2)).hasToString("[3.0, null]");
    assertThat(chart.list("limit, not proved optimal")).hasSize(1);
  }

  @Test
  void showsSlopesAndFindsABreakpointBetweenTwoCases() throws Exception {
    open("sweep", model(SUPPLY), "--vary", "demand=0:7:1");
    assertThat(browser.texts(".slopes td.key")).containsExactly("2", "3.5", "5");
    assertThat(browser.texts(".slopes td:last-child")).containsExactly("", "about 3.5", "");
    assertThat(browser.chart("#results").list("breakpoint")).containsExactly(List.of(3.5, 7.0));
    open("sweep", model(SUPPLY), "--vary", "demand=0:7:0.1");
    assertThat(browser.texts(".slopes td"))
        .containsExactly("0", "3.5", "2", "3.5", "3.5", "7", "5", "");
  }

  @Test
  void manyCasesKeepTheirTooltipsAndAreAllInTheTable() throws Exception {
    open("sweep", model(SUPPLY), "--vary", "demand=0:2.1:0.001");
    browser.press("canvas", "ArrowRight");
    browser.press("canvas", "ArrowRight");
    assertThat(browser.texts(".chart output"))
        .containsExactly("demand: 0.001, cost: 0.002, case 2, slope to the next case: 2");
    assertThat(browser.texts(".pager output")).containsExactly("1–10 of 2,101");
    browser.click("#cases th.key button");
    assertThat(browser.texts("#cases td.key")).startsWith("4.2", "4.198");
  }

  @Test
  void theFiltersChooseTheRowsAndTheLines() throws Exception {
    open("sweep", model(SUPPLY), "--vary", "cheap=1,3", "--vary", "demand=1:6:1", "--show", "peak");
    assertThat(browser.chart("#results").keys()).contains("cheap = 1", "cheap = 3", "infeasible");
    browser.set("#cases", "status", "infeasible");
    assertThat(browser.texts("#cases td.name")).containsExactly("1", "6", "infeasible");
    browser.set("#cases", "status", "All");
    browser.set("#cases", "cheap", "3");
    browser.set("#results", "Result", "peak");
    assertThat(browser.chart("#results").list("cheap = 3")).endsWith(List.of(6.0, 3.0));
  }

  @Test
  void namedScenariosFitAPhoneAndStayText() throws Exception {
    String hostile = "<img src=x onerror=window.hacked=1>";
    String table = "name,demand,cheap\n" + hostile + ",2,1\nthe cold winter of 1963,5,2\n";
    Path scenarios = Files.writeString(folder.resolve("cases.csv"), table);
    browser.screen(Browser.PHONE);
    open("sweep", model(SUPPLY), "--scenarios", scenarios, "--relax");
    assertThat(browser.texts(".settings span")).contains("cases.csv");
    assertThat(browser.texts(".badge")).containsExactly("relaxation");
    assertThat(browser.texts("#cases td")).contains(hostile);
    assertThat(browser.showsWhole("#cases td.key")).isTrue();
    browser.press("canvas", "ArrowRight");
    assertThat(browser.texts(".chart output").get(0)).startsWith("name: " + hostile);
  }
}
