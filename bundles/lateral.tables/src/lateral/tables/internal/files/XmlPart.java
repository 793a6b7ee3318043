package lateral.tables.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through one XML part of a workbook. Namespaces are ignored, since they alone set strict workbooks apart. */
final class XmlPart implements Closeable {
    private static final String NO_LIMIT = "0";

    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(Survey.Bytes part) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD the only entities are such as &amp;, of which Java 24 and later allow just 100,000.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", NO_LIMIT);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", NO_LIMIT);
        in = part.open();
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element; false at the end of the part. */
    boolean next() throws XMLStreamException {
        return nextWithin("");
    }

    /** Moves to the next element; false at the end of the one that is named. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
                return false;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    boolean isSet(String attribute) {
        return List.of("1", "true").contains(attribute(attribute));
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }

    /** The runs of a formatted text, without the hints on how to pronounce it. */
    String richText() throws XMLStreamException {
        String parent = name();
        StringBuilder text = new StringBuilder();
        while (nextWithin(parent)) {
            if (name().equals("t")) {
                text.append(text());
            } else if (name().equals("rPh")) {
                richText();
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
