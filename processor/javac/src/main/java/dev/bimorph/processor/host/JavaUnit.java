package dev.bimorph.processor.host;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** A parsed Java file. Its trees and their positions last through every round. */
public final class JavaUnit {
  private final CompilationUnitTree tree;
  private final Trees trees;
  private final SourcePositions positions;
  private final SourceFile file;

  public JavaUnit(CompilationUnitTree tree, Trees trees) {
    this.tree = tree;
    this.trees = trees;
    this.positions = trees.getSourcePositions();
    String path = tree.getSourceFile().getName().replace('\\', '/');
    this.file = new SourceFile(path.substring(path.lastIndexOf('/') + 1), () -> textOf(tree));
  }

  public static String textOf(CompilationUnitTree tree) {
    try {
      return tree.getSourceFile().getCharContent(true).toString();
    } catch (IOException gone) {
      return "";
    }
  }

  public CompilationUnitTree tree() {
    return tree;
  }

  public SourceFile file() {
    return file;
  }

  public Span span(Tree part) {
    return span(file, part);
  }

  public Span span(Origin origin, Tree part) {
    int start = (int) Math.max(0, positions.getStartPosition(tree, part));
    return new Span(origin, start, (int) Math.max(start, positions.getEndPosition(tree, part)));
  }

  /** The declaration of a class, if it stands in this file. */
  public @Nullable ClassTree declarationOf(TypeElement type) {
    List<? extends Tree> candidates = tree.getTypeDecls();
    if (type.getEnclosingElement() instanceof TypeElement outer) {
      ClassTree enclosing = declarationOf(outer);
      candidates = enclosing == null ? List.of() : enclosing.getMembers();
    } else if (!((PackageElement) requireNonNull(type.getEnclosingElement()))
        .getQualifiedName()
        .contentEquals(packageName())) {
      return null;
    }
    for (Tree candidate : candidates) {
      if (candidate instanceof ClassTree declaration
          && declaration.getSimpleName().contentEquals(type.getSimpleName())) {
        return declaration;
      }
    }
    return null;
  }

  public String packageName() {
    return tree.getPackageName() == null ? "" : tree.getPackageName().toString();
  }

  public String docOf(Tree declaration) {
    return Objects.requireNonNullElse(
        trees.getDocComment(new TreePath(new TreePath(tree), declaration)), "");
  }

  /** The segments of a name such as {@code a.b.C}, or null if the tree is no name. */
  public static @Nullable List<String> segments(Tree name) {
    if (name instanceof IdentifierTree identifier) {
      return new ArrayList<>(List.of(identifier.getName().toString()));
    } else if (name instanceof ParameterizedTypeTree applied) {
      return segments(applied.getType());
    }
    List<String> segments =
        name instanceof MemberSelectTree select ? segments(select.getExpression()) : null;
    if (segments != null) {
      segments.add(((MemberSelectTree) name).getIdentifier().toString());
    }
    return segments;
  }
}
