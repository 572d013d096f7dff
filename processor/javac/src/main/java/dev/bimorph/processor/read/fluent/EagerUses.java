package dev.bimorph.processor.read.fluent;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.syntax.parse.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What Java does with other fields when it runs one field's initialiser.
 *
 * <p>We only read a fluent term, but Java runs it whenever its class is initialised, for instance
 * because a term calls one of the class's static methods. Only what is outside all lambdas runs. It
 * may pass a field that is still null, but it fails if it calls a method on one.
 */
public final class EagerUses {
  /** A field is read, which initialises its class, and perhaps a method is called on it. */
  public record FieldRead(Binder field, JavaClass owner, boolean isReceiver) {}

  /** {@code copied} is the field whose value this one gets, if it builds none of its own. */
  public record Initialiser(Binder field, List<FieldRead> reads, @Nullable FieldRead copied) {}

  private final Predicate<Binder> isNullInOwnClass;
  private final List<FieldRead> reads = new ArrayList<>();
  private final IdentityHashMap<Surface, FieldRead> readsByName = new IdentityHashMap<>();
  private final Map<Binder, @Nullable FieldRead> locals = new HashMap<>();

  /** {@code isNullInOwnClass} tells the fields of this class that have no value yet. */
  public EagerUses(Predicate<Binder> isNullInOwnClass) {
    this.isNullInOwnClass = isNullInOwnClass;
  }

  public void read(Surface.Bound name, JavaClass owner) {
    FieldRead read = new FieldRead(name.binder(), owner, false);
    reads.add(read);
    readsByName.put(name, read);
  }

  void assign(Binder local, Surface value) {
    locals.put(local, fieldIn(value));
  }

  void callOn(Surface receiver) {
    FieldRead read = fieldIn(receiver);
    if (read != null && isNullInOwnClass.test(read.field())) {
      throw FluentErrors.stillNull(receiver.span(), read.field().toString());
    } else if (read != null) {
      reads.add(new FieldRead(read.field(), read.owner(), true));
    }
  }

  /** Whether a term just stands for a field of this class that has no value yet. */
  public boolean isNull(Surface term) {
    FieldRead read = fieldIn(term);
    return read != null && isNullInOwnClass.test(read.field());
  }

  public Initialiser initialising(Binder field, Surface value) {
    return new Initialiser(field, List.copyOf(reads), fieldIn(value));
  }

  private @Nullable FieldRead fieldIn(Surface term) {
    return term instanceof Surface.Bound name
        ? readsByName.getOrDefault(name, locals.get(name.binder()))
        : null;
  }
}
