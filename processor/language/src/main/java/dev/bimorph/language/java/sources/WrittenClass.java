package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java declaration as it was written. It never changes, so threads can share it.
 *
 * @param modifiers its keywords and the simple names of its annotations, with {@code class}, {@code
 *     record} and the like
 */
public record WrittenClass(
    Span span,
    JavaClass name,
    Set<String> modifiers,
    List<Variable> variables,
    List<Name> supertypes,
    List<Member> components,
    List<String> constants,
    List<Member> members,
    List<WrittenClass> nested) {
  /**
   * A type. A wildcard is called {@code ?}, {@code extends} or {@code super}, and an array {@code
   * []}; each has its part as an argument.
   */
  record Name(Span span, List<String> segments, List<Name> arguments) {}

  record Variable(String name, List<Name> bounds) {}

  /** Among the modifiers of a record that has one. */
  static final String COMPACT_CONSTRUCTOR = "compact constructor";

  public List<String> componentNames() {
    return components.stream().map(Member::name).toList();
  }

  /** Whether its body has a method of that name. */
  public boolean writesMethod(String called) {
    return members.stream()
        .anyMatch(member -> member.parameters != null && member.name.equals(called));
  }

  /** Whether it is a record that makes its values by code of its own. */
  public boolean writesCanonicalConstructor() {
    List<List<String>> canonical = components.stream().map(each -> each.type.segments).toList();
    return modifiers.contains(COMPACT_CONSTRUCTOR)
        || (modifiers.contains("record")
            && members.stream()
                .anyMatch(
                    member ->
                        member.name.equals("new")
                            && member.parameters != null
                            && member.parameters.stream()
                                .map(Name::segments)
                                .toList()
                                .equals(canonical)));
  }

  /**
   * A field or a component if it has no parameters; else a method, or a constructor that is called
   * {@code new}.
   */
  record Member(
      Set<String> modifiers,
      List<Variable> variables,
      Name type,
      String name,
      @Nullable List<Name> parameters) {}
}
