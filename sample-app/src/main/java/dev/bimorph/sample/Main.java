package dev.bimorph.sample;

import dev.bimorph.Either;
import java.util.List;

/** Books a few entries, and cancels one. */
public final class Main {
  private static final TypedRules RULES = TypedRules.INSTANCE;
  private static final TypedSeqs SEQS = TypedSeqs.INSTANCE;

  private Main() {}

  public static void main(String[] arguments) {
    Seq<Entry> history = SEQS.empty();
    for (Entry entry :
        List.of(
            new Entry.Deposit(120_000),
            new Entry.Payment("Rent", 80_000),
            new Entry.Payment("Grocer", 4_250),
            new Entry.Payment("Grocer", 4_250),
            new Entry.Payment("Garage", 50_000))) {
      Either<String, Seq<Entry>> booked = RULES.book(entry, history);
      if (booked instanceof Either.Right<String, Seq<Entry>> accepted) {
        history = accepted.value();
        System.out.println("booked  " + entry + ", balance " + RULES.balance(history));
      } else if (booked instanceof Either.Left<String, Seq<Entry>> refused) {
        System.out.println("refused " + entry + ": " + refused.value());
      }
    }
    Seq<Entry> corrected = RULES.cancel(1, history);
    System.out.println(SEQS.lookup(1, corrected) + ", balance " + RULES.balance(corrected));
  }
}
