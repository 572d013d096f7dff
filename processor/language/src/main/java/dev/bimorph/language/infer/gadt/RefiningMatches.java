package dev.bimorph.language.infer.gadt;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.java.model.Variant;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a term has matches that refine, and which definition each belongs to.
 *
 * <p>A match belongs to the innermost function definition that binds a name of its scrutinee. In
 * {@code fun t -> let rec go v = match v with VNil -> (match t with TInt -> ...) ...}, the first
 * match tells about the type of {@code go}, and the second about that of the whole term.
 */
final class RefiningMatches {
  /** One arm of a match. */
  record Step(Expr.Construct match, int arm) {}

  /**
   * A definition's own matches.
   *
   * @param paths for each innermost refining arm, the refining arms that lead to it, and itself
   * @param plainArms for each match, the arms that do not refine
   */
  record Owned(List<List<Step>> paths, IdentityHashMap<Expr.Construct, List<Integer>> plainArms) {}

  private final Set<Expr> containing = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For each refining match, where the operands of each arm begin, and then where they end. */
  private final IdentityHashMap<Expr.Construct, int[]> starts = new IdentityHashMap<>();

  private final IdentityHashMap<Expr, Owned> owned = new IdentityHashMap<>();

  /** For each indexed family that is matched, which of its parameters are indices. */
  final Map<Head, BitSet> indices = new HashMap<>();

  RefiningMatches(List<DefinitionToType> group) {
    group.forEach(goal -> find(goal.term()));
  }

  boolean isEmpty() {
    return starts.isEmpty();
  }

  boolean occurIn(Expr term) {
    return containing.contains(term);
  }

  boolean refines(Expr.Construct e) {
    return starts.containsKey(e);
  }

  /** An arm's guard, if it has one, and its body. */
  List<Expr.Operand> operandsOf(Expr.Construct match, int arm) {
    int[] at = requireNonNull(starts.get(match));
    return match.operands().subList(at[arm], at[arm + 1]);
  }

  private boolean find(Expr term) {
    boolean found = false;
    for (Expr child : Exprs.children(term)) {
      found |= find(child);
    }
    if (term instanceof Expr.Construct e
        && e.form() instanceof Form.Case form
        && form.arms().stream().anyMatch(RefiningMatches::refines)) {
      int[] at = new int[form.arms().size() + 1];
      at[0] = 1;
      for (int i = 0; i < form.arms().size(); i++) {
        at[i + 1] = at[i] + (form.arms().get(i).guarded() ? 2 : 1);
        noteIndices(form.arms().get(i).pattern());
      }
      starts.put(e, at);
      found = true;
    }
    if (found) {
      containing.add(term);
    }
    return found;
  }

  private static boolean refines(Form.Case.Arm arm) {
    return arm.pattern().hasRecord(record -> record.deconstructor().refines());
  }

  private void noteIndices(Pattern pattern) {
    if (pattern instanceof Pattern.Foreign record) {
      indices.computeIfAbsent(
          record.deconstructor().matched().head(),
          head -> indicesOf(record.deconstructor().family()));
    }
    pattern.parts().forEach(this::noteIndices);
  }

  /**
   * A parameter is an index if some form puts a constructor there, or a variable that it also puts
   * elsewhere.
   */
  private static BitSet indicesOf(List<Variant> family) {
    BitSet found = new BitSet();
    for (Variant form : family) {
      List<Type> arguments = form.index() == null ? List.of() : form.index().parts();
      for (int i = 0; i < arguments.size(); i++) {
        Type argument = arguments.get(i);
        if (!argument.isVariable()
            || arguments.stream().filter(other -> other.nodes().contains(argument)).count() > 1) {
          found.set(i);
        }
      }
    }
    return found;
  }

  /**
   * {@code isOutermost} is whether no definition stands around it, so that no match can belong to
   * another.
   */
  Owned ownedBy(Expr definition, boolean isOutermost) {
    return owned.computeIfAbsent(
        definition,
        key -> {
          Owned found = new Owned(new ArrayList<>(), new IdentityHashMap<>());
          new Ownership(found, isOutermost ? 0 : -1).walk(definition, 0, List.of());
          return found;
        });
  }

  /**
   * One walk over a definition. Each name is noted with the number of inner function definitions
   * around its binder.
   */
  private final class Ownership {
    private final Owned found;
    private final int depthOutside;
    private final Map<Binder, Integer> depths = new HashMap<>();

    Ownership(Owned found, int depthOutside) {
      this.found = found;
      this.depthOutside = depthOutside;
    }

    void walk(Expr term, int depth, List<Step> path) {
      if (!occurIn(term)) {
        return;
      } else if (term instanceof Expr.Construct e && refines(e) && depthOf(e.operand(0)) == 0) {
        arms(e, depth, path);
        return;
      }
      List<Expr> children = Exprs.children(term);
      for (int i = 0; i < children.size(); i++) {
        boolean isDefinition =
            term instanceof Expr.Rec
                || (term instanceof Expr.LetRec && i < children.size() - 1)
                || (term instanceof Expr.Let && i == 0 && children.get(0) instanceof Expr.Lam);
        Exprs.boundAround(term, i).forEach(binder -> depths.put(binder, depth));
        walk(children.get(i), isDefinition ? depth + 1 : depth, path);
      }
    }

    private int depthOf(Expr scrutinee) {
      return Exprs.freeNames(scrutinee).stream()
          .mapToInt(name -> depths.getOrDefault(name, depthOutside))
          .max()
          .orElse(depthOutside);
    }

    private void arms(Expr.Construct match, int depth, List<Step> path) {
      walk(match.operand(0), depth, path);
      List<Form.Case.Arm> arms = ((Form.Case) match.form()).arms();
      List<Integer> plain = new ArrayList<>();
      found.plainArms().put(match, plain);
      for (int i = 0; i < arms.size(); i++) {
        boolean refines = refines(arms.get(i));
        List<Step> inner =
            refines ? Stream.concat(path.stream(), Stream.of(new Step(match, i))).toList() : path;
        int before = found.paths().size();
        for (Expr.Operand operand : operandsOf(match, i)) {
          operand.binders().forEach(binder -> depths.put(binder, 0));
          walk(operand.body(), depth, inner);
        }
        if (!refines) {
          plain.add(i);
        } else if (found.paths().size() == before) {
          found.paths().add(inner);
        }
      }
    }
  }
}
