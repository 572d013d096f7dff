package dev.bimorph.language.api;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.run.Executable;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.General;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A term with a type, as other terms link against it and as it runs. Its general version and its
 * code are made only when they are first needed.
 */
final class LinkedTerm implements GivenDefinitions.Given {
  /** A verdict with the reading that it came from, which nobody else has. */
  record Checked(InferenceRequest.Reading reading, Verdict.Accepted own) {}

  private final InferenceRequest request;
  private final Executable code = Executable.of(() -> sourceOf(checked().own));
  private final Executable generalCode =
      Executable.of(() -> sourceOf(requireNonNull(generalVersion())));
  private final @Nullable Export export;
  private @Nullable Checked checked;
  private boolean hasLookedForGeneral;

  /** Without {@code checked}, the term is checked again when that is needed. */
  LinkedTerm(InferenceRequest request, @Nullable Export export, @Nullable Checked checked) {
    this.checked = checked;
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
    Verdict.Accepted general = generalVersion();
    return general == null ? null : general.export();
  }

  private Verdict.@Nullable Accepted generalVersion() {
    InferenceRequest.Reading reading = checked().reading;
    synchronized (reading.definition().java()) {
      if (!hasLookedForGeneral) {
        request
            .options()
            .scope
            .run(
                request.term(),
                () ->
                    Optional.ofNullable(
                        reading.library().generalOf(reading.definition().binder())));
        hasLookedForGeneral = true;
      }
      return reading.generalVersions().isEmpty() ? null : reading.generalVersions().get(0);
    }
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
    InferenceRequest.Reading reading = checked().reading;
    if (reading.generalVersions().stream()
        .anyMatch(own -> name.equals(own.definition().binder()))) {
      return generalCode;
    }
    return request.options().scope.codeOf(name, reading.names().ownerOf(name), user.definition());
  }
}
