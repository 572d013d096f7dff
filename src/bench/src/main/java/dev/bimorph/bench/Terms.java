package dev.bimorph.bench;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.TypeSystem;
import dev.bimorph.Typed;

/** The programs as terms. */
@Typed
interface Terms {
  Term FIB = term("fun n -> if n < 2 then n else FIB (n - 1) + FIB (n - 2)");

  Term TAK3 =
      term(
          "fun x y z -> if y < x then TAK3 (TAK3 (x - 1) y z) (TAK3 (y - 1) z x) (TAK3 (z - 1) x y) else z");
  Term TAK = term("fun n -> TAK3 n (n * 2 / 3) (n / 3)");

  Term LOOP =
      term(
          "fun n -> (rec go i acc = if i == 0 then acc else go (i - 1) ((acc * 31 + i) % 65521)) n 1");

  Term DIGEST = term("fun xs -> Prelude.FOLD_LEFT (fun acc x -> (acc * 31 + x) % 65521) 0 xs");
  Term PIPELINE =
      term(
          "fun n -> DIGEST (Prelude.FILTER (fun x -> x % 2 == 0) (Prelude.MAP (fun x -> x * 3) (Prelude.RANGE 0 n)))");

  Term RANDOMS =
      term(
          "fun n seed -> if n == 0 then [] else seed :: RANDOMS (n - 1) ((seed * 1103 + 12345) % 65521)");
  Term MERGE_SORT =
      term(
          """
          let rec alternate xs = case xs of x :: _ :: rest -> x :: alternate rest | _ -> xs in
          let rec merge xs ys = case (xs, ys) of
            | (x :: xr, y :: yr) -> if x <= y then x :: merge xr ys else y :: merge xs yr
            | ([], _) -> ys
            | _ -> xs in
          let rec sort xs = case xs of
            | _ :: _ :: _ -> merge (sort (alternate xs)) (sort (alternate (tl xs)))
            | _ -> xs in
          fun n -> DIGEST (sort (RANDOMS n 1))
          """);

  Term QUEENS =
      term(
          """
          let rec safe q d placed = case placed of
            | [] -> true
            | p :: rest -> p != q && p != q + d && p != q - d && safe q (d + 1) rest in
          let rec place n row placed =
            let rec from q count =
              if q == n then count
              else from (q + 1) (count + (if safe q 1 placed then place n (row + 1) (q :: placed) else 0)) in
            if row == n then 1 else from 0 0 in
          fun n -> place n 0 []
          """);

  Term RED_BLACK =
      term(
          """
          let rotated a x b y c z d = Rb.T true (Rb.T false a x b) y (Rb.T false c z d) in
          let balance red l v r = if red then Rb.T red l v r else case (l, r) of
            | (Rb.T true (Rb.T true a x b) y c, _) -> rotated a x b y c v r
            | (Rb.T true a x (Rb.T true b y c), _) -> rotated a x b y c v r
            | (_, Rb.T true (Rb.T true b y c) z d) -> rotated l v b y c z d
            | (_, Rb.T true b y (Rb.T true c z d)) -> rotated l v b y c z d
            | _ -> Rb.T red l v r in
          let rec ins k t = case t of
            | Rb.T red l v r -> if k < v then balance red (ins k l) v r else if k > v then balance red l v (ins k r) else t
            | Rb.E -> Rb.T true t k t in
          let add t k = case ins k t of Rb.T _ l v r -> Rb.T false l v r | other -> other in
          let rec weigh d t = case t of Rb.T _ l _ r -> d + weigh (d + 1) l + weigh (d + 1) r | Rb.E -> 0 in
          fun n -> weigh 1 (Prelude.FOLD_LEFT add Rb.E (RANDOMS n 1))
          """);

  @Typed(system = TypeSystem.MYCROFT)
  Term NESTED_LIST =
      term(
          """
          let rec push x s = case s of
            | Seq.Zero ps -> Seq.One x ps
            | Seq.One y ps -> Seq.Zero (push (x, y) ps)
            | Seq.Nil -> Seq.One x Seq.Nil in
          let rec lookup i s = case s of
            | Seq.Zero ps -> let (x, y) = lookup (i / 2) ps in if i % 2 == 0 then x else y
            | Seq.One x ps -> if i == 0 then x else lookup (i - 1) (Seq.Zero ps)
            | Seq.Nil -> fail "no such index" in
          let rec fill n s = if n == 0 then s else fill (n - 1) (push n s) in
          let rec total i s acc = if i < 0 then acc else total (i - 1) s ((acc * 31 + lookup i s) % 65521) in
          fun n -> total (n - 1) (fill n Seq.Nil) 0
          """);
}
