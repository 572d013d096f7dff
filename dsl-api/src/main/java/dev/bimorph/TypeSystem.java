package dev.bimorph;

/** The type systems that {@link Typed#system()} chooses from. */
public enum TypeSystem {
  /** Damas and Milner's system: a recursive call has the very type of its definition. */
  ML,
  /**
   * Tatsuta and Damiani's bimorphic recursion: the recursive calls share one instance of the
   * definition's type. Decidable, with principal types.
   */
  BR,
  /** {@link #BR} without instantiation of a {@code rec}'s type. Undecidable, so bounded. */
  BRNI,
  /** Full polymorphic recursion: each call has an instance of its own. Undecidable, so bounded. */
  MYCROFT,
  /** Figueiredo and Camar&atilde;o's ML', by their algorithm T0. */
  ML_PRIME,
  /** Damiani's {@link Typed#iterations()} rounds over simple types. */
  ITERATED,
  /** Damiani's rank-2 intersection types, ending in Jim's rule for recursion. */
  INTERSECTION,
  /** Damiani's rank-2 intersection types, ending in ML's rule for recursion. */
  INTERSECTION_ML,
  /** Ohori and Yoshida's system, with quantifiers in every strictly positive position. */
  RANK1,
  /** Kfoury and Wells' rank-2 System F: a parameter may be polymorphic. */
  RANK2,
  /** Kfoury and Peric&aacute;s-Geertsen's rank-1 system, with recursive and object types. */
  RECURSIVE,
  /** {@link #RANK2} with recursive types. */
  RANK2_RECURSIVE,
  /**
   * Damiani's whole system, in which a declared type is that of the recursive calls. Undecidable,
   * so bounded.
   */
  INTERSECTION_P,
  /** {@link #RECURSIVE} with quantifiers at any rank, wherever they are declared or ascribed. */
  RANK_N,
  /**
   * {@link #MYCROFT} in which a pattern may tell what a type variable is, as {@code Lit implements
   * Expr<Integer>} does. Undecidable, so bounded.
   */
  GADT
}
