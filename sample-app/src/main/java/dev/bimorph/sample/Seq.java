package dev.bimorph.sample;

import dev.bimorph.Pair;

/**
 * The nested random-access list of Okasaki's "Purely Functional Data Structures". Like a binary
 * number, each level holds no element or one, and the next level holds pairs of this one's.
 */
public sealed interface Seq<A> {
  /** No more levels. */
  record Nil<A>() implements Seq<A> {}

  /** A level without an element. */
  record Zero<A>(Seq<Pair<A, A>> pairs) implements Seq<A> {}

  /** A level with the first element. */
  record One<A>(A first, Seq<Pair<A, A>> pairs) implements Seq<A> {}
}
