package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.sources.WrittenClass.Member;
import dev.bimorph.language.java.sources.WrittenClass.Name;
import dev.bimorph.language.java.sources.WrittenClass.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Parses Java's declarations of classes as far as types need them. Bodies and initialisers are
 * skipped.
 */
public final class DeclarationParser {
  private static final Set<String> MODIFIERS =
      Set.of(
          "public",
          "protected",
          "private",
          "static",
          "final",
          "abstract",
          "sealed",
          "non",
          "default",
          "native",
          "synchronized",
          "transient",
          "volatile",
          "strictfp");
  private static final Set<String> KINDS = Set.of("class", "interface", "record", "enum");

  private final JavaTokens tokens;
  private String packageName = "";

  private DeclarationParser(SourceFile file) {
    this.tokens = new JavaTokens(file);
  }

  /** A {@code package} line holds for the classes after it, up to the next one. */
  public static List<WrittenClass> parse(SourceFile file) {
    return parse(file, new ArrayList<>());
  }

  /**
   * The same, which adds to {@code imports} each that is not static, as {@code p.C} or {@code p.*}.
   */
  public static List<WrittenClass> parse(SourceFile file, List<String> imports) {
    DeclarationParser parser = new DeclarationParser(file);
    List<WrittenClass> classes = new ArrayList<>();
    while (!parser.tokens.peek().isEmpty()) {
      if (parser.tokens.accept("package")) {
        parser.packageName = String.join(".", parser.dotted());
      } else if (parser.tokens.accept("import")) {
        parser.readImport(imports);
      } else if (!parser.tokens.accept(";")) {
        classes.add(parser.declaration(parser.modifiers(), List.of()));
      }
    }
    return classes;
  }

  private void skipToSemicolon() {
    while (!tokens.accept(";")) {
      tokens.skip();
    }
  }

  private void readImport(List<String> imports) {
    if (tokens.accept("static")) {
      skipToSemicolon();
      return;
    }
    imports.add(String.join(".", separated(".", () -> tokens.accept("*") ? "*" : tokens.word())));
    tokens.expect(";");
  }

  private List<String> dotted() {
    List<String> segments = new ArrayList<>(List.of(tokens.word()));
    while (tokens.accept(".")) {
      segments.add(tokens.word());
    }
    return segments;
  }

  private Set<String> modifiers() {
    Set<String> found = new HashSet<>();
    while (tokens.peek().equals("@") || MODIFIERS.contains(tokens.peek())) {
      if (tokens.accept("@")) {
        found.addAll(dotted());
        if (tokens.peek().equals("(")) {
          tokens.skip();
        }
      } else if (tokens.accept("non")) {
        tokens.expect("-");
        tokens.expect("sealed");
      } else {
        found.add(tokens.take());
      }
    }
    return found;
  }

  private WrittenClass declaration(Set<String> modifiers, List<String> outer) {
    if (!KINDS.contains(tokens.peek())) {
      throw tokens.unexpected("a record, an interface, an enum or a class");
    }
    modifiers.add(tokens.take());
    Span span = tokens.span();
    List<String> names = Stream.concat(outer.stream(), Stream.of(tokens.word())).toList();
    List<Variable> variables = variables();
    List<Member> components =
        modifiers.contains("record") ? parameters(new HashSet<>()) : List.of();
    List<Name> supertypes = new ArrayList<>();
    while (tokens.accept("extends") || tokens.accept("implements")) {
      supertypes.addAll(separated(",", this::type));
    }
    if (tokens.accept("permits")) {
      separated(",", this::type);
    }
    tokens.expect("{");
    List<String> constants = modifiers.contains("enum") ? constants() : List.of();
    List<Member> members = new ArrayList<>();
    List<WrittenClass> nested = new ArrayList<>();
    while (!tokens.accept("}")) {
      Set<String> own = modifiers();
      if (KINDS.contains(tokens.peek())) {
        nested.add(declaration(own, names));
      } else if (tokens.peek().equals("{") || tokens.peek().equals(";")) {
        tokens.skip();
      } else {
        member(own, modifiers).ifPresent(members::add);
      }
    }
    boolean isFinal =
        modifiers.contains("final") || modifiers.contains("record") || modifiers.contains("enum");
    return new WrittenClass(
        span,
        new JavaClass(packageName, names, isFinal, true),
        modifiers,
        variables,
        supertypes,
        components,
        constants,
        members,
        nested);
  }

  private List<String> constants() {
    List<String> constants = new ArrayList<>();
    while (tokens.atWord()) {
      constants.add(tokens.take());
      while (tokens.peek().equals("(") || tokens.peek().equals("{")) {
        tokens.skip();
      }
      tokens.accept(",");
    }
    return constants;
  }

  /**
   * Nothing for a private member, nor for a compact constructor, which has the record's components.
   */
  private Optional<Member> member(Set<String> modifiers, Set<String> ofClass) {
    List<Variable> variables = variables();
    Name type = type();
    if (tokens.peek().equals("{")) {
      tokens.skip();
      ofClass.add(WrittenClass.COMPACT_CONSTRUCTOR);
      return Optional.empty();
    }
    String name = tokens.peek().equals("(") ? "new" : tokens.word();
    List<Name> parameters =
        tokens.peek().equals("(")
            ? parameters(modifiers).stream().map(Member::type).toList()
            : null;
    if (tokens.accept("throws")) {
      modifiers.add("throws");
      separated(",", this::type);
    }
    if (parameters != null && tokens.peek().equals("{")) {
      tokens.skip();
    } else {
      skipToSemicolon();
    }
    return modifiers.contains("private")
        ? Optional.empty()
        : Optional.of(new Member(modifiers, variables, type, name, parameters));
  }

  /** Varargs add {@code ...} to the method's modifiers. */
  private List<Member> parameters(Set<String> ofMethod) {
    tokens.expect("(");
    List<Member> parameters =
        tokens.peek().equals(")")
            ? List.of()
            : separated(
                ",",
                () -> {
                  Set<String> modifiers = modifiers();
                  Name type = type();
                  if (tokens.accept("...")) {
                    ofMethod.add("...");
                    type = new Name(type.span(), List.of("[]"), List.of(type));
                  }
                  return new Member(modifiers, List.of(), type, tokens.word(), null);
                });
    tokens.expect(")");
    return parameters;
  }

  private List<Variable> variables() {
    return inAngles(
        () ->
            new Variable(
                tokens.word(), tokens.accept("extends") ? separated("&", this::type) : List.of()));
  }

  private Name type() {
    Span span = tokens.span();
    if (tokens.accept("?")) {
      boolean isBounded = tokens.peek().equals("extends") || tokens.peek().equals("super");
      return isBounded
          ? new Name(span, List.of(tokens.take()), List.of(type()))
          : new Name(span, List.of("?"), List.of());
    }
    Name type = new Name(span, dotted(), inAngles(this::type));
    while (tokens.accept("[")) {
      tokens.expect("]");
      type = new Name(span, List.of("[]"), List.of(type));
    }
    return type;
  }

  private <T> List<T> inAngles(Supplier<T> element) {
    if (!tokens.accept("<")) {
      return List.of();
    }
    List<T> all = separated(",", element);
    tokens.expect(">");
    return all;
  }

  private <T> List<T> separated(String separator, Supplier<T> element) {
    List<T> all = new ArrayList<>();
    do {
      all.add(element.get());
    } while (tokens.accept(separator));
    return all;
  }
}
