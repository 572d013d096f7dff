package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ErasedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.WeakHashMap;

/** Names classes for one generated file, and writes it so that no name is taken for another. */
final class JavaFileWriter {
  /** JavaPoet validates each name anew, with a pattern. */
  private static final Map<JavaClass, ClassName> NAMES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final String packageName;

  /** An import with one of these simple names would hide a class of the user's package. */
  private final Set<String> neighbours = new TreeSet<>();

  JavaFileWriter(String packageName) {
    this.packageName = packageName;
  }

  ClassName name(JavaClass type) {
    if (type.packageName().equals(packageName)) {
      neighbours.add(type.simpleNames().get(0));
    }
    return className(type);
  }

  /** For a class that has been {@linkplain #name named} before. */
  static ClassName className(JavaClass type) {
    return NAMES.computeIfAbsent(type, JavaFileWriter::validated);
  }

  private static ClassName validated(JavaClass type) {
    List<String> names = type.simpleNames();
    return ClassName.get(
        type.packageName(), names.get(0), names.subList(1, names.size()).toArray(new String[0]));
  }

  TypeName name(ErasedType type) {
    JavaClass javaClass = type.javaClass();
    TypeName element = javaClass != null ? name(javaClass) : primitive(type.keyword());
    for (int i = 0; i < type.dimensions(); i++) {
      element = ArrayTypeName.of(element);
    }
    return element;
  }

  /** A class at some arguments, the first of which may belong to the classes around it. */
  TypeName name(JavaClass type, List<TypeName> arguments) {
    List<Integer> outer = type.outerVariables();
    if (arguments.isEmpty()) {
      return name(type);
    }
    ParameterizedTypeName applied = null;
    int first = type.simpleNames().size() - 1 - outer.size();
    for (int level = 0, used = 0; level <= outer.size(); level++) {
      List<TypeName> own =
          arguments.subList(
              used, level < outer.size() ? used + outer.get(level) : arguments.size());
      used += own.size();
      if (applied != null) {
        applied = applied.nestedClass(type.simpleNames().get(first + level), own);
      } else if (!own.isEmpty()) {
        JavaClass generic =
            new JavaClass(
                type.packageName(), type.simpleNames().subList(0, first + level + 1), false, false);
        applied = ParameterizedTypeName.get(name(generic), own.toArray(TypeName[]::new));
      }
    }
    return requireNonNull(applied);
  }

  static TypeName primitive(String keyword) {
    return switch (keyword) {
      case "int" -> TypeName.INT;
      case "boolean" -> TypeName.BOOLEAN;
      case "long" -> TypeName.LONG;
      case "double" -> TypeName.DOUBLE;
      case "char" -> TypeName.CHAR;
      case "float" -> TypeName.FLOAT;
      case "short" -> TypeName.SHORT;
      case "byte" -> TypeName.BYTE;
      default -> TypeName.VOID;
    };
  }

  /** Lint that the user could not suppress, in code that is theirs only by derivation. */
  static AnnotationSpec suppressing(String... warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(RuntimeNames.SUPPRESS_WARNINGS);
    StringJoiner names = new StringJoiner("\", \"", "{\"", "\"}");
    Arrays.stream(warnings).forEach(names::add);
    return annotation.addMember("value", "$L", names.toString()).build();
  }

  /** The lines of the file, in ASCII: the {@code Filer} silently spoils what its encoding lacks. */
  List<String> lines(TypeSpec.Builder type, JavaClass source) {
    TypeSpec spec = type.alwaysQualify(neighbours.toArray(new String[0])).build();
    JavaFile file =
        JavaFile.builder(packageName, spec)
            .addFileComment("$L", GeneratedFile.header(source))
            .build();
    List<String> lines = new ArrayList<>();
    Escapes.toAscii(file.toString()).lines().forEach(line -> lines.addAll(LineBreaks.of(line)));
    return lines;
  }
}
