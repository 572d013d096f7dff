(* The programs of the benchmarks. It prints the checksum of the one that is named, and its best time in ms. *)

let modulus = 65521

(* OCaml 4.13 has no recursion under ::, so long lists are built from the back. *)
let map f xs = List.rev (List.rev_map f xs)
let range a b = let rec go i acc = if i < a then acc else go (i - 1) (i :: acc) in go (b - 1) []
let sum = List.fold_left ( + ) 0

type sale = { region : int; quantity : int; price : int }

let sales = List.init 100_000 (fun i -> { region = i * 7 mod 1000; quantity = (i mod 7) - 1; price = i mod 1000 })
let turnover _ = sales |> List.filter (fun s -> s.quantity > 0) |> map (fun s -> s.price * s.quantity) |> sum
let over_range n = range 0 n |> List.filter (fun i -> i mod 3 = 0) |> map (fun i -> i * 7 mod 1000) |> sum
let long_loop n = let rec go i acc = if i = 0 then acc else go (i - 1) (((acc * 31) + i) mod 1000000007) in go n 1

let double_loop n =
  let rec go i x acc = if i = 0 then acc else go (i - 1) (x +. 1.0) (acc +. (1.0 /. (x *. x))) in
  int_of_float (1e9 *. go n 1.0 0.0)

let grouping _ =
  let groups = Hashtbl.create 16 in
  sales |> List.iter (fun s -> match Hashtbl.find_opt groups s.region with
    | Some group -> group := s :: !group
    | None -> Hashtbl.add groups s.region (ref [ s ]));
  Hashtbl.fold (fun region group acc -> acc + (region * List.fold_left (fun t s -> t + s.price) 0 !group)) groups 0 mod modulus

(* OCaml has no decimals and no dates. These stand in for them, and never overflow on this input. *)
type decimal = { digits : int; scale : int }

let rec power n = if n = 0 then 1 else 10 * power (n - 1)
let at scale d = d.digits * power (scale - d.scale)
let whole n = { digits = n; scale = 0 }
let cents n = { digits = n; scale = 2 }
let ( +$ ) a b = let scale = max a.scale b.scale in { digits = at scale a + at scale b; scale }
let ( -$ ) a b = a +$ { b with digits = -b.digits }
let ( *$ ) a b = { digits = a.digits * b.digits; scale = a.scale + b.scale }
let ( >=$ ) a b = (a -$ b).digits >= 0

let to_cents d =
  if d.scale <= 2 then cents (at 2 d) else
  let unit = power (d.scale - 2) in
  let down = d.digits / unit and twice = 2 * (d.digits mod unit) in
  cents (if twice > unit || (twice = unit && down mod 2 = 1) then down + 1 else down)

type tier = Basic | Silver | Gold
type customer = { tier : tier; country : string; since : int; coupon : string option }
type line = { qty : int; unit_price : decimal; weight : float }
type invoice = { customer : customer; lines : line list; sent : bool; year : int; due : int; total : decimal }

let invoices = List.init 1000 (fun i -> {
  customer = { tier = [| Basic; Silver; Gold |].(i mod 3); country = [| "DE"; "FR"; "CH"; "DE" |].(i mod 4);
               since = 2015 + (i mod 8); coupon = if i mod 5 = 0 then Some "spring" else None };
  lines = List.init (1 + (i mod 9)) (fun j ->
    { qty = 1 + ((i + j) mod 4); unit_price = cents (150 + (125 * j)); weight = 0.25 *. float (1 + j) });
  sent = false; year = 2024; due = 0; total = whole 0 })

let table entries = Hashtbl.of_seq (List.to_seq entries)
let rates = table [ ("DE", cents 19); ("FR", cents 20) ] and coupons = table [ ("SPRING", cents 20) ] and exempt = table [ ("CH", ()) ]
let subtotal invoice = invoice.lines |> List.map (fun l -> l.unit_price *$ whole l.qty) |> List.fold_left ( +$ ) (whole 0)

let issue invoice =
  let c = invoice.customer in
  let loyalty = match c.tier with Gold -> cents 10 | Silver when c.since + 5 <= invoice.year -> cents 5 | _ -> whole 0 in
  let coupon = Option.value ~default:(whole 0) (Option.bind c.coupon (fun code -> Hashtbl.find_opt coupons (String.uppercase_ascii code))) in
  let kilos = List.fold_left (fun t l -> t +. (l.weight *. float l.qty)) 0.0 invoice.lines in
  let shipping = if subtotal invoice >=$ whole 100 then whole 0 else whole (int_of_float (ceil kilos)) *$ cents 150 in
  let net = (subtotal invoice *$ (whole 1 -$ if loyalty >=$ coupon then loyalty else coupon)) +$ shipping in
  let vat = if Hashtbl.mem exempt c.country then whole 0 else Hashtbl.find rates c.country in
  { invoice with sent = true; due = invoice.due + 30; total = to_cents (net *$ (whole 1 +$ vat)) }

