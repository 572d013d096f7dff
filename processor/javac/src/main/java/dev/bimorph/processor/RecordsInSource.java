package dev.bimorph.processor;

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
import javax.lang.model.element.TypeElement;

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
      }
    }
    return Optional.of(names);
  }
}
