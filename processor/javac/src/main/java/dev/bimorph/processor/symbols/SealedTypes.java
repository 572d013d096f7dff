package dev.bimorph.processor.symbols;

import dev.bimorph.Unit;
import dev.bimorph.language.interop.Variant;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.vocabulary.Builtin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Sealed interfaces as data types, whose constructors are their records and enum constants. */
public final class SealedTypes {
  private final Symbols symbols;

  public SealedTypes(Symbols symbols) {
    this.symbols = symbols;
  }

  public static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  public static boolean isData(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        || type.getKind() == ElementKind.ENUM
        || isSealedInterface(type);
  }

  /** The sealed interfaces above a data type that have none above them; or the type itself. */
  public List<DeclaredType> topmost(DeclaredType type) {
    Map<Element, DeclaredType> tops = new LinkedHashMap<>();
    if (isData(Symbols.elementOf(type))) {
      for (TypeMirror supertype : symbols.types.directSupertypes(type)) {
        if (supertype.getKind() == TypeKind.DECLARED
            && isSealedInterface(Symbols.elementOf(supertype))) {
          topmost((DeclaredType) supertype).forEach(top -> tops.put(top.asElement(), top));
        }
      }
    }
    return tops.isEmpty() ? List.of(type) : List.copyOf(tops.values());
  }

  /** The records, enums and other classes under a type, sorted, since javac's order varies. */
  public List<TypeElement> leaves(TypeElement type) {
    if (!isSealedInterface(type)) {
      return List.of(type);
    }
    return type.getPermittedSubclasses().stream()
        .filter(permitted -> permitted.getKind() == TypeKind.DECLARED)
        .flatMap(permitted -> leaves(Symbols.elementOf(permitted)).stream())
        .distinct()
        .sorted(Comparator.comparing(leaf -> leaf.getQualifiedName().toString()))
        .toList();
  }

  /**
   * Every form that a value can have. A class that is no record or enum is matched only by {@code
   * _}.
   */
  public List<Variant> family(TypeElement top) {
    List<Variant> family = new ArrayList<>();
    for (TypeElement leaf : leaves(top)) {
      if (leaf.getKind() == ElementKind.ENUM) {
        leaf.getEnclosedElements().stream()
            .filter(e -> e.getKind() == ElementKind.ENUM_CONSTANT)
            .forEach(e -> family.add(variantOf(e)));
      } else {
        family.add(
            leaf.getKind() == ElementKind.RECORD ? variantOf(leaf) : new Variant(leaf, "_", 0));
      }
    }
    return family;
  }

  /** A record or an enum constant. Our own are the same forms as the notation's patterns. */
  public Variant variantOf(Element form) {
    if (form instanceof TypeElement record) {
      String qualified = record.getQualifiedName().toString();
      Object key =
          switch (qualified) {
            case "dev.bimorph.Pair" -> Builtin.PAIR;
            case "dev.bimorph.Either.Left" -> Builtin.INL;
            case "dev.bimorph.Either.Right" -> Builtin.INR;
            default -> qualified;
          };
      return new Variant(
          key, symbols.classOf(record).nestedName(), record.getRecordComponents().size());
    }
    JavaClass owner = symbols.classOf(Symbols.ownerOf(form));
    String name = owner.nestedName() + "." + form.getSimpleName();
    return new Variant(
        owner.qualifiedName().equals("dev.bimorph.Unit")
            ? Unit.UNIT
            : owner.packageName() + ":" + name,
        name,
        0);
  }
}
