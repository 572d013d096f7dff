package dev.bimorph.processor.tools.report;

import dev.bimorph.language.base.source.Json;
import dev.bimorph.language.explain.Judgement;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * The derivations of a page. They repeat themselves and are seldom opened, so they are compressed,
 * some dozens together.
 */
final class PackedDerivations {
  private static final int PER_PACK = 50;

  private final List<String> packs = new ArrayList<>();
  private final List<Object> open = new ArrayList<>();

  /** Returns where {@code derivations.js} will find it. */
  String add(Judgement derivation) {
    if (open.size() == PER_PACK) {
      close();
    }
    open.add(derivation.asLists());
    return packs.size() + " " + (open.size() - 1);
  }

  void addTo(HtmlBuilder page) {
    close();
    packs.forEach(
        pack ->
            page.markup(
                "<script class=\"derivations\" type=\"text/plain\">" + pack + "</script>\n"));
  }

  private void close() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zipped = new GZIPOutputStream(bytes)) {
      zipped.write(Json.of(open).getBytes(StandardCharsets.US_ASCII));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    packs.add(Base64.getEncoder().encodeToString(bytes.toByteArray()));
    open.clear();
  }
}
