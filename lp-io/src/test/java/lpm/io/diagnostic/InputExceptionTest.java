package lpm.io.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

class InputExceptionTest {
  @Test
  void stillTellsItsCauseInAnotherProcess() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var sent = new ObjectOutputStream(bytes)) {
      sent.writeObject(new InputException(Place.ofFile("a.lp"), "the file is empty"));
    }
    try (var received = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((InputException) received.readObject()).diagnostics())
          .extracting(Diagnostic::message)
          .containsExactly("a.lp: error: the file is empty");
    }
  }
}