let units _ = invoices |> List.concat_map (fun i -> i.lines) |> List.filter (fun l -> l.weight > 0.5) |> map (fun l -> l.qty) |> sum
let pricing _ = List.fold_left (fun t invoice -> t + (issue invoice).total.digits) 0 invoices

type json = Null | Bool of bool | Num of float | Str of string | Arr of json list | Obj of (string, json) Hashtbl.t | Broken
type cursor = { text : string; pos : int; faults : (int * string) list }

let peek c = if c.pos < String.length c.text then Some c.text.[c.pos] else None
let step n c = { c with pos = c.pos + n }
let rec skip test c = match peek c with Some x when test x -> skip test (step 1 c) | _ -> c
let blanks = skip (fun x -> x = ' ' || x = '\n' || x = '\t')
let note message c = { c with faults = (c.pos, message) :: c.faults }
let recover message c = c |> note message |> skip (fun x -> not (String.contains ",]}" x))

let text start =
  let rec go read c = match peek c with
    | None -> (read, note "the string does not end" c)
    | Some '"' -> (read, step 1 c)
    | Some '\\' -> (match peek (step 1 c) with
        | Some 'n' -> go (read ^ "\n") (step 2 c)
        | Some (('"' | '/' | '\\') as x) -> go (read ^ String.make 1 x) (step 2 c)
        | _ -> go read (step 1 (note "unknown escape" c)))
    | Some x -> go (read ^ String.make 1 x) (step 1 c) in
  go "" (step 1 start)

let word c =
  let after = skip (function 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '+' | '-' | '.' -> true | _ -> false) c in
  match String.sub c.text c.pos (after.pos - c.pos) with
  | "null" -> (Null, after)
  | ("true" | "false") as word -> (Bool (word = "true"), after)
  | word -> ( try (Num (float_of_string word), after) with Failure _ -> (Broken, recover ("no value: " ^ word) c))

let items (close : char) item start =
  let rec next items c = match peek c with
    | Some ',' -> let x, rest = item (blanks (step 1 c)) in next (x :: items) (blanks rest)
    | Some x when x = close -> (List.rev items, step 1 c)
    | None | Some (']' | '}') -> (List.rev items, note "missing bracket" c)
    | Some _ -> next items (recover "missing comma" c) in
  let inside = blanks (step 1 start) in
  if peek inside = Some close then ([], step 1 inside) else let x, rest = item inside in next [ x ] (blanks rest)

let rec member c =
  if peek c <> Some '"' then (("", Broken), recover "missing key" c) else
  let key, after = text c in
  let colon = blanks after in
  if peek colon <> Some ':' then ((key, Broken), recover "missing colon" colon) else
  let v, rest = value (blanks (step 1 colon)) in ((key, v), rest)
and value c = match peek c with
  | Some '"' -> let s, rest = text c in (Str s, rest)
  | Some '[' -> let xs, rest = items ']' value c in (Arr xs, rest)
  | Some '{' -> let ms, rest = items '}' member c in (Obj (table ms), rest)
  | _ -> word c

let document = "[" ^ String.concat ", " (List.init 1000 (fun i ->
  Printf.sprintf {|{"id": %d, "name": "item %d", "tags": [1.5, true, null], "at": {}}|} i i)) ^ "]"

let rec weight = function
  | Num x -> int_of_float x | Str s -> String.length s | Broken -> -1 | Null | Bool _ -> 1
  | Arr xs -> List.fold_left (fun t x -> t + weight x) 1 xs
  | Obj ms -> Hashtbl.fold (fun _ x t -> t + weight x) ms 1

let json _ = weight (fst (value (blanks { text = document; pos = 0; faults = [] })))

type code = Constant of int | Argument | Add of code * code | IfBelow of code * code * code * code | Recur of code

let interpreter n =
  let call step = Recur (Add (Argument, Constant step)) in
  let body = IfBelow (Argument, Constant 2, Argument, Add (call (-1), call (-2))) in
  let rec eval code x (k : int -> int) = match code with
    | Constant v -> k v
    | Argument -> k x
    | Add (a, b) -> eval a x (fun u -> eval b x (fun v -> k (u + v)))
    | IfBelow (a, b, yes, no) -> eval a x (fun u -> eval b x (fun v -> eval (if u < v then yes else no) x k))
    | Recur a -> eval a x (fun u -> eval body u k) in
  eval body n Fun.id

