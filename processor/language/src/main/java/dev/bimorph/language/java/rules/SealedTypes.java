package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sealed interfaces as data types, whose constructors are their records and enum constants. */
public final class SealedTypes {
  private SealedTypes() {}

  /** The sealed interfaces above a data type that have none above them; or the type itself. */
  public static List<JavaType.Named> topmost(JavaType.Named type) {
    Map<ClassDeclaration, JavaType.Named> tops = new LinkedHashMap<>();
    if (type.declaration().isData()) {
      for (JavaType.Named above : type.declaration().supertypes()) {
        if (above.declaration().sort() == ClassDeclaration.Sort.SEALED_INTERFACE) {
          topmost(requireNonNull(Supertypes.as(Supertypes.capture(type), above.declaration())))
              .forEach(top -> tops.put(top.declaration(), top));
        }
      }
    }
    return tops.isEmpty() ? List.of(type) : List.copyOf(tops.values());
  }

  /** The class that a term has for values of this one. */
  public static ClassDeclaration topOf(ClassDeclaration type) {
    return topmost(type.ownType()).get(0).declaration();
  }

  /** Whether it is only one of the forms of a sealed interface, and so no term's type. */
  public static boolean isForm(ClassDeclaration type) {
    return !topOf(type).equals(type);
  }

  /** The records, enums and other classes under a type, sorted, since javac's order varies. */
  public static List<ClassDeclaration> leaves(ClassDeclaration type) {
    if (type.sort() != ClassDeclaration.Sort.SEALED_INTERFACE) {
      return List.of(type);
    }
    return type.permitted().stream()
        .flatMap(permitted -> leaves(permitted).stream())
        .distinct()
        .sorted(Comparator.comparing(leaf -> leaf.name().qualifiedName()))
        .toList();
  }

  /** Every form that a value can have. */
  static List<Variant> family(
      ClassDeclaration top, Function<ClassDeclaration, @Nullable Type> index) {
    List<Variant> family = new ArrayList<>();
    for (ClassDeclaration leaf : leaves(top)) {
      List<Variant> forms =
          switch (leaf.sort()) {
            case ENUM ->
                leaf.constants().stream().map(constant -> variantOf(leaf, constant)).toList();
            default -> List.of(variantOf(leaf, null));
          };
      Type own = fixesAParameter(leaf, top) ? index.apply(leaf) : null;
      forms.forEach(form -> family.add(new Variant(form.key(), form.name(), form.arity(), own)));
    }
    return family;
  }

  /**
   * Whether a form implements its interface at anything but distinct variables, as {@code Lit
   * implements Expr<Integer>} does.
   */
  static boolean fixesAParameter(ClassDeclaration form, ClassDeclaration top) {
    JavaType.Named seen = Supertypes.as(form.ownType(), top);
    return seen != null
        && seen.arguments().stream().filter(JavaType.Variable.class::isInstance).distinct().count()
            < seen.arguments().size();
  }

  /** The keys of the variants that a value of this class can be. */
  public static Set<Object> keysOf(ClassDeclaration known) {
    return family(known, form -> null).stream().map(Variant::key).collect(Collectors.toSet());
  }

  /** Whether a record has a type variable that its interface lacks. */
  public static boolean hasHiddenVariable(ClassDeclaration record) {
    return !topmost(record.ownType()).get(0).variables().containsAll(record.parameters());
  }

  /** A record, or an enum's constant. Our own are the same forms as the notation's patterns. */
  static Variant variantOf(ClassDeclaration type, @Nullable String constant) {
    JavaClass owner = type.name();
    if (constant != null) {
      String name = owner.nestedName() + "." + constant;
      return new Variant(
          type.is("dev.bimorph.Unit") ? Unit.UNIT : owner.packageName() + ":" + name, name, 0);
    }
    Object key =
        switch (owner.qualifiedName()) {
          case "dev.bimorph.Pair" -> Builtin.PAIR;
          case "dev.bimorph.Either.Left" -> Builtin.INL;
          case "dev.bimorph.Either.Right" -> Builtin.INR;
          default -> owner.qualifiedName();
        };
    return new Variant(
        key,
        type.isData() ? owner.nestedName() : "(_ : " + owner.nestedName() + ")",
        type.components().size());
  }
}
