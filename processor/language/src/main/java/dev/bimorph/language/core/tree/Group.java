package dev.bimorph.language.core.tree;

import java.util.List;

/**
 * Definitions that may name each other. Each has its own scheme in all of them, as in Mycroft's
 * rule, of which the other rules for recursion are special cases.
 *
 * @param shared what is left only to the uses outside the group, and is fixed inside it
 */
public record Group(Abstraction shared, List<Binding> members, Rule rule) {
  /**
   * Which of Damiani's rules gave the schemes. It only names the step in a derivation; the kernel
   * checks all alike.
   */
  public enum Rule {
    OTHER,
    RECP,
    RECJ,
    RECML
  }

  public Group(Abstraction shared, List<Binding> members) {
    this(shared, members, Rule.OTHER);
  }
}
