package lateral.ui.internal.help;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.ui.internal.help.Passage.Face;
import lateral.ui.internal.help.Passage.Kind;
import lateral.ui.internal.help.Passage.Phrase;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * A Markdown file as a flat list of passages.
 *
 * @param path from the project's root, as are all addresses in the page
 */
record ManualPage(String path, List<Passage> passages) {
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    static ManualPage parse(String path, String markdown) {
        ManualPage page = new ManualPage(path, new ArrayList<>());
        page.add(MARKDOWN.parse(markdown), 0);
        return page;
    }

    String title() {
        return passages.get(0).text();
    }

    private void add(Node node, int depth) {
        if (node instanceof Heading heading) {
            List<Phrase> words = phrases(
                    node,
                    heading.getLevel() == 1 ? Face.TITLE : heading.getLevel() == 2 ? Face.SECTION : Face.BOLD,
                    "");
            passages.add(new Passage(Kind.HEADING, heading.getLevel(), anchor(words), List.of(words)));
        } else if (node instanceof FencedCodeBlock code) {
            passages.add(new Passage(
                    Kind.LISTING, depth, "", List.of(List.of(new Phrase(code.getLiteral(), Face.CODE, "")))));
        } else if (node instanceof TableRow) {
            boolean header = node.getParent() instanceof TableHead;
            passages.add(new Passage(
                    header ? Kind.HEADER : Kind.ROW,
                    depth,
                    "",
                    children(node)
                            .map(cell -> phrases(cell, header ? Face.BOLD : Face.PLAIN, ""))
                            .toList()));
        } else if (node instanceof Paragraph && node.getFirstChild() instanceof Image image) {
            passages.add(new Passage(
                    Kind.IMAGE, depth, address(image.getDestination()), List.of(phrases(image, Face.ITALIC, ""))));
        } else if (node instanceof Paragraph) {
            passages.add(new Passage(Kind.PARAGRAPH, depth, bullet(node), List.of(phrases(node, Face.PLAIN, ""))));
        } else {
            children(node).forEach(child -> add(child, node instanceof ListItem ? depth + 1 : depth));
        }
    }

    private List<Phrase> phrases(Node node, Face face, String link) {
        if (node instanceof Text text) {
            return List.of(new Phrase(text.getLiteral(), face, link));
        }
        if (node instanceof Code code) {
            return List.of(new Phrase(code.getLiteral(), face == Face.PLAIN ? Face.CODE : face, link));
        }
        if (node instanceof SoftLineBreak) {
            return List.of(new Phrase(" ", face, link));
        }
        Face inner = node instanceof StrongEmphasis ? Face.BOLD : node instanceof Emphasis ? Face.ITALIC : face;
        // Examples and source files are no pages, so their names stay plain.
        String target = node instanceof Link to && to.getDestination().matches("#.*|[^:]*\\.md(#.*)?")
                ? address(to.getDestination())
                : link;
        return children(node)
                .flatMap(child -> phrases(child, inner, target).stream())
                .toList();
    }

    private static String bullet(Node paragraph) {
        if (!(paragraph.getParent() instanceof ListItem item) || paragraph.getPrevious() != null) {
            return "";
        }
        return item.getParent() instanceof OrderedList list
                ? children(list).toList().indexOf(item) + list.getMarkerStartNumber() + "."
                : "•";
    }

    /** As GitHub makes them. */
    private static String anchor(List<Phrase> heading) {
        return heading.stream()
                .map(Phrase::text)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    private String address(String relative) {
        return URI.create(path).resolve(relative).toString();
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
