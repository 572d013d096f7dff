package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.NameErrors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Conversions between a sealed interface and one of its <i>forms</i>, a class that it permits. A
 * term has the interface as the type of such values. Only an ascription names the form as a type,
 * and a value gets that type only where its class is known.
 */
public final class Forms {
  private static final String TO_FAMILY = "toFamily";

  private Forms() {}

  /** The topmost sealed interface above a class of any sort; null unless there is exactly one. */
  public static @Nullable ClassDeclaration familyOf(ClassDeclaration form) {
    List<ClassDeclaration> tops =
        form.supertypes().stream()
            .map(JavaType.Named::declaration)
            .filter(above -> above.sort() == ClassDeclaration.Sort.SEALED_INTERFACE)
            .map(SealedTypes::topOf)
            .distinct()
            .toList();
    return tops.size() == 1 ? tops.get(0) : null;
  }

  /** How many lists stand around a type's elements. */
  public static int depthOf(Type type) {
    return type.is(Head.LIST) && !type.has(Type.Feature.CYCLE) ? 1 + depthOf(type.part(0)) : 0;
  }

  /** The form that a type names, be it as the element of lists; else null. */
  public static @Nullable ClassDeclaration namedBy(JavaClasses java, Type type) {
    if (depthOf(type) > 0) {
      return namedBy(java, type.part(0));
    }
    ClassDeclaration named =
        type.head().javaClass() == null ? null : java.find(type.head().javaClass());
    return named != null && SealedTypes.isForm(named) ? named : null;
  }

  /** Null unless the type names a form. */
  public static @Nullable JavaMember toFamily(JavaClasses java, Type type, Span span) {
    ClassDeclaration form = namedBy(java, type);
    if (form == null) {
      return null;
    }
    Type down = fromFamily(java, form, depthOf(type), span).type();
    return conversion(form, TO_FAMILY, Type.arrow(down.part(1), down.part(0)));
  }

  /** The type that {@link #toFamily} made this member for; null for any other member. */
  public static @Nullable Type sourceOf(JavaMember member) {
    return member.invocation() == JavaMember.Invocation.CONVERSION
            && member.name().equals(TO_FAMILY)
        ? member.type().part(0)
        : null;
  }

  /** For values that are known to be of the form, inside so many lists. */
  public static JavaMember fromFamily(
      JavaClasses java, ClassDeclaration form, int depth, Span span) {
    MemberErrors errors = new MemberErrors(span, form.name().nestedName());
    TermTypes types = new TermTypes(java, errors);
    JavaType.Named above =
        requireNonNull(Supertypes.as(form.ownType(), requireNonNull(familyOf(form))));
    if (!above.variables().containsAll(form.parameters())) {
      throw NameErrors.formHidesVariable(span, form.name().simpleName());
    }
    Type family = types.read(above, TermTypes.Flow.FROM_JAVA).type();
    Type own =
        Type.of(
            KnownClasses.headOf(form),
            form.parameters().stream()
                .map(each -> requireNonNull(types.variables().get(each)))
                .toList());
    for (int i = 0; i < depth; i++) {
      family = Type.of(Head.LIST, family);
      own = Type.of(Head.LIST, own);
    }
    return conversion(form, "fromFamily", Type.arrow(family, own));
  }

  private static JavaMember conversion(ClassDeclaration form, String name, Type type) {
    return new JavaMember(
        JavaMember.Invocation.CONVERSION,
        form.name(),
        name,
        List.of(JavaSlot.OBJECT),
        JavaSlot.OBJECT,
        type,
        false,
        null,
        List.of());
  }
}
