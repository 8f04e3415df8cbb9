package lpm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({"1.8.0_392, 4", "9, 4", "11.0.21, 4", "16, 4", "17.0.9, 0", "19, 0", "25-ea, 0"})
  void aJavaThatIsTooOldIsAFaultAndNotAnAnswer(String version, int exit) throws Exception {
    Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    ProcessBuilder launcher =
        new ProcessBuilder("sh", Lpm.ROOT.resolve("lp-cli/src/main/dist/bin/lpm").toString());
    launcher.environment().put("JAVA_HOME", home.toString());
    launcher.environment().put("LPM_CACHE", home.toString());
    launcher.environment().put("LPM_JAR", Files.createFile(home.resolve("lpm.jar")).toString());
    Process process = launcher.start();
    String printed = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(exit);
    assertThat(printed.contains("too old")).isEqualTo(exit != 0);
  }
}
