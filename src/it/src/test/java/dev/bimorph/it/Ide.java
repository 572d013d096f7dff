package dev.bimorph.it;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** Eclipse's Java language server, which is also VS Code's, driven offline as an editor would. */
final class Ide implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;
  private static final long QUIET_MILLIS = 2_500;

  /** The server, with its own request to build. */
  public interface Server extends LanguageServer {
    /** Builds what has changed, or everything. */
    @JsonRequest("java/buildWorkspace")
    CompletableFuture<Object> buildWorkspace(Boolean all);
  }

  /** What the server tells an editor. */
  public final class Editor {
    /** Among much else, that the project has been imported. */
    @JsonNotification("language/status")
    public void status(Map<String, Object> status) {
      if ("ServiceReady".equals(status.get("type"))) {
        imported.complete(true);
      }
    }

    /** Replaces all those of one file. */
    @JsonNotification("textDocument/publishDiagnostics")
    public void publish(PublishDiagnosticsParams found) {
      diagnostics.put(found.getUri(), found.getDiagnostics());
      lastHeard.set(System.nanoTime());
    }
  }

  private final Project project;
  private final Process process;
  private final Server server;
  private final Future<Void> listening;
  private final CompletableFuture<Boolean> imported = new CompletableFuture<>();
  private final Map<String, List<org.eclipse.lsp4j.Diagnostic>> diagnostics =
      new ConcurrentSkipListMap<>();
  private final AtomicLong lastHeard = new AtomicLong();

  Ide(Project project, Path data) throws IOException {
    this.project = project;
    process = start(data);
    Launcher<Server> launcher =
        Launcher.createLauncher(
            new Editor(), Server.class, process.getInputStream(), process.getOutputStream());
    listening = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  private static Process start(Path data) throws IOException {
    Path home = Path.of(System.getenv("BIMORPH_JDTLS"));
    // Without a list of Gradle's versions in its cache, the server would go online for one.
    for (String cache : List.of("home/.tooling/gradle", "cache/tooling/gradle")) {
      Files.writeString(
          Files.createDirectories(data.resolve(cache)).resolve("versions.json"), "[]");
    }
    Files.writeString(data.resolve("hosts"), "127.0.0.1 localhost\n");
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
      ProcessBuilder builder =
          new ProcessBuilder(
              Path.of(System.getenv("BIMORPH_JDK25"), "bin", "java").toString(),
              "-Declipse.application=org.eclipse.jdt.ls.core.id1",
              "-Declipse.product=org.eclipse.jdt.ls.core.product",
              "-Dosgi.bundles.defaultStartLevel=4",
              "-Dosgi.sharedConfiguration.area=" + home.resolve("config_linux"),
              "-Dosgi.sharedConfiguration.area.readOnly=true",
              "-Dosgi.configuration.cascaded=true",
              "-Duser.home=" + data.resolve("home"),
              "-Djdk.net.hosts.file=" + data.resolve("hosts"),
              "-Xmx1G",
              "-XX:TieredStopAtLevel=1",
              "--add-modules=ALL-SYSTEM",
              "--add-opens=java.base/java.util=ALL-UNNAMED",
              "--add-opens=java.base/java.lang=ALL-UNNAMED",
              "-jar",
              jars.iterator().next().toString(),
              "-configuration",
              data.resolve("config").toString(),
              "-data",
              data.resolve("workspace").toString());
      builder.environment().put("XDG_CACHE_HOME", data.resolve("cache").toString());
      return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }
  }

  void importProject(Path data) throws Exception {
    Path maven =
        Files.writeString(
            data.resolve("settings.xml"),
            "<settings><localRepository>"
                + LocalRepository.withOurJars()
                + "</localRepository><offline>true</offline></settings>");
    InitializeParams start = new InitializeParams();
    TextDocumentClientCapabilities texts = new TextDocumentClientCapabilities();
    texts.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(false)));
    start.setCapabilities(new ClientCapabilities(null, texts, null));
    start.setInitializationOptions(
        Map.of(
            "workspaceFolders", List.of(project.folder().toUri().toString()),
            "settings",
                Map.of(
                    "java",
                    Map.of(
                        "import",
                            Map.of(
                                "maven",
                                Map.of("offline", Map.of("enabled", true)),
                                "gradle",
                                Map.of("enabled", false)),
                        "autobuild", Map.of("enabled", true),
                        "configuration",
                            Map.of("maven", Map.of("userSettings", maven.toString()))))));
    answer(server.initialize(start));
    server.initialized(new InitializedParams());
    answer(imported);
  }

  void edit(String file, String from, String to) throws IOException {
    project.edit(file, from, to);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(uriOf(file), FileChangeType.Changed))));
  }

  /** Each as {@code File.java:line message}, once the builds have come to rest. */
  List<String> errors() throws Exception {
    long before;
    do {
      before = lastHeard.get();
      answer(server.buildWorkspace(false));
      Thread.sleep(QUIET_MILLIS);
    } while (lastHeard.get() != before);
    return diagnostics.entrySet().stream()
        .flatMap(
            file ->
                file.getValue().stream()
                    .filter(found -> found.getSeverity() == DiagnosticSeverity.Error)
                    .map(
                        found ->
                            file.getKey().replaceFirst(".*/", "")
                                + ":"
                                + (found.getRange().getStart().getLine() + 1)
                                + " "
                                + found.getMessage()))
        .toList();
  }

  /** What the editor shows with the pointer on the first such text. */
  String hover(String file, String text) throws Exception {
    HoverParams place =
        new HoverParams(new TextDocumentIdentifier(uriOf(file)), inside(file, text));
    return answer(server.getTextDocumentService().hover(place)).toString();
  }

  /** What it offers after the first character of a text. */
  String completions(String file, String text) throws Exception {
    server
        .getTextDocumentService()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(
                    uriOf(file), "java", 1, Files.readString(project.folder().resolve(file)))));
    CompletionParams place =
        new CompletionParams(new TextDocumentIdentifier(uriOf(file)), inside(file, text));
    String offered = answer(server.getTextDocumentService().completion(place)).toString();
    server
        .getTextDocumentService()
        .didClose(new DidCloseTextDocumentParams(place.getTextDocument()));
    return offered;
  }

  private Position inside(String file, String text) throws IOException {
    List<String> lines = Files.readAllLines(project.folder().resolve(file));
    int line =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(text))
            .findFirst()
            .orElseThrow();
    return new Position(line, lines.get(line).indexOf(text) + 1);
  }

  private String uriOf(String file) {
    return project.folder().resolve(file).toUri().toString();
  }

  private static <T> T answer(Future<T> request) throws Exception {
    return request.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    listening.cancel(true);
    process.destroyForcibly().onExit().join();
  }
}
