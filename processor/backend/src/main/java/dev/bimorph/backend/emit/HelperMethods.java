package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.abi.JavaNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The classes that hold the static methods for conversions, and for the calls that no expression
 * can make.
 */
final class HelperMethods {
  private static final int CONSTANTS_PER_CALL = 40;

  /** A method, and the class that it stands in. */
  record Helper(ClassName home, String name) {}

  private final JavaFileWriter file;
  private final ClassLayout layout;
  private final JavaNames names = new JavaNames(Set.of());
  private final Map<String, Helper> byPurpose = new HashMap<>();
  private final Map<String, TypeSpec.Builder> classes = new LinkedHashMap<>();
  private @Nullable ClassName current;
  private int constants;

  HelperMethods(JavaFileWriter file, ClassLayout layout) {
    this.file = file;
    this.layout = layout;
  }

  /**
   * The method for a purpose. A new one is known before {@code writer} gives it a signature and a
   * body, since it may call itself.
   *
   * @param calls how many of Java's methods it will call
   */
  Helper get(
      String purpose,
      String preferredName,
      int calls,
      BiConsumer<MethodSpec.Builder, Statements> writer) {
    Helper helper = byPurpose.get(purpose);
    if (helper != null) {
      return helper;
    }
    constants += CONSTANTS_PER_CALL * calls;
    if (current == null || constants > ClassLayout.CONSTANTS_PER_CLASS) {
      constants = CONSTANTS_PER_CALL * calls;
      current = file.name(layout.nested("Convert"));
      classes.put(
          current.simpleName(),
          TypeSpec.classBuilder(current)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL));
    }
    helper = new Helper(current, names.fresh(preferredName));
    byPurpose.put(purpose, helper);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(helper.name()).addModifiers(Modifier.STATIC);
    Statements body = new Statements();
    writer.accept(method, body);
    requireNonNull(classes.get(helper.home().simpleName())).addMethod(body.asBodyOf(method));
    return helper;
  }

  void addTo(TypeSpec.Builder implementation) {
    classes.values().forEach(type -> implementation.addType(type.build()));
  }
}
