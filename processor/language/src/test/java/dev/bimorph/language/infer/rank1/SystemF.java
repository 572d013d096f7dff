package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.infer.rank1.FTerm.Application;
import dev.bimorph.language.infer.rank1.FTerm.Lambda;
import dev.bimorph.language.infer.rank1.FTerm.Member;
import dev.bimorph.language.infer.rank1.FTerm.Name;
import dev.bimorph.language.infer.rank1.FTerm.Primitive;
import dev.bimorph.language.infer.rank1.FTerm.Recursion;
import dev.bimorph.language.infer.rank1.FTerm.TypeApplication;
import dev.bimorph.language.infer.rank1.FTerm.TypeLambda;
import dev.bimorph.language.types.Head;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The typing rules of System F under one environment. Types are compared, and never unified. */
record SystemF(Map<Object, FType> environment) {
  static final SystemF EMPTY = new SystemF(Map.of());

  /** A term breaks a rule. */
  static final class IllTyped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IllTyped(String rule) {
      super(rule);
    }
  }

  SystemF with(Object name, FType type) {
    Map<Object, FType> larger = new HashMap<>(environment);
    larger.put(name, type);
    return new SystemF(larger);
  }

  FType typeOf(FTerm term) {
    if (term instanceof Name x) {
      require(environment.containsKey(x.name()), "unbound name");
      return environment.get(x.name());
    } else if (term instanceof Lambda m) {
      return FType.of(Head.ARROW, m.type(), with(m.parameter(), m.type()).typeOf(m.body()));
    } else if (term instanceof Application m) {
      FType function = typeOf(m.function());
      require(function.is(Head.ARROW), "not a function");
      require(function.part(0).isSameAs(typeOf(m.argument())), "wrong argument");
      return function.part(1);
    } else if (term instanceof TypeLambda m) {
      require(
          environment.values().stream().noneMatch(type -> type.mentions(m.variable())),
          "abstracts a variable of the environment");
      return new FType.Forall(m.variable(), typeOf(m.body()));
    } else if (term instanceof TypeApplication m) {
      FType function = typeOf(m.function());
      require(function instanceof FType.Forall, "not polymorphic");
      return function.applyTo(m.argument());
    } else if (term instanceof Recursion m) {
      SystemF inside = this;
      for (Member member : m.group()) {
        inside = inside.with(member.name(), member.type());
      }
      for (Member member : m.group()) {
        require(member.type().isSameAs(inside.typeOf(member.definition())), "wrong definition");
      }
      return m.group().get(m.chosen()).type();
    }
    return ((Primitive) term).type();
  }

  /** {@code let name = definition in body}, as a redex. The body is built in its own scope. */
  FTerm let(Object name, FTerm definition, Function<SystemF, FTerm> body) {
    FType type = typeOf(definition);
    return new Lambda(name, type, body.apply(with(name, type))).applyTo(definition);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllTyped(otherwise);
    }
  }
}
