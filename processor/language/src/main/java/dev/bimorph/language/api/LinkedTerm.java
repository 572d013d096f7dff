package dev.bimorph.language.api;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.run.Executable;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.General;
import org.jspecify.annotations.Nullable;

/**
 * A term with a type, as other terms link against it and as it runs. Its general version and its
 * code take a second check, which is made only when one of them is first needed.
 */
final class LinkedTerm implements GivenDefinitions.Given {
  /** The outcome of that check. Nobody else has its library. */
  record Checked(
      GivenDefinitions names, Verdict.Accepted own, Verdict.@Nullable Accepted general) {}

  private final InferenceRequest request;
  private final Executable code = Executable.of(() -> sourceOf(checked().own));
  private final Executable generalCode =
      Executable.of(() -> sourceOf(requireNonNull(checked().general)));
  private @Nullable Export export;
  private @Nullable Checked checked;

  /** {@code export} is null if it is not known yet. */
  LinkedTerm(InferenceRequest request, @Nullable Export export) {
    this.request = request;
    this.export = export;
  }

  private synchronized Checked checked() {
    if (checked == null) {
      checked = request.checkedAgain();
    }
    return checked;
  }

  @Override
  public Export export() {
    return export != null ? export : checked().own.export();
  }

  @Override
  public @Nullable Export general() {
    Verdict.Accepted general = checked().general;
    return general == null ? null : general.export();
  }

  Executable code() {
    return code;
  }

  /** That of the definition with this name, which may be a general version's. */
  Executable codeOf(String name) {
    return General.withoutSuffix(name).equals(name) ? code : generalCode;
  }

  private Executable.Source sourceOf(Verdict.Accepted definition) {
    return request.options().scope.sourceOf(definition, name -> linked(name, definition));
  }

  private Executable linked(Binder name, Verdict.Accepted user) {
    Checked known = checked();
    if (known.general != null && name.equals(known.general.definition().binder())) {
      return generalCode;
    }
    return request.options().scope.codeOf(name, known.names.ownerOf(name), user.definition());
  }
}
