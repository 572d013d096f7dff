package dev.bimorph.backend.emit;

import java.lang.String;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.bimorph.backend.abi.JavaNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The classes that hold the static methods for conversions, and for the calls that no expression
 * can make.
 */
final class Helpers {
  private static final int CONSTANTS_PER_CALL = 40;

  /** A method, and the class that it stands in. */
  record Helper(ClassName home, String name) {}

  private final JavaFileWriter file;
  private final Layout layout;
  private final JavaNames names = new JavaNames(Set.of());
  private final Map<String, Helper> byPurpose = new HashMap<>();
  private final Map<String, Statements> classes = new LinkedHashMap<>();
  private @Nullable ClassName current;
  private int constants;

  Helpers(JavaFileWriter file, Layout layout) {
    this.file = file;
    this.layout = layout;
  }

  /**
   * The method for a purpose. A new one is known before {@code body} writes it, since it may call
   * itself.
   *
   * @param calls how many of Java's methods it will call
   */
  Helper get(String purpose, String wish, int calls, Consumer<MethodText> body) {
    Helper helper = byPurpose.get(purpose);
    if (helper != null) {
      return helper;
    }
    constants += CONSTANTS_PER_CALL * calls;
    if (current == null || constants > Layout.CONSTANTS_PER_CLASS) {
      constants = CONSTANTS_PER_CALL * calls;
      current = file.name(layout.nested("Convert"));
      classes.put(current.simpleName(), new Statements());
    }
    helper = new Helper(current, names.fresh(wish));
    byPurpose.put(purpose, helper);
    MethodText method = new MethodText("static", helper.name());
    body.accept(method);
    method.addTo(requireNonNull(classes.get(helper.home().simpleName())));
    return helper;
  }

  void addTo(Statements implementation) {
    classes.forEach(
        (name, methods) ->
            implementation
                .verbatim("")
                .open("private static final class $L", name)
                .add(methods)
                .close());
  }
}
