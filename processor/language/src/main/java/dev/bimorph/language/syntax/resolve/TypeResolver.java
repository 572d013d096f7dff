package dev.bimorph.language.syntax.resolve;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.rules.Forms;
import dev.bimorph.language.messages.SignatureErrors;
import dev.bimorph.language.messages.SyntaxErrors;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.WrittenType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up the names in a written type, and ties each {@code mu} into a cycle. */
public final class TypeResolver {
  private final JavaWorld java;
  private final Map<String, Type> variables = new HashMap<>();

  /** How many {@code mu}s and object types stand around the part at hand. */
  private int monomorphicDepth;

  private TypeResolver(JavaWorld java) {
    this.java = java;
  }

  public static Type resolve(WrittenType type, JavaWorld java) {
    return new TypeResolver(java).make(type);
  }

  /**
   * For an ascription. A value that is ascribed one form of a sealed interface goes on as the
   * interface.
   */
  public static WrittenType ascribed(WrittenType written, Span span, JavaWorld java) {
    Type type = resolve(written, java);
    JavaMember conversion = Forms.toFamily(java.classes(), type, span);
    return new WrittenType.Resolved(
        type, conversion == null ? null : new Constant.Foreign(conversion));
  }

  /** The free variables' types share their variables with the term's. */
  public static Typing resolve(WrittenType.WithAssumptions typing, JavaWorld java) {
    TypeResolver resolver = new TypeResolver(java);
    List<Type> assumptions = resolver.makeAll(List.copyOf(typing.free().values()));
    return new Typing(
        List.copyOf(typing.free().keySet()),
        Type.arrows(assumptions, resolver.make(typing.type()).body()));
  }

  /** Types that share their variables, which are added to {@code variables} by name. */
  public static List<Type> resolveAll(
      List<WrittenType> types, JavaWorld java, Map<String, Type> variables) {
    TypeResolver resolver = new TypeResolver(java);
    List<Type> resolved = resolver.makeAll(types);
    variables.putAll(resolver.variables);
    return resolved;
  }

  private Type make(WrittenType written) {
    return make(written, List.of());
  }

  /** {@code selves} are the variables of the {@code mu}s that stand for this very node. */
  private Type make(WrittenType written, List<String> selves) {
    if (written instanceof WrittenType.Composite composite) {
      return composite.head().isObject()
          ? monomorphic(() -> node(composite, selves))
          : node(composite, selves);
    } else if (written instanceof WrittenType.Named named) {
      return named(named, selves);
    } else if (written instanceof WrittenType.Mu mu) {
      List<String> more = new ArrayList<>(selves);
      more.add(mu.variable());
      return monomorphic(() -> make(mu.body(), more));
    } else if (written instanceof WrittenType.Intersection intersection) {
      refuseIfMonomorphic(intersection.span(), Head.INTERSECTION);
      List<Type> flat = new ArrayList<>();
      makeAll(intersection.conjuncts()).forEach(conjunct -> flat.addAll(conjunct.conjuncts()));
      return Type.intersection(flat);
    }
    return written instanceof WrittenType.Forall forall
        ? forall(forall)
        : ((WrittenType.Resolved) written).type();
  }

  private List<Type> makeAll(List<WrittenType> all) {
    List<Type> types = new ArrayList<>();
    for (WrittenType written : all) {
      types.add(make(written));
    }
    return types;
  }

  private Type node(WrittenType.Composite written, List<String> selves) {
    Type node = Type.open(written.head());
    Map<String, Type> bound = new HashMap<>();
    selves.forEach(name -> bound.put(name, node));
    return within(bound, () -> node.close(makeAll(written.parts())));
  }

  private Type named(WrittenType.Named written, List<String> selves) {
    DottedName name = written.name();
    if (name.isSimple() && written.arguments().isEmpty()) {
      Head scalar = Head.scalar(name.first());
      if (scalar != null) {
        return Type.of(scalar);
      } else if (selves.contains(name.first())) {
        throw SyntaxErrors.unguardedMu(name.span());
      } else if (isVariable(name.first()) || variables.containsKey(name.first())) {
        return variables.computeIfAbsent(name.first(), key -> Type.variable());
      }
    }
    // The stored types of general versions name these, in worlds that may lack the runtime.
    Dictionary dictionary = Dictionary.named(name.toString());
    if (dictionary != null
        && written.arguments().size() == 1
        && !(written.arguments().get(0) instanceof WrittenType.Wildcard)) {
      return dictionary.typeAt(make(written.arguments().get(0)));
    }
    List<TypeArgument> given = new ArrayList<>();
    List<WrittenType> parts = new ArrayList<>();
    for (WrittenType argument : written.arguments()) {
      given.add(
          argument instanceof WrittenType.Wildcard wildcard
              ? wildcard.given()
              : TypeArgument.EXACT);
      WrittenType part =
          argument instanceof WrittenType.Wildcard wildcard ? wildcard.bound() : argument;
      if (part != null) {
        parts.add(part);
      }
    }
    List<Type> placeholders = Stream.generate(Type::variable).limit(parts.size()).toList();
    return make(filled(java.type(name, given, placeholders), placeholders, parts), selves);
  }

  /** Whether a name is a type variable: a lower-case letter, then only digits and primes. */
  private static boolean isVariable(String name) {
    for (int i = 1; i < name.length(); i++) {
      if (!Character.isDigit(name.charAt(i)) && name.charAt(i) != '\'') {
        return false;
      }
    }
    return Character.isLowerCase(name.charAt(0));
  }

  /** Puts a class's arguments into its reading, which for {@code BiFunction} is several nodes. */
  private static WrittenType filled(
      Type reading, List<Type> placeholders, List<WrittenType> arguments) {
    if (placeholders.contains(reading)) {
      return arguments.get(placeholders.indexOf(reading));
    }
    List<WrittenType> parts = new ArrayList<>();
    reading.parts().forEach(part -> parts.add(filled(part, placeholders, arguments)));
    return new WrittenType.Composite(reading.head(), parts);
  }

  private Type forall(WrittenType.Forall written) {
    refuseIfMonomorphic(written.span(), Head.FORALL);
    Map<String, Type> bound = new HashMap<>();
    written.variables().forEach(name -> bound.put(name, Type.variable()));
    Type body = within(bound, () -> make(written.body()));
    List<Type> used = new ArrayList<>(body.nodes());
    used.retainAll(new HashSet<>(bound.values()));
    return Type.forall(used, body);
  }

  private Type monomorphic(Supplier<Type> inside) {
    monomorphicDepth++;
    Type type = inside.get();
    monomorphicDepth--;
    return type;
  }

  private void refuseIfMonomorphic(Span span, Head constructor) {
    if (monomorphicDepth > 0) {
      throw SignatureErrors.polymorphicUnderMu(span, constructor);
    }
  }

  private Type within(Map<String, Type> bound, Supplier<Type> body) {
    Map<String, @Nullable Type> shadowed = new HashMap<>();
    bound.forEach((name, type) -> shadowed.put(name, variables.put(name, type)));
    Type type = body.get();
    shadowed.forEach((name, outer) -> variables.compute(name, (key, inner) -> outer));
    return type;
  }
}
