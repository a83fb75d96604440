package org.haulberg.ui.internal.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** Turns the manual's Markdown into web pages that need no network, each with a list of all pages at its side. */
final class ManualPages {

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();
    private static final List<String> FIRST_PAGES = List.of("tutorial.html", "workbench.html");

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>%s - Haulberg</title>
            <style>
            :root { color-scheme: light dark; }
            body { font: 16px/1.5 system-ui, sans-serif; margin: 0; display: flex; gap: 2.5em; }
            nav { flex: 0 0 15em; padding: 1.5em; font-size: 14px; background: #8881; }
            nav a { display: block; padding: .15em 0; text-decoration: none; }
            main { min-width: 0; max-width: 56em; padding: 0 1.5em 3em 0; }
            table { border-collapse: collapse; }
            th, td { border: 1px solid #8885; padding: .3em .6em; text-align: left; vertical-align: top; }
            pre { background: #8882; padding: .8em; overflow: auto; }
            img { max-width: 100%%; }
            </style></head>
            <body><nav><b>Haulberg's manual</b>%s</nav><main>
            %s</main></body></html>
            """;

    private ManualPages() {}

    /** Writes a page for each Markdown file in {@code source}, and copies the pictures. */
    static void write(Path source, Path target) throws IOException {
        var pages = new TreeMap<String, Node>(Comparator.comparing((String name) -> !FIRST_PAGES.contains(name))
                .thenComparing(Comparator.naturalOrder()));
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = source.relativize(file).toString();
                Files.createDirectories(target.resolve(name).getParent());
                if (name.endsWith(".md")) {
                    pages.put(pageOf(name), PARSER.parse(Files.readString(file)));
                } else {
                    Files.copy(file, target.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        var contents = new StringBuilder();
        pages.forEach((name, page) -> contents.append("<a href=\"%s\">%s</a>".formatted(name, title(page))));
        for (var page : pages.entrySet()) {
            page.getValue().accept(new LinkRewriter());
            Files.writeString(
                    target.resolve(page.getKey()),
                    PAGE.formatted(title(page.getValue()), contents, RENDERER.render(page.getValue())));
        }
    }

    private static String title(Node page) {
        return TextContentRenderer.builder()
                .build()
                .render(page.getFirstChild())
                .strip()
                .replace("&", "&amp;")
                .replace("<", "&lt;");
    }

    private static String pageOf(String markdown) {
        return markdown.replaceFirst("^([^:#]*)\\.md(?=#|$)", "$1.html");
    }

    /** Leads links to the written pages. A link into the source code, which is not shipped, becomes plain text. */
    private static final class LinkRewriter extends AbstractVisitor {

        @Override
        public void visit(Link link) {
            link.setDestination(pageOf(link.getDestination()));
            if (link.getDestination().startsWith("../")) {
                while (link.getFirstChild() != null) {
                    link.insertBefore(link.getFirstChild());
                }
                link.unlink();
            }
        }
    }
}
