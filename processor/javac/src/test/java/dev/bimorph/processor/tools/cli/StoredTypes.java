package dev.bimorph.processor.tools.cli;

import dev.bimorph.Prelude;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads types from the API's own class files, as the command line does from a user's. */
public final class StoredTypes {
  private StoredTypes() {}

  /** The types of those of the prelude's fields that exist, in the order given. */
  public static Map<String, String> ofPrelude(List<String> fields) throws IOException {
    Map<String, String> types = new LinkedHashMap<>();
    String api = Prelude.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    try (UsersClasses classes = new UsersClasses(List.of(api))) {
      for (String field : fields) {
        classes
            .definition(Prelude.class.getName(), field)
            .ifPresent(found -> types.put(field, found.type()));
      }
    }
    return types;
  }
}
