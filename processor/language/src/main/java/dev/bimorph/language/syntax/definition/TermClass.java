package dev.bimorph.language.syntax.definition;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import java.util.List;

/** A class with definitions, which gets one generated interface. */
public record TermClass(
    JavaClass source, String interfaceName, Span span, List<Definition> definitions) {
  public static String defaultInterfaceName(JavaClass source) {
    return "Typed" + String.join("_", source.simpleNames());
  }

  /** Later builds find a class's stored signatures by this name, so it can never change. */
  public static String implementationName(String interfaceName) {
    return interfaceName + "Impl";
  }

  public JavaClass typedInterface() {
    return new JavaClass(source.packageName(), List.of(interfaceName), false, true);
  }

  public JavaClass implementation() {
    return new JavaClass(
        source.packageName(), List.of(implementationName(interfaceName)), true, true);
  }

  /** The class that other classes' terms call. Later builds find it by its name. */
  public JavaClass code() {
    return nested(codeName(interfaceName));
  }

  public static String codeName(String interfaceName) {
    return interfaceName + "Code";
  }

  /** A class inside the implementation. */
  public JavaClass nested(String name) {
    return new JavaClass(
        source.packageName(), List.of(implementationName(interfaceName), name), true, true);
  }
}
