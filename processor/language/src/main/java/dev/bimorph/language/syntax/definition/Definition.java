package dev.bimorph.language.syntax.definition;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Term} field. Look definitions up by their binders.
 *
 * @param span the field's name
 * @param extent its whole declaration
 * @param doc its Javadoc, or ""
 * @param term null if it could not be read, and {@code unreadable} then says why
 * @param uses where the term names definitions
 * @param java the classes that it sees
 */
public record Definition(
    Binder binder,
    JavaClass owner,
    Span span,
    Span extent,
    Settings settings,
    String doc,
    boolean deprecated,
    @Nullable Expr term,
    @Nullable Declared declared,
    @Nullable Problem unreadable,
    JavaClasses java,
    List<Expr.Var> uses) {

  public Definition(
      Binder binder,
      JavaClass owner,
      Span span,
      Span extent,
      Settings settings,
      String doc,
      boolean deprecated,
      @Nullable Expr term,
      @Nullable Declared declared,
      @Nullable Problem unreadable,
      JavaClasses java) {
    this(
        binder,
        owner,
        span,
        extent,
        settings,
        doc,
        deprecated,
        term,
        declared,
        unreadable,
        java,
        term == null
            ? List.of()
            : List.copyOf(Exprs.uses(term, name -> name.is(Binder.Provenance.DEFINITION))));
  }

  public Definition with(Settings other) {
    return new Definition(
        binder,
        owner,
        span,
        extent,
        other,
        doc,
        deprecated,
        term,
        declared,
        unreadable,
        java,
        uses);
  }

  /** Its general version, which has this name. */
  public Definition generalAs(Binder other) {
    return new Definition(
        other, owner, span, extent, settings, "", false, term, null, null, java, uses);
  }

  /** A general version is only for other terms. */
  public boolean hasJavaMethod() {
    return settings.exported() && General.withoutSuffix(field()).equals(field());
  }

  public String field() {
    return binder.simpleName();
  }

  /** As messages name it, such as {@code Lists.MAP}. */
  public String name() {
    return binder.name();
  }
}
