package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.definition.Declared;
import java.util.ArrayList;
import java.util.List;

/**
 * Types definitions of a class, each at its smallest pair or at its declared one, and closes them.
 */
final class ClassDefinitions {
  private final BottomUp engine;
  private final Graph graph;
  private final List<Draft.Definition> bindings = new ArrayList<>();
  private final List<TypedGroup.Published> published = new ArrayList<>();

  private ClassDefinitions(BottomUp engine) {
    this.engine = engine;
    this.graph = engine.graph;
  }

  static TypedGroup infer(BottomUp engine, List<DefinitionToType> group) {
    ClassDefinitions all = new ClassDefinitions(engine);
    if (group.size() == 1) {
      all.close(group.get(0), engine.infer(group.get(0).term()), group.get(0).binder());
    } else {
      all.group(group);
    }
    return CoreBuilder.finish(all.bindings, all.published);
  }

  /** An open member has the whole group inside it, since each call of it may pass other values. */
  private void group(List<DefinitionToType> group) {
    TypedRecursion recursion = engine.group(DefinitionToType.bindings(group));
    boolean isClosed =
        recursion.schemes().stream().allMatch(scheme -> scheme.assumptions.isEmpty());
    if (isClosed) {
      bindings.addAll(recursion.draft().members());
    }
    for (int i = 0; i < group.size(); i++) {
      DefinitionToType goal = group.get(i);
      PrincipalPair use = recursion.use(i, goal.term().span(), graph);
      if (isClosed) {
        publishMember(goal, use);
      } else {
        use.draft = Drafts.letRec(goal.term().span(), recursion.draft(), use.draft);
        close(goal, use, goal.binder());
      }
    }
  }

  /** If Java is to pass other conjuncts than the member's own, they go through a second binding. */
  private void publishMember(DefinitionToType goal, PrincipalPair use) {
    PrincipalPair smallest = smallest(use);
    Typing inferred = smallest.typing();
    boolean isReshaped =
        goal.declared() == null
            ? !smallest.equals(use) && smallest.hasConjuncts()
            : !goal.declared().typing().type().isSimple();
    if (isReshaped) {
      close(goal, smallest, Binder.local(goal.binder().simpleName()));
    } else {
      atDeclaredType(goal, smallest);
      published.add(goal.publish(inferred));
    }
  }

  /**
   * Two conjuncts may look redundant only because stand-ins fit anything, so with those all are
   * kept.
   */
  private PrincipalPair smallest(PrincipalPair pair) {
    return engine.context.isTentative() ? pair : engine.order.smallest(pair);
  }

  /** Makes the term a function of its free variables. */
  private void close(DefinitionToType goal, PrincipalPair principal, Binder name) {
    PrincipalPair smallest = smallest(principal);
    Typing typing = goal.publish(smallest.typing()).typing();
    PrincipalPair pair = atDeclaredType(goal, smallest);
    Draft term = pair.draft;
    List<Binder> free = pair.freeVariables();
    for (int i = free.size() - 1; i >= 0; i--) {
      List<Node> conjuncts = Assumption.types(pair.assumedOf(free.get(i)));
      term =
          Drafts.lambda(goal.term().span(), free.get(i), Freezer.intersectionOf(conjuncts), term);
    }
    bindings.add(new Draft.Definition(name, pair.closedType(), term, true));
    published.add(new TypedGroup.Published(goal.binder(), typing, name));
  }

  /**
   * A declared typing holds when the principal pair is {@code <=spc} it. A simple one is an
   * instance of the pair as it stands; one with conjuncts says in which order the term takes them.
   */
  private PrincipalPair atDeclaredType(DefinitionToType goal, PrincipalPair pair) {
    Declared declared = goal.declared();
    if (declared == null) {
      return pair;
    }
    Type type = declared.typing().type();
    PrincipalPair wanted =
        PrincipalPair.imported(
            graph, type, pair.freeVariables(), goal.term().span(), Drafts.NONE_YET);
    PairOrder.Witness witness = engine.order.specialise(pair, wanted);
    if (witness == null) {
      throw declared.fails(pair.typing(), Problem.DeclarationFails.Reason.NOT_AN_INSTANCE);
    } else if (type.isSimple()) {
      return pair;
    }
    engine.order.derive(pair, wanted, witness);
    return wanted;
  }
}
