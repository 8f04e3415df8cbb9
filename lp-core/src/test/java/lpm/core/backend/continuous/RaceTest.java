package lpm.core.backend.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.Consumer;
import lpm.core.RandomPrograms;
import lpm.core.Solver;
import lpm.core.backend.Monitor;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import org.junit.jupiter.api.Test;

/** The simplex is played by a loop that only counts work. */
class RaceTest {
  private static final long HEAD_START = 100_000;
  private static final long STRIDE = 1000;
  private static final LinearProgram PROGRAM =
      RandomPrograms.solvable(InteriorTest.random(3), 60, 90);

  private record Ending(long work, Optional<Solution> winner) {}

  @Test
  void aSlowSimplexLosesAtTheSameWorkOnAnyNumberOfThreads() {
    Ending alone = race(1, Long.MAX_VALUE);
    Solution answer = alone.winner.orElseThrow();
    assertThat(answer.objective()).isCloseTo(new Solver(PROGRAM).solve().objective(), within(1e-8));
    for (int threads = 2; threads <= 4; threads++) {
      Ending shared = race(threads, Long.MAX_VALUE);
      assertThat(shared.work).isEqualTo(alone.work);
      assertThat(shared.winner.orElseThrow().values()).containsExactly(answer.values());
    }
  }

  @Test
  void aSimplexThatEndsWithinItsAllowanceWins() {
    long lastSafe = race(1, Long.MAX_VALUE).work - STRIDE;
    assertThat(lastSafe).isGreaterThan(HEAD_START);
    assertThat(race(1, lastSafe)).isEqualTo(new Ending(lastSafe, Optional.empty()));
    assertThat(race(2, lastSafe)).isEqualTo(new Ending(lastSafe, Optional.empty()));
  }

  @Test
  void anEarlyRivalChangesNoEnding() {
    Ending late = race(2, Long.MAX_VALUE);
    assertThat(race(2, Long.MAX_VALUE, Race::startEarly).work).isEqualTo(late.work);
    assertThat(race(2, late.work - STRIDE, Race::startEarly).winner).isEmpty();
  }

  private static Ending race(int threads, long needed) {
    return race(threads, needed, race -> {});
  }

  private static Ending race(int threads, long needed, Consumer<Race> preparation) {
    SolverOptions options = SolverOptions.defaults().withThreads(threads);
    try (Race race =
        new Race(() -> PROGRAM, options, new Monitor(options), progress -> {}, HEAD_START)) {
      preparation.accept(race);
      Monitor simplex = race.monitor();
      while (!simplex.shouldStop() && simplex.work() < needed) {
        simplex.spend(STRIDE);
      }
      return new Ending(simplex.work(), race.winner());
    }
  }
}
