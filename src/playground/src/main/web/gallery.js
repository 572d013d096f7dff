// The examples. The first is the first screen, and the tests hold each to its system and to `refusedBy`.
import { DEFAULTS } from "./address.js";

const NEST = `sealed interface Nest<A> {
  record Nil<A>() implements Nest<A> {}
  record Cons<A>(A head, Nest<Pair<A, A>> tail) implements Nest<A> {}
}`;

export const GALLERY = [
  {
    title: "A program and its value",
    about: "size calls itself at another type, since each tail holds pairs. ML refuses that; BR infers it, and the last line runs.",
    term: "let rec size nest = match nest with\n  | Nil -> 0\n  | Cons _ rest -> 1 + 2 * size rest\nlet three = Cons 1 (Cons (2, 3) Nil)\n(size three, three)",
    declarations: NEST,
    refusedBy: "ML",
  },
  {
    title: "A typed syntax tree",
    about: "Each pattern tells what T is in its arm, so one evaluator returns an int here and a bool there.",
    system: "GADT",
    term: "let rec eval e = match e with\n  | Lit n -> n\n  | Same x y -> eval x == eval y\n  | If c x y -> if eval c then eval x else eval y\n(eval (If (Same (Lit 1) (Lit 2)) (Lit 3) (Lit 4)), eval (Same (Lit 1) (Lit 1)))",
    declarations: `sealed interface Expr<T> {}
record Lit(int n) implements Expr<Integer> {}
record Same<A>(Expr<A> left, Expr<A> right) implements Expr<Boolean> {}
record If<A>(Expr<Boolean> test, Expr<A> yes, Expr<A> no) implements Expr<A> {}`,
    refusedBy: "MYCROFT",
  },
  {
    title: "A nested data type",
    about: "Each tail holds pairs of what the level above holds, so size calls itself at another type. ML refuses that, and BR infers it.",
    term: "rec size nest = match nest with\n  | Nil -> 0\n  | Cons _ rest -> 1 + 2 * size rest",
    declarations: NEST,
    refusedBy: "ML",
  },
  {
    title: "Calls at two types",
    about: "BR gives all recursive calls one type, and says how to nest two recs. MYCROFT needs no such help.",
    system: "MYCROFT",
    term: "rec walk n x =\n  if n == 0 then 1\n  else walk (n - 1) x + walk (n - 1) (x, x)",
    refusedBy: "BR",
  },
  {
    title: "Rules over records",
    about: "Operators and selections are chosen by type, so nothing here says that it is about invoices or decimals.",
    term: "fun invoice -> invoice.lines\n  |> filter (fun line -> line.qty > 0)\n  |> map (fun line -> line.price)\n  |> sum",
    declarations: "record Line(int qty, BigDecimal price) {}\nrecord Invoice(List<Line> lines) {}",
  },
  {
    title: "An error and its cure",
    about: "The arguments are swapped. A repair is offered only after inference has tried it.",
    term: "map [1, 2, 3] (fun x -> x + 1)",
    refusedBy: "BR",
  },
  {
    title: "Doubling with continuations",
    about: "Tatsuta and Damiani's Example 2.2: the continuation's type grows with each call, which is bimorphic recursion.",
    term: "rec f2 z w =\n  if null w then z []\n  else f2 (fun x y -> z (y x)) (tl w)\n          (fun x -> hd w :: hd w :: x)",
    refusedBy: "ML",
  },
  {
    title: "One group, several types",
    about: "After Figueiredo and Camarão: ML keeps map monomorphic inside its group, so its two users clash.",
    system: "ML_PRIME",
    term: "let rec map f xs = if null xs then [] else f (hd xs) :: map f (tl xs)\nand squares xs = map (fun x -> x * x) xs\nand negated xs = map not xs\nin (squares, negated)",
    refusedBy: "ML",
  },
  {
    title: "A parameter at two types",
    about: "In Damiani's system the parameter gets an intersection, with one conjunct for each use.",
    system: "INTERSECTION",
    term: "fun f -> (f 1, f true)",
    refusedBy: "MYCROFT",
  },
  {
    title: "Rounds",
    about: "Damiani's iteration assumes nothing of f, and refines that. With one round it must fall back on ML's rule; try two.",
    system: "ITERATED",
    term: "rec f x = f 1",
    iterations: 1,
  },
  {
    title: "Polymorphism beside references",
    about: "Ohori and Yoshida put the quantifier on the inner function, where the value restriction has no quarrel with it.",
    system: "RANK1",
    term: "((fun x -> x) 1, fun x y -> (x + 1, ref y))",
    imperative: true,
    refusedBy: "ML",
  },
  {
    title: "Self-application at rank 2",
    about: "Kfoury and Wells' algorithm types a redex as ML would a let. The steps show its theta-normal form.",
    system: "RANK2",
    term: "(fun f -> f f) (fun x -> x)",
    refusedBy: "ML",
  },
  {
    title: "A stream of objects",
    about: "With Kfoury and Pericás's recursive types, an object's method may give another object of its own type.",
    system: "RECURSIVE",
    term: "rec from n = {head = n, tail = self s. from (n + 1)}",
    refusedBy: "BR",
  },
  {
    title: "Rank 3, by declaration",
    about: "Beyond rank 2 nothing can infer the quantifiers, but a declared type can be checked.",
    system: "RANK_N",
    term: "fun use -> use (fun x -> x)",
    type: "((forall a. a -> a) -> int) -> int",
    refusedBy: "RANK2",
  },
  {
    title: "An open term",
    about: "A principal typing says what a term needs of its free variables, before anyone has defined them.",
    term: "fun n -> if n == 0 then true else ?odd (n - 1)",
  },
].map(({ title, about, refusedBy, ...state }) => ({ title, about, refusedBy, state: { ...DEFAULTS, ...state } }));
