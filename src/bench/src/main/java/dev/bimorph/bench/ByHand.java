package dev.bimorph.bench;

import dev.bimorph.Pair;
import dev.bimorph.runtime.ConsList;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The programs as a Java programmer would write them, on the same data structures. */
final class ByHand {
  private static final int MODULUS = 65521;

  private ByHand() {}

  static int fib(int n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  static int tak(int n) {
    return tak(n, n * 2 / 3, n / 3);
  }

  private static int tak(int x, int y, int z) {
    return y < x ? tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) : z;
  }

  static int loop(int n) {
    int acc = 1;
    for (int i = n; i != 0; i--) {
      acc = (acc * 31 + i) % MODULUS;
    }
    return acc;
  }

  static int pipeline(int n) {
    ConsList.Builder list = new ConsList.Builder();
    for (int i = 0; i < n; i++) {
      list.add(i);
    }
    return digest(filter(x -> x % 2 == 0, map(x -> x * 3, list.finish(ConsList.NIL))));
  }

  private static ConsList map(UnaryOperator<Integer> f, ConsList xs) {
    ConsList.Builder result = new ConsList.Builder();
    for (ConsList rest = xs; !rest.isEmpty(); rest = rest.tail()) {
      result.add(f.apply((Integer) rest.head()));
    }
    return result.finish(ConsList.NIL);
  }

  private static ConsList filter(Predicate<Integer> keep, ConsList xs) {
    ConsList.Builder result = new ConsList.Builder();
    for (ConsList rest = xs; !rest.isEmpty(); rest = rest.tail()) {
      if (keep.test((Integer) rest.head())) {
        result.add(rest.head());
      }
    }
    return result.finish(ConsList.NIL);
  }

  private static <A> A fold(BiFunction<A, Integer, A> f, A start, ConsList xs) {
    A acc = start;
    for (ConsList rest = xs; !rest.isEmpty(); rest = rest.tail()) {
      acc = f.apply(acc, (Integer) rest.head());
    }
    return acc;
  }

  private static int digest(ConsList xs) {
    return fold((acc, x) -> (acc * 31 + x) % MODULUS, 0, xs);
  }

  private static ConsList randoms(int n) {
    ConsList.Builder list = new ConsList.Builder();
    for (int i = 0, seed = 1; i < n; i++, seed = (seed * 1103 + 12345) % MODULUS) {
      list.add(seed);
    }
    return list.finish(ConsList.NIL);
  }

  static int mergeSort(int n) {
    return digest(sort(randoms(n)));
  }

  private static ConsList sort(ConsList xs) {
    return xs.isEmpty() || xs.tail().isEmpty()
        ? xs
        : merge(sort(alternate(xs)), sort(alternate(xs.tail())));
  }

  private static ConsList alternate(ConsList xs) {
    ConsList.Builder result = new ConsList.Builder();
    ConsList rest = xs;
    for (; !rest.isEmpty() && !rest.tail().isEmpty(); rest = rest.tail().tail()) {
      result.add(rest.head());
    }
    return result.finish(rest);
  }

  private static ConsList merge(ConsList left, ConsList right) {
    ConsList.Builder result = new ConsList.Builder();
    ConsList xs = left;
    ConsList ys = right;
    while (!xs.isEmpty() && !ys.isEmpty()) {
      if ((int) xs.head() <= (int) ys.head()) {
        result.add(xs.head());
        xs = xs.tail();
      } else {
        result.add(ys.head());
        ys = ys.tail();
      }
    }
    return result.finish(xs.isEmpty() ? ys : xs);
  }

  static int queens(int n) {
    return place(n, 0, ConsList.NIL);
  }

  private static int place(int n, int row, ConsList placed) {
    int count = row == n ? 1 : 0;
    for (int q = 0; row < n && q < n; q++) {
      count += isSafe(q, placed) ? place(n, row + 1, ConsList.cons(q, placed)) : 0;
    }
    return count;
  }

  private static boolean isSafe(int q, ConsList placed) {
    int d = 1;
    for (ConsList rest = placed; !rest.isEmpty(); rest = rest.tail(), d++) {
      int p = (int) rest.head();
      if (p == q || p == q + d || p == q - d) {
        return false;
      }
    }
    return true;
  }

  static int redBlack(int n) {
    return weigh(1, fold(ByHand::add, new Rb.E(), randoms(n)));
  }

  private static Rb add(Rb tree, int key) {
    Rb.T root = insert(key, tree);
    return new Rb.T(false, root.left(), root.key(), root.right());
  }

  private static Rb.T insert(int key, Rb tree) {
    if (!(tree instanceof Rb.T t)) {
      return new Rb.T(true, tree, key, tree);
    } else if (key < t.key()) {
      return balance(t.red(), insert(key, t.left()), t.key(), t.right());
    }
    return key > t.key() ? balance(t.red(), t.left(), t.key(), insert(key, t.right())) : t;
  }

  private static Rb.T balance(boolean red, Rb left, int key, Rb right) {
    if (!red && left instanceof Rb.T l && l.red()) {
      if (l.left() instanceof Rb.T ll && ll.red()) {
        return rotated(ll.left(), ll.key(), ll.right(), l.key(), l.right(), key, right);
      } else if (l.right() instanceof Rb.T lr && lr.red()) {
        return rotated(l.left(), l.key(), lr.left(), lr.key(), lr.right(), key, right);
      }
    }
    if (!red && right instanceof Rb.T r && r.red()) {
      if (r.left() instanceof Rb.T rl && rl.red()) {
        return rotated(left, key, rl.left(), rl.key(), rl.right(), r.key(), r.right());
      } else if (r.right() instanceof Rb.T rr && rr.red()) {
        return rotated(left, key, r.left(), r.key(), rr.left(), rr.key(), rr.right());
      }
    }
    return new Rb.T(red, left, key, right);
  }

  private static Rb.T rotated(Rb a, int x, Rb b, int y, Rb c, int z, Rb d) {
    return new Rb.T(true, new Rb.T(false, a, x, b), y, new Rb.T(false, c, z, d));
  }

  private static int weigh(int depth, Rb tree) {
    return tree instanceof Rb.T t
        ? depth + weigh(depth + 1, t.left()) + weigh(depth + 1, t.right())
        : 0;
  }

  static int nestedList(int n) {
    Seq<Integer> seq = new Seq.Nil<>();
    for (int i = n; i > 0; i--) {
      seq = push(i, seq);
    }
    int acc = 0;
    for (int i = n - 1; i >= 0; i--) {
      acc = (acc * 31 + lookup(i, seq)) % MODULUS;
    }
    return acc;
  }

  private static <A> Seq<A> push(A x, Seq<A> seq) {
    if (seq instanceof Seq.One<A> one) {
      return new Seq.Zero<>(push(new Pair<>(x, one.first()), one.pairs()));
    }
    return new Seq.One<>(x, seq instanceof Seq.Zero<A> zero ? zero.pairs() : new Seq.Nil<>());
  }

  private static <A> A lookup(int i, Seq<A> seq) {
    if (seq instanceof Seq.Zero<A> zero) {
      Pair<A, A> pair = lookup(i / 2, zero.pairs());
      return i % 2 == 0 ? pair.first() : pair.second();
    }
    Seq.One<A> one = (Seq.One<A>) seq;
    return i == 0 ? one.first() : lookup(i - 1, new Seq.Zero<>(one.pairs()));
  }
}
