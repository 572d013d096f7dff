package dev.bimorph.processor.members;

import dev.bimorph.language.diagnostics.Rejection;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import dev.bimorph.processor.members.JavaTypes.Flow;
import dev.bimorph.processor.symbols.SealedTypes;
import dev.bimorph.processor.symbols.Symbols;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Whether values can be written into a Java class, which decides how polymorphic it may be. */
final class Mutability {
  private final Symbols symbols;
  private final SealedTypes sealed;
  private final JavaTypes types;
  private final Set<TypeElement> opened = new HashSet<>();

  Mutability(Symbols symbols, JavaTypes types) {
    this.symbols = symbols;
    this.sealed = new SealedTypes(symbols);
    this.types = types;
  }

  /**
   * Whether a type variable stands inside a class that may be mutable, be it in a record's
   * component.
   */
  boolean holdsVariableMutably(Type type) {
    for (Type node : type.nodes()) {
      if (node.has(Type.Feature.VARIABLE) && mayBeMutable(node.head())) {
        return true;
      }
    }
    return false;
  }

  boolean mayBeMutable(Head head) {
    JavaClass name = head.javaClass();
    return head.equals(Head.REF) || (name != null && mayBeMutable(symbols.elementOf(name)));
  }

  private boolean mayBeMutable(TypeElement type) {
    if (Symbols.is(type.asType(), "java.util.Optional") || !opened.add(type)) {
      return false;
    }
    for (TypeElement leaf : sealed.leaves(type)) {
      if (!SealedTypes.isData(leaf)) {
        return true;
      }
      for (RecordComponentElement component : leaf.getRecordComponents()) {
        try {
          if (holdsVariableMutably(types.read(component.asType(), Flow.FROM_JAVA).type())) {
            return true;
          }
        } catch (Rejection outOfReach) {
          // No term can get at such a component.
        }
      }
    }
    return false;
  }

  /**
   * {@code Optional}, or records in which each type variable is a whole component or a list's
   * element.
   */
  boolean isOnlyRead(TypeElement type) {
    return Symbols.is(type.asType(), "java.util.Optional")
        || sealed.leaves(type).stream()
            .allMatch(
                leaf ->
                    leaf.getKind() == ElementKind.RECORD
                        && leaf.getRecordComponents().stream()
                            .allMatch(component -> onlyHolds(component.asType(), type)));
  }

  private static boolean onlyHolds(TypeMirror component, TypeElement self) {
    if (component.getKind() != TypeKind.DECLARED) {
      return component.getKind() != TypeKind.ARRAY && component.getKind() != TypeKind.WILDCARD;
    }
    List<? extends TypeMirror> arguments = ((DeclaredType) component).getTypeArguments();
    boolean container =
        Symbols.elementOf(component).equals(self)
            || Stream.of(
                    "java.util.List",
                    "java.util.Optional",
                    "dev.bimorph.Pair",
                    "dev.bimorph.Either")
                .anyMatch(name -> Symbols.is(component, name));
    return arguments.isEmpty()
        || (container && arguments.stream().allMatch(argument -> onlyHolds(argument, self)));
  }
}
