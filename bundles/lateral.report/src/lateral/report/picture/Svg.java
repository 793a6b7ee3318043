package lateral.report.picture;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.StringWriter;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import lateral.report.document.Picture;
import lateral.report.internal.Wording;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Records Java2D's strokes as an SVG element. The XML serialiser escapes all text. */
final class Svg {
    private Svg() {}

    /** Synchronized because Batik shares its number formats between generators. */
    static synchronized String render(Picture picture, int width, int height, Consumer<Graphics2D> painter) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(3);
            context.setIDGenerator(new Identifiers(picture.id()));
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(width, height));
            painter.accept(graphics);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", Wording.printable(picture.title()));
            tidy(root);
            return serialise(root);
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("Every Java runtime can write XML.", e);
        }
    }

    /** Names fonts that a reader is likely to have, and drops a fixed id that would repeat within a page. */
    private static void tidy(Element root) {
        NodeList elements = root.getElementsByTagName("*");
        int count = elements.getLength();
        for (int k = 0; k < count; k++) {
            Element element = (Element) elements.item(k);
            element.removeAttribute("font-family");
            if (element.getTagName().equals("defs")) {
                element.removeAttribute("id");
            }
        }
        root.setAttribute("font-family", String.join(", ", Fonts.FAMILIES) + ", sans-serif");
    }

    private static String serialise(Element root) throws TransformerException {
        Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter text = new StringWriter();
        transformer.transform(new DOMSource(root), new StreamResult(text));
        return text + "\n";
    }

    /** Keeps the clip paths of several pictures on one page apart. */
    private static final class Identifiers extends SVGIDGenerator {
        private final String picture;

        Identifiers(String picture) {
            this.picture = picture;
        }

        @Override
        @NonNullByDefault({})
        public String generateID(String prefix) {
            return picture + "-" + super.generateID(prefix);
        }
    }
}
