package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java's classes as one definition sees them. Choices by type ask for them during inference. */
public interface JavaClasses {
  /** For a term that is typed without Java. */
  JavaClasses NONE =
      new JavaClasses() {
        @Override
        public @Nullable ClassDeclaration find(JavaClass name) {
          return null;
        }

        @Override
        public List<ClassDeclaration> recordsInScope() {
          return List.of();
        }

        @Override
        public boolean isVisibleInSource(MemberDeclaration member) {
          return false;
        }

        @Override
        public String spelling(JavaClass name) {
          return name.qualifiedName();
        }
      };

  @Nullable ClassDeclaration find(JavaClass name);

  /** The records that the definition's file can name without qualification. */
  List<ClassDeclaration> recordsInScope();

  /** The same with the enums. */
  default List<ClassDeclaration> dataInScope() {
    return recordsInScope();
  }

  /**
   * {@code String}, and the classes that the file imports by name or, if asked, with a {@code *}.
   */
  default List<ClassDeclaration> imported(boolean onDemand) {
    return List.of();
  }

  /** Whether Java code beside the definition could call it, although generated code may not. */
  boolean isVisibleInSource(MemberDeclaration member);

  /** A name that means the class where the definition stands. */
  String spelling(JavaClass name);
}
