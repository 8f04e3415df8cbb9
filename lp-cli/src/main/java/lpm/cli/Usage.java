package lpm.cli;

import java.util.List;
import lpm.io.source.Diagnostic;
import lpm.io.source.Place;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a mistake on the command line like any other error. */
final class Usage {
  private Usage() {}

  static Diagnostic describe(ParameterException mistake) {
    String message = String.valueOf(mistake.getMessage());
    Diagnostic error =
        Diagnostic.error(
            Place.NOWHERE, Character.toLowerCase(message.charAt(0)) + message.substring(1));
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      List<String> near = unmatched.getSuggestions();
      if (!near.isEmpty()) {
        error = error.withHelp("did you mean " + String.join(" or ", near) + "?");
      }
    }
    return error.withHelp(
        "see `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`");
  }
}
