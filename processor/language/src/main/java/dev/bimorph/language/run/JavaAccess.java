package dev.bimorph.language.run;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a run gets at Java's classes: by reflection on a JVM, and through a table in a browser. */
public interface JavaAccess {
  /** A method, a constructor or the reading of a field. */
  @FunctionalInterface
  interface Call {
    /** A receiver comes first. A method without a result gives null. */
    Object with(Object[] operands) throws Exception;
  }

  /** A method or a constructor, or null if it cannot be called here. */
  @Nullable Call member(MemberDeclaration member);

  /** Null if it cannot be read here. */
  @Nullable Call field(ClassDeclaration declarer, String name);

  /** Null if it does not exist here. */
  @Nullable Class<?> classOf(ClassDeclaration type);

  /** An object of a functional interface, whose method hands its arguments to {@code body}. */
  Object implement(Class<?> type, Function<Object[], Object> body);

  /** Null unless the value is a record whose components can be read. */
  @Nullable List<?> componentsOf(Object value);

  /** The erased types of a member's parameters, each as {@link Class#getTypeName} writes it. */
  static List<String> parametersOf(MemberDeclaration member) {
    return member.asDeclared().stream().map(JavaAccess::erasureOf).toList();
  }

  private static String erasureOf(JavaType type) {
    if (type instanceof JavaType.Variable variable) {
      return variable.bounds().isEmpty() ? "java.lang.Object" : erasureOf(variable.bounds().get(0));
    } else if (type instanceof JavaType.ArrayOf array) {
      return erasureOf(array.element()) + "[]";
    }
    return type instanceof JavaType.Named named
        ? named.declaration().name().binaryName()
        : type.toString();
  }
}
