import java.util.stream.Collectors;

@Typed
interface Suppliers {
  Term SORTED = term("fun (xs : string list) -> xs.stream().collect(Collectors.toCollection(TreeSet.new))"); // => Untypable
  Term NAMED = term("fun (o : Optional<string>) -> o.orElseGet(System.lineSeparator)"); // => Untypable
}
