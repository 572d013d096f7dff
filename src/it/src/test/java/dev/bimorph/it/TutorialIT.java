package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial from an empty folder: it writes each file, and runs each command. */
class TutorialIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w+) ?(\\w*) ?(\\S*)\n(.*?)^```$");

  @Test
  void everyStepDoesWhatThePageSays(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    String log = "";
    int commands = 0;
    for (MatchResult block :
        BLOCK
            .matcher(Files.readString(Project.ROOT.resolve("docs/tutorial.md")))
            .results()
            .toList()) {
      Path file = folder.resolve(block.group(3));
      String text = block.group(4);
      if (block.group(2).equals("file")) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
      } else if (block.group(2).equals("line")) {
        project.edit(block.group(3), text.replaceFirst("(?s) permits.*", " {}\n"), text);
      } else if (block.group(1).equals("sh")) {
        Project.Run run = project.maven(Project.JDK, text.strip().substring("mvn ".length()));
        log = block.group(2).equals("fails") ? run.failed() : run.succeeded();
        commands++;
      } else {
        for (String line : text.lines().toList()) {
          assertThat(log).contains(line);
        }
      }
    }
    assertThat(commands).isEqualTo(5);
  }
}
