package dev.bimorph.processor.classes.names;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.processor.classes.members.ClassTable;
import dev.bimorph.processor.classes.symbols.JavaScope;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Java's classes as the definitions of one class see them. */
final class ClassesInScope implements JavaClasses {
  private final ClassTable table;
  private final JavaScope scope;
  private @Nullable List<ClassDeclaration> records;

  ClassesInScope(ClassTable table, JavaScope scope) {
    this.table = table;
    this.scope = scope;
  }

  @Override
  public @Nullable ClassDeclaration find(JavaClass name) {
    ClassDeclaration known = table.known(name);
    TypeElement element = known != null ? null : scope.classNamed(name);
    return element == null ? known : table.of(element);
  }

  @Override
  public List<ClassDeclaration> recordsInScope() {
    if (records == null) {
      records = scope.recordsBySimpleName().stream().map(table::of).toList();
    }
    return records;
  }

  /**
   * JLS 6.6: a private member in the same top-level class, or a protected static one of a
   * superclass.
   */
  @Override
  public boolean isVisibleInSource(MemberDeclaration member) {
    JavaClass home = table.of(scope.home()).name();
    JavaClass declarer = member.declarer().name();
    if (member.has(MemberDeclaration.Trait.PRIVATE)) {
      return home.packageName().equals(declarer.packageName())
          && home.simpleNames().get(0).equals(declarer.simpleNames().get(0));
    }
    return member.has(MemberDeclaration.Trait.ACCESSIBLE)
        || (member.has(MemberDeclaration.Trait.PROTECTED)
            && member.invocation() == JavaMember.Invocation.STATIC_METHOD
            && scope.enclosing().stream()
                .anyMatch(type -> Supertypes.isSubclass(table.of(type), member.declarer())));
  }

  @Override
  public String spelling(JavaClass name) {
    List<String> names = name.simpleNames();
    for (int from = names.size() - 1; from >= 0; from--) {
      TypeElement found = scope.unambiguousType(names.get(from));
      if (found != null
          && table
              .of(found)
              .name()
              .equals(
                  new JavaClass(name.packageName(), names.subList(0, from + 1), false, false))) {
        return String.join(".", names.subList(from, names.size()));
      }
    }
    return name.qualifiedName();
  }
}
