package dev.bimorph.language.infer;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finishes the drafts of one group, once inference has ended and their types are final.
 *
 * <p>It also says which variables each polymorphic definition quantifies: all that the environment
 * lacks. Some engines cannot know that earlier. BRNI, for one, may yet refine the type of a {@code
 * rec} long after it has left it.
 */
public final class CoreBuilder {
  private final Freezer freezer = Freezer.keepingDemands();

  /**
   * Every node of the types of the monomorphic names in scope, and the order in which they came.
   */
  private final Set<Type> fixed = new HashSet<>();

  private final List<Type> history = new ArrayList<>();

  private CoreBuilder() {}

  public static TypedGroup finish(
      List<Draft.Definition> definitions, List<TypedGroup.Published> published) {
    return new TypedGroup(
        new CoreBuilder().bind(new Draft.Recursion(definitions)).members(), published);
  }

  public Type type(Freezable type) {
    return type.freeze(freezer);
  }

  List<Type> types(List<? extends Freezable> types) {
    List<Type> frozen = new ArrayList<>(types.size());
    for (Freezable type : types) {
      frozen.add(type(type));
    }
    return frozen;
  }

  List<Core> all(List<Draft> drafts) {
    List<Core> terms = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      terms.add(draft.finish(this));
    }
    return terms;
  }

  List<Core.Variable> uses(List<Draft> drafts) {
    List<Core.Variable> uses = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      uses.add((Core.Variable) draft.finish(this));
    }
    return uses;
  }

  int enter() {
    return history.size();
  }

  void leave(int scope) {
    while (history.size() > scope) {
      fixed.remove(history.remove(history.size() - 1));
    }
  }

  /** Keeps a type's variables from being quantified until the present scope ends. */
  void fix(Type type) {
    if (!type.isGround() && fixed.add(type)) {
      history.add(type);
      for (Type part : type.parts()) {
        fix(part);
      }
    }
  }

  /** Finishes a term in which some name has this type. */
  Core fixing(Type type, Draft body) {
    int scope = enter();
    fix(type);
    Core term = body.finish(this);
    leave(scope);
    return term;
  }

  /** Finishes a definition that is not recursive, and adds its name to the present scope. */
  Binding bind(Draft.Definition definition) {
    Binding binding = binding(definition);
    if (!definition.isPolymorphic()) {
      fix(binding.definition().type());
    }
    return binding;
  }

  Group bind(Draft.Recursion recursion) {
    for (Draft.Definition member : recursion.members()) {
      if (!member.isPolymorphic()) {
        // A variable that the type itself quantifies is not fixed: it may come from a definition
        // inside.
        Type type = type(member.type());
        (type.isSimple() ? List.of(type) : type.freeVariables()).forEach(this::fix);
      }
    }
    Abstraction shared = abstraction(recursion.sharedNeeds(), Type.UNIT);
    int scope = assume(shared);
    List<Binding> members = new ArrayList<>();
    for (Draft.Definition member : recursion.members()) {
      members.add(binding(member));
    }
    leave(scope);
    return new Group(shared, members, recursion.rule());
  }

  private Binding binding(Draft.Definition definition) {
    Abstraction over =
        definition.isPolymorphic()
            ? abstraction(definition.needs(), type(definition.type()))
            : Abstraction.NONE;
    int scope = assume(over);
    Core term = definition.term().finish(this);
    leave(scope);
    return new Binding(definition.binder(), over, term, uses(definition.witnesses()), List.of());
  }

  private int assume(Abstraction over) {
    int scope = enter();
    for (Abstraction.Need need : over.needs()) {
      fix(need.type());
    }
    return scope;
  }

  /** The closure of a type. */
  Abstraction over(Type type) {
    return abstraction(List.of(), type);
  }

  private Abstraction abstraction(List<Assumption> assumptions, Type type) {
    if (assumptions.isEmpty() && type.isGround()) {
      return Abstraction.NONE;
    }
    List<Abstraction.Need> needs = new ArrayList<>();
    List<Type> variables = new ArrayList<>();
    Set<Type> seen = new HashSet<>();
    for (Assumption assumption : assumptions) {
      needs.add(new Abstraction.Need(assumption.name(), type(assumption.type())));
      collectUnfixed(type(assumption.type()), seen, variables);
    }
    collectUnfixed(type, seen, variables);
    return new Abstraction(variables, needs, List.of());
  }

  private void collectUnfixed(Type type, Set<Type> seen, List<Type> variables) {
    if (!type.isGround() && !fixed.contains(type) && seen.add(type)) {
      if (type.isVariable()) {
        variables.add(type);
      }
      seen.addAll(type.bound());
      for (Type part : type.parts()) {
        collectUnfixed(part, seen, variables);
      }
    }
  }
}
