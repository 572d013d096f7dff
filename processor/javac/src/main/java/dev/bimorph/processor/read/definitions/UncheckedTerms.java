package dev.bimorph.processor.read.definitions;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.bimorph.processor.classes.AnnotationValues;
import dev.bimorph.processor.host.JavaUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds our annotations by their syntax, for the places where no processor is told of them. */
public final class UncheckedTerms {
  private UncheckedTerms() {}

  /** {@code @Typed} and {@code @Untypable} in a file: all of them, or those inside code. */
  public static List<AnnotationTree> find(CompilationUnitTree unit, boolean onlyInCode) {
    Set<String> names = new HashSet<>(List.of(AnnotationValues.TYPED, AnnotationValues.UNTYPABLE));
    for (ImportTree line : unit.getImports()) {
      String imported = line.getQualifiedIdentifier().toString();
      for (String name : List.of("Typed", "Untypable")) {
        if (imported.equals("dev.bimorph.*") || imported.equals("dev.bimorph." + name)) {
          names.add(name);
        }
      }
    }
    List<AnnotationTree> found = new ArrayList<>();
    if (!names.contains("Typed")
        && !names.contains("Untypable")
        && !JavaUnit.textOf(unit).contains("@dev.bimorph.")) {
      return found; // Most of a build's files end here, ours among them.
    }
    // A loop, because a term may be nested more deeply than javac's own stack would let us recurse.
    Deque<Map.Entry<Tree, Boolean>> pending = new ArrayDeque<>(List.of(Map.entry(unit, false)));
    TreeScanner<@Nullable Void, Boolean> children =
        new TreeScanner<>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, Boolean inCode) {
            if (child != null) {
              pending.add(Map.entry(child, inCode));
            }
            return null;
          }
        };
    while (!pending.isEmpty()) {
      Map.Entry<Tree, Boolean> next = pending.remove();
      Tree tree = next.getKey();
      if (tree instanceof AnnotationTree annotation) {
        if ((next.getValue() || !onlyInCode)
            && names.contains(annotation.getAnnotationType().toString())) {
          found.add(annotation);
        }
      } else {
        tree.accept(
            children, next.getValue() || tree instanceof BlockTree || tree instanceof NewClassTree);
      }
    }
    return found;
  }
}
