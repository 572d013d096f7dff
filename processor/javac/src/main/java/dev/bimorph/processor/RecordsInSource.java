package dev.bimorph.processor;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.bimorph.backend.passes.PlainRecords;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.JavaUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Reads in a record's source which of its members it declares itself. */
final class RecordsInSource implements PlainRecords {
  private final Host host;

  /** Empty for a record whose source is not in this compilation. */
  private final Map<JavaClass, Optional<Set<String>>> declared = new HashMap<>();

  RecordsInSource(Host host) {
    this.host = host;
  }

  @Override
  public boolean isImplicit(JavaClass record, String member) {
    return declared
        .computeIfAbsent(record, this::read)
        .filter(names -> !names.contains(member))
        .isPresent();
  }

  private Optional<Set<String>> read(JavaClass record) {
    TypeElement type = host.environment().getElementUtils().getTypeElement(record.qualifiedName());
    JavaUnit unit = type == null ? null : host.unitOf(type);
    ClassTree tree = unit == null ? null : unit.declarationOf(type);
    if (unit == null || tree == null) {
      return Optional.empty();
    }
    Set<String> names = new HashSet<>();
    for (Tree member : tree.getMembers()) {
      // Javac adds the implicit constructor to the tree, where it covers no text.
      if (member instanceof MethodTree method
          && unit.span(method).end() > unit.span(method).start()) {
        names.add(method.getName().toString());
      } else if (member instanceof BlockTree) {
        names.add(INITIALISER);
      }
    }
    boolean isEnum = type.getKind() == ElementKind.ENUM;
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      boolean isComputed =
          field.getKind() == ElementKind.ENUM_CONSTANT
              ? names.contains(CONSTRUCTOR)
              : (isEnum || field.getModifiers().contains(Modifier.STATIC))
                  && field.getConstantValue() == null;
      if (isComputed) {
        names.add(INITIALISER);
      }
    }
    return Optional.of(names);
  }
}
