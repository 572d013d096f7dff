fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2);
fun tak3 (x, y, z) = if y < x then tak3 (tak3 (x - 1, y, z), tak3 (y - 1, z, x), tak3 (z - 1, x, y)) else z;
fun tak n = tak3 (n, n * 2 div 3, n div 3);
fun loop2 (i, acc) = if i = 0 then acc else loop2 (i - 1, (acc * 31 + i) mod 65521);
fun loop n = loop2 (n, 1);

fun range (a, b) = if a < b then a :: range (a + 1, b) else [];
fun mapl f [] = [] | mapl f (x :: r) = f x :: mapl f r;
fun keep p [] = [] | keep p (x :: r) = if p x then x :: keep p r else keep p r;
fun fold f acc [] = acc | fold f acc (x :: r) = fold f (f acc x) r;
fun digest xs = fold (fn acc => fn x => (acc * 31 + x) mod 65521) 0 xs;
fun pipeline n = digest (keep (fn x => x mod 2 = 0) (mapl (fn x => x * 3) (range (0, n))));

fun randoms (n, seed) = if n = 0 then [] else seed :: randoms (n - 1, (seed * 1103 + 12345) mod 65521);
fun alternate [] = [] | alternate [x] = [x] | alternate (x :: _ :: r) = x :: alternate r;
fun merge ([], ys) = ys | merge (xs, []) = xs
  | merge (x :: xr, y :: yr) = if x - y <= 0 then x :: merge (xr, y :: yr) else y :: merge (x :: xr, yr);
fun sort [] = [] | sort [x] = [x] | sort (x :: r) = merge (sort (alternate (x :: r)), sort (alternate r));
fun mergeSort n = digest (sort (randoms (n, 1)));

fun safe (q, d, []) = true
  | safe (q, d, p :: r) = p <> q andalso p <> q + d andalso p <> q - d andalso safe (q, d + 1, r);
fun place (n, row, placed) =
  let
    fun columns (q, total) =
      if q = n then total
      else columns (q + 1, total + (if safe (q, 1, placed) then place (n, row + 1, q :: placed) else 0))
  in
    if row = n then 1 else columns (0, 0)
  end;
fun queens n = place (n, 0, []);

datatype rb = E | T of bool * rb * int * rb;
fun balance (false, T (true, T (true, a, x, b), y, c), z, d) = T (true, T (false, a, x, b), y, T (false, c, z, d))
  | balance (false, T (true, a, x, T (true, b, y, c)), z, d) = T (true, T (false, a, x, b), y, T (false, c, z, d))
  | balance (false, a, x, T (true, T (true, b, y, c), z, d)) = T (true, T (false, a, x, b), y, T (false, c, z, d))
  | balance (false, a, x, T (true, b, y, T (true, c, z, d))) = T (true, T (false, a, x, b), y, T (false, c, z, d))
  | balance (red, l, v, r) = T (red, l, v, r);
fun ins (k, E) = T (true, E, k, E)
  | ins (k, T (red, l, v, r)) =
    if k < v then balance (red, ins (k, l), v, r) else if k > v then balance (red, l, v, ins (k, r)) else T (red, l, v, r);
fun add t k = case ins (k, t) of T (_, l, v, r) => T (false, l, v, r) | E => E;
fun weigh (d, E) = 0 | weigh (d, T (_, l, _, r)) = d + weigh (d + 1, l) + weigh (d + 1, r);
fun redBlack n = weigh (1, fold add E (randoms (n, 1)));

(* Standard ML has no polymorphic recursion, so pairs of pairs are a type of their own here. *)
datatype item = I of int | P of item * item;
datatype seq = Nil | Zero of seq | One of item * seq;
fun push (x, Nil) = One (x, Nil) | push (x, Zero ps) = One (x, ps) | push (x, One (y, ps)) = Zero (push (P (x, y), ps));
fun lookup (i, Nil) = I 0
  | lookup (i, One (x, ps)) = if i = 0 then x else lookup (i - 1, Zero ps)
  | lookup (i, Zero ps) = (case lookup (i div 2, ps) of P (x, y) => if i mod 2 = 0 then x else y | other => other);
fun fill (n, s) = if n = 0 then s else fill (n - 1, push (I n, s));
fun total (i, s, acc) = if i < 0 then acc else total (i - 1, s, (acc * 31 + (case lookup (i, s) of I x => x | _ => 0)) mod 65521);
fun nestedList n = total (n - 1, fill (n, Nil), 0);
