package dev.bimorph.language.java.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or field as Java declares it, before any call has given it a term's type.
 *
 * @param owner the class through which it is named, whose type variables it is written with
 * @param declarer the class that declares it
 * @param variables its own type variables
 * @param parameters as Java lists them, without a receiver
 * @param asDeclared the same as the declarer writes them, which decides their erasures
 * @param parameterNames those of a record's constructor or copy; other members have none
 * @param thrown the checked exceptions that it declares
 * @param nullable the indexes of the parameters that are marked {@code @Nullable}
 * @param spreadFrom the member of variable arity of which this is a {@link #spread}, or null
 */
public record MemberDeclaration(
    JavaMember.Invocation invocation,
    ClassDeclaration owner,
    ClassDeclaration declarer,
    String name,
    List<JavaType.Variable> variables,
    List<JavaType> parameters,
    List<JavaType> asDeclared,
    List<String> parameterNames,
    JavaType result,
    List<JavaType> thrown,
    Set<Trait> traits,
    Set<Integer> nullable,
    @Nullable MemberDeclaration spreadFrom) {

  /** What else matters about a member. */
  public enum Trait {
    VARARGS,
    ABSTRACT,
    /** Generated code can use it. */
    ACCESSIBLE,
    PRIVATE,
    PROTECTED
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean hasReceiver() {
    return invocation.hasReceiver();
  }

  public boolean isConstructor() {
    return invocation.constructs();
  }

  /** The number of arguments that it takes in a term. */
  public int arity() {
    return parameters.size() + (hasReceiver() ? 1 : 0);
  }

  /** The types of those arguments: a receiver comes first. */
  public List<JavaType> operands() {
    if (!hasReceiver()) {
      return parameters;
    }
    List<JavaType> all = new ArrayList<>(List.of(owner.ownType()));
    all.addAll(parameters);
    return all;
  }

  /** The variables that each call chooses anew, for which a receiver does not vouch. */
  public List<JavaType.Variable> inferredVariables() {
    List<JavaType.Variable> all = new ArrayList<>(isConstructor() ? owner.parameters() : List.of());
    all.addAll(variables);
    return all;
  }

  /** This member of variable arity, with a parameter for each of so many elements. */
  public MemberDeclaration spread(int elements) {
    Set<Trait> fixed = new HashSet<>(traits);
    fixed.remove(Trait.VARARGS);
    Set<Integer> optional = new HashSet<>(nullable);
    optional.remove(parameters.size() - 1);
    return new MemberDeclaration(
        invocation,
        owner,
        declarer,
        name,
        variables,
        spread(parameters, elements),
        spread(asDeclared, elements),
        List.of(),
        result,
        thrown,
        fixed,
        optional,
        this);
  }

  private static List<JavaType> spread(List<JavaType> types, int elements) {
    List<JavaType> spread = new ArrayList<>(types);
    JavaType array = spread.remove(spread.size() - 1);
    spread.addAll(Collections.nCopies(elements, array.parts().get(0)));
    return spread;
  }

  /** The member as Java declares it, if this is a {@link #spread}; else itself. */
  public MemberDeclaration unspread() {
    return spreadFrom == null ? this : spreadFrom;
  }

  /** As a term would write it. */
  public String spelling() {
    return invocation.spelling(owner.name(), name);
  }

  /** Such as {@code static Math.abs(int)}. */
  public String signature() {
    if (spreadFrom != null) {
      return spreadFrom.signature();
    }
    StringJoiner list = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < parameters.size(); i++) {
      JavaType parameter = parameters.get(i);
      boolean spreads = has(Trait.VARARGS) && i == parameters.size() - 1;
      list.add(spreads ? parameter.parts().get(0) + "..." : parameter.toString());
    }
    String simpleName = owner.name().simpleName();
    return isConstructor()
        ? "new " + simpleName + list
        : (hasReceiver() ? "" : "static ") + simpleName + "." + name + list;
  }
}
