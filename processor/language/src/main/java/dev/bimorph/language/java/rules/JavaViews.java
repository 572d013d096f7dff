package dev.bimorph.language.java.rules;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A term's types as Java would see them. */
public final class JavaViews {
  /** No signature looks deeper, and a type may be endless. */
  public static final int DEPTH = 6;

  private final JavaClasses java;
  private final boolean variablesAreUnknown;
  private final Map<Type, JavaType> variables = new HashMap<>();

  private JavaViews(JavaClasses java, boolean variablesAreUnknown) {
    this.java = java;
    this.variablesAreUnknown = variablesAreUnknown;
  }

  /** An argument, whose variables inference may yet fill in. A scalar is a primitive. */
  public static JavaType ofArgument(JavaClasses java, Type type) {
    return KnownClasses.unboxed(new JavaViews(java, true).of(type, DEPTH));
  }

  /**
   * An argument that comes straight from a member with this declared result, or from the term if
   * that is null. Javac sees a box or an array there, where the term sees a scalar or a list:
   * {@code xs.remove(Integer.valueOf(1))} removes an element, and {@code
   * String.valueOf(s.toCharArray())} is {@code s}.
   */
  public static JavaType ofResult(JavaClasses java, Type type, @Nullable JavaType declared) {
    JavaType view = new JavaViews(java, true).of(type, DEPTH);
    return declared == null ? KnownClasses.unboxed(view) : asDeclared(view, declared);
  }

  private static JavaType asDeclared(JavaType view, JavaType declared) {
    if (declared instanceof JavaType.ArrayOf array && view.is("java.util.List")) {
      return new JavaType.ArrayOf(asDeclared(view.parts().get(0), array.element()));
    }
    return declared instanceof JavaType.Primitive ? KnownClasses.unboxed(view) : view;
  }

  /** Whether values of the type can be compared with each other. */
  public static boolean isComparable(JavaClasses java, Type type) {
    JavaType view = new JavaViews(java, false).of(type, DEPTH);
    return view instanceof JavaType.Named
        && Subtyping.plain()
            .isSubtype(
                view,
                new JavaType.Named(
                    KnownClasses.named(java, Comparable.class),
                    List.of(new JavaType.Wildcard(null, view))));
  }

  /**
   * The first variable of a type's class whose bound its argument breaks; null if Java can write
   * the type.
   */
  public static JavaType.@Nullable Variable brokenBound(JavaClasses java, Type type) {
    ClassDeclaration declaration = KnownClasses.behind(java, type.head());
    if (declaration == null
        || declaration.parameters().stream().allMatch(each -> each.bounds().isEmpty())) {
      return null;
    }
    JavaType.Named written = (JavaType.Named) new JavaViews(java, false).of(type, DEPTH);
    Map<JavaType.Variable, JavaType> arguments = Supertypes.capture(written).substitution();
    for (int i = 0; i < written.arguments().size(); i++) {
      JavaType.Variable variable = declaration.parameters().get(i);
      for (JavaType bound : variable.bounds()) {
        if (!fits(written.arguments().get(i), bound.substitute(arguments))) {
          return variable;
        }
      }
    }
    return null;
  }

  /** A wildcard only has to overlap the bound. */
  private static boolean fits(JavaType argument, JavaType bound) {
    if (!(argument instanceof JavaType.Wildcard wildcard)) {
      return Subtyping.plain().isSubtype(argument, bound);
    }
    return !(wildcard.bound() instanceof JavaType.Named own
            && bound instanceof JavaType.Named declared)
        || Supertypes.isSubclass(own.declaration(), declared.declaration())
        || (wildcard.upper() != null
            && Supertypes.isSubclass(declared.declaration(), own.declaration()));
  }

  /**
   * A class at the arguments that a constructor gives it, each made by {@code part} from its index.
   */
  public static JavaType.Named applied(
      ClassDeclaration declaration, Head head, int parts, IntFunction<JavaType> part) {
    List<JavaType> arguments = new ArrayList<>();
    int next = 0;
    for (TypeArgument given : head.arguments(parts)) {
      arguments.add(
          JavaType.argument(
              given, given == TypeArgument.ANY ? JavaType.Unknown.TYPE : part.apply(next++)));
    }
    return new JavaType.Named(declaration, arguments);
  }

  private JavaType of(Type type, int depth) {
    if (depth == 0 || (variablesAreUnknown && type.is(Head.VARIABLE))) {
      return JavaType.Unknown.TYPE;
    }
    ClassDeclaration declaration = KnownClasses.behind(java, type.head());
    return declaration == null
        ? variables.computeIfAbsent(type, key -> new JavaType.Variable("a"))
        : applied(declaration, type.head(), type.parts().size(), i -> of(type.part(i), depth - 1));
  }
}
