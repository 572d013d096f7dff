package dev.bimorph.bench;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.api.threads.DeepStack;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Runs the named parts, or all, and prints their rows as a Markdown table. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts =
        arguments.length > 0
            ? List.of(arguments)
            : List.of(
                "checking",
                "choosing",
                "building",
                "scaling",
                "terms",
                "indexing",
                "java",
                "depth",
                "generics",
                "running",
                "programs");
    System.out.println(
        "| what | measured | against | ratio | target | |\n|---|---|---|---|---|---|");
    for (String part : parts) {
      switch (part) {
        case "checking" -> Builds.checking();
        case "choosing" -> Choosing.run();
        case "building" -> Builds.building();
        case "scaling" -> DeepStack.run(Scaling::run);
        case "terms" -> Builds.terms();
        case "indexing" -> Indexing.run();
        case "running" -> Running.run();
        case "java" -> AgainstJava.run();
        case "depth" -> DeepRecursion.run();
        case "generics" -> DeepStack.run(Generics::run);
        case "programs" -> Programs.run();
        default -> throw new IllegalArgumentException("no such part: " + part);
      }
    }
  }

  static void row(String what, double millis, String peer, double peerMillis, double target) {
    row(what, time(millis), peer + ", " + time(peerMillis), millis / peerMillis, target);
  }

  static void row(String what, String measured, String against, double ratio, double target) {
    row(
        what,
        measured,
        against,
        String.format(Locale.ROOT, "%.3g", ratio),
        "" + target,
        ratio <= target ? "met" : "**missed**");
  }

  static void row(
      String what, String measured, String against, String ratio, String target, String verdict) {
    System.out.println(
        "| " + String.join(" | ", what, measured, against, ratio, target, verdict) + " |");
  }

  static String time(double millis) {
    return String.format(Locale.ROOT, millis < 100 ? "%.3g ms" : "%.0f ms", millis);
  }

  static double median(List<Double> samples) {
    return samples.stream().sorted().toList().get(samples.size() / 2);
  }

  static void requireSame(Object ours, Object theirs, String what) {
    if (!ours.equals(theirs)) {
      throw new IllegalStateException(what + ": we have " + ours + ", and the peer " + theirs);
    }
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Main.class.getResourceAsStream("/" + name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