let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
let rec tak3 (x : int) y z = if y < x then tak3 (tak3 (x - 1) y z) (tak3 (y - 1) z x) (tak3 (z - 1) x y) else z
let tak n = tak3 n (n * 2 / 3) (n / 3)
let loop n = let rec go i acc = if i = 0 then acc else go (i - 1) (((acc * 31) + i) mod modulus) in go n 1
let digest = List.fold_left (fun acc x -> ((acc * 31) + x) mod modulus) 0
let pipeline n = digest (List.filter (fun x -> x mod 2 = 0) (List.map (fun x -> x * 3) (range 0 n)))
let rec randoms n seed = if n = 0 then [] else seed :: randoms (n - 1) (((seed * 1103) + 12345) mod modulus)

let merge_sort n =
  let rec alternate = function x :: _ :: rest -> x :: alternate rest | xs -> xs in
  let rec merge (xs : int list) ys = match (xs, ys) with
    | x :: xr, y :: yr -> if x <= y then x :: merge xr ys else y :: merge xs yr
    | [], _ -> ys
    | _ -> xs in
  let rec sort = function _ :: _ :: _ as xs -> merge (sort (alternate xs)) (sort (alternate (List.tl xs))) | xs -> xs in
  digest (sort (randoms n 1))

let queens n =
  let rec safe q d = function [] -> true | p :: rest -> p <> q + d && p <> q && p <> q - d && safe q (d + 1) rest in
  let rec place row placed =
    let rec from q count = if q = n then count else from (q + 1) (count + if safe q 1 placed then place (row + 1) (q :: placed) else 0) in
    if row = n then 1 else from 0 0 in
  place 0 []

type rb = E | T of bool * rb * int * rb

let red_black n =
  let rotated a x b y c z d = T (true, T (false, a, x, b), y, T (false, c, z, d)) in
  let balance red l v r = if red then T (red, l, v, r) else match (l, r) with
    | T (true, T (true, a, x, b), y, c), _ | T (true, a, x, T (true, b, y, c)), _ -> rotated a x b y c v r
    | _, T (true, T (true, b, y, c), z, d) | _, T (true, b, y, T (true, c, z, d)) -> rotated l v b y c z d
    | _ -> T (red, l, v, r) in
  let rec ins k t = match t with
    | T (red, l, v, r) -> if k < v then balance red (ins k l) v r else if k > v then balance red l v (ins k r) else t
    | E -> T (true, t, k, t) in
  let add t k = match ins k t with T (_, l, v, r) -> T (false, l, v, r) | other -> other in
  let rec weigh d = function T (_, l, _, r) -> d + weigh (d + 1) l + weigh (d + 1) r | E -> 0 in
  weigh 1 (List.fold_left add E (randoms n 1))

type 'a seq = Nil | Zero of ('a * 'a) seq | One of 'a * ('a * 'a) seq

let nested_list n =
  let rec push : 'a. 'a -> 'a seq -> 'a seq = fun x -> function
    | Zero ps -> One (x, ps) | One (y, ps) -> Zero (push (x, y) ps) | Nil -> One (x, Nil) in
  let rec lookup : 'a. int -> 'a seq -> 'a = fun i -> function
    | Zero ps -> let x, y = lookup (i / 2) ps in if i mod 2 = 0 then x else y
    | One (x, ps) -> if i = 0 then x else lookup (i - 1) (Zero ps)
    | Nil -> failwith "no such index" in
  let rec fill n s = if n = 0 then s else fill (n - 1) (push n s) in
  let rec total i s acc = if i < 0 then acc else total (i - 1) s (((acc * 31) + lookup i s) mod modulus) in
  total (n - 1) (fill n Nil) 0

let () =
  let program = List.assoc Sys.argv.(1) [
    ("turnover", turnover); ("units", units); ("overRange", over_range); ("longLoop", long_loop); ("doubleLoop", double_loop);
    ("pricing", pricing); ("json", json); ("grouping", grouping); ("interpreter", interpreter); ("fib", fib); ("tak", tak);
    ("loop", loop); ("pipeline", pipeline); ("mergeSort", merge_sort); ("queens", queens); ("redBlack", red_black);
    ("nestedList", nested_list) ] in
  let size = int_of_string Sys.argv.(2) in
  (* As under JMH: the mean of 100 ms of calls, and the best of several of those. *)
  let mean _ =
    let start = Unix.gettimeofday () and calls = ref 0 in
    while Unix.gettimeofday () -. start < 0.1 do ignore (Sys.opaque_identity (program size)); incr calls done;
    1000.0 *. (Unix.gettimeofday () -. start) /. float !calls in
  Printf.printf "%d %f" (program size) (List.fold_left min infinity (List.init 12 mean))
