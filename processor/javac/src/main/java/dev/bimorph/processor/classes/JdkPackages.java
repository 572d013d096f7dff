package dev.bimorph.processor.classes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.List;
import java.util.stream.Stream;

/** Lists the JDK's packages from its own image, since ecj shows them as empty. */
final class JdkPackages {
  private JdkPackages() {}

  /** Those of the running JDK. The release that is compiled for may lack some. */
  static List<String> topLevelNamesIn(String name) {
    String folder = name.replace('.', '/') + "/";
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      if (module.descriptor().packages().contains(name)) {
        try (ModuleReader reader = module.open();
            Stream<String> files = reader.list()) {
          return files
              .filter(file -> file.startsWith(folder) && file.endsWith(".class"))
              .map(file -> file.substring(folder.length(), file.length() - ".class".length()))
              .filter(simple -> simple.chars().allMatch(Character::isLetterOrDigit))
              .toList();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return List.of();
  }
}
