package dev.bimorph.language.java.sources;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.names.ClassSource;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The classes of a running program. None of them is initialised. */
public final class ReflectedClasses implements ClassSource {
  private final List<ClassLoader> loaders;
  private final Map<Class<?>, ReflectedClass> classes = new HashMap<>();
  private final Map<JavaClass, ClassDeclaration> byName = new HashMap<>();
  private final Map<TypeVariable<?>, JavaType.Variable> variables = new HashMap<>();

  public ReflectedClasses(List<ClassLoader> loaders) {
    this.loaders = loaders;
  }

  @Override
  public @Nullable ClassDeclaration find(String packageName, String simpleName) {
    // Most names in a term are no classes, and a miss is slow. None of these has one in lower case.
    boolean isUsual =
        packageName.isEmpty()
            || packageName.startsWith("java")
            || packageName.equals("dev.bimorph");
    if (simpleName.isEmpty() || (isUsual && !Character.isUpperCase(simpleName.charAt(0)))) {
      return null;
    }
    for (ClassLoader loader : loaders) {
      try {
        return of(
            Class.forName(
                packageName.isEmpty() ? simpleName : packageName + "." + simpleName,
                false,
                loader));
      } catch (ClassNotFoundException | LinkageError notThere) {
        // Another loader may have it.
      }
    }
    return null;
  }

  /** A local record is a member of no class, so it is found only once it has been read. */
  @Override
  public @Nullable ClassDeclaration find(JavaClass name) {
    return byName.containsKey(name) ? byName.get(name) : ClassSource.super.find(name);
  }

  public ClassDeclaration of(Class<?> type) {
    ClassDeclaration described =
        classes.computeIfAbsent(type, key -> new ReflectedClass(this, type));
    byName.putIfAbsent(described.name(), described);
    return described;
  }

  /** The class that a description was read from, or null if it was not read by reflection. */
  public static @Nullable Class<?> classOf(ClassDeclaration described) {
    return described instanceof ReflectedClass reflected ? reflected.type() : null;
  }

  JavaType typeOf(Type type) {
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? new JavaType.ArrayOf(typeOf(plain.getComponentType()))
          : plain.isPrimitive()
              ? requireNonNull(JavaType.Primitive.named(plain.getName()))
              : new JavaType.Named(of(plain), List.of());
    } else if (type instanceof ParameterizedType applied) {
      return new JavaType.Named(
          of((Class<?>) applied.getRawType()), typesOf(applied.getActualTypeArguments()));
    } else if (type instanceof GenericArrayType array) {
      return new JavaType.ArrayOf(typeOf(array.getGenericComponentType()));
    } else if (type instanceof WildcardType wildcard) {
      Type upper = wildcard.getUpperBounds()[0];
      return new JavaType.Wildcard(
          upper.equals(Object.class) ? null : typeOf(upper),
          wildcard.getLowerBounds().length == 0 ? null : typeOf(wildcard.getLowerBounds()[0]));
    }
    return variable((TypeVariable<?>) type);
  }

  List<JavaType> typesOf(Type[] types) {
    return Arrays.stream(types).map(this::typeOf).toList();
  }

  /** It is known before its bounds are read, since those may lead back to it. */
  JavaType.Variable variable(TypeVariable<?> declared) {
    JavaType.Variable variable = variables.get(declared);
    if (variable == null) {
      variable = new JavaType.Variable(declared.getName());
      variables.put(declared, variable);
      variable.boundBy(typesOf(declared.getBounds()));
    }
    return variable;
  }
}
