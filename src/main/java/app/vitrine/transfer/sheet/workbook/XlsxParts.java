package app.vitrine.transfer.sheet.workbook;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.FilenameUtils;

/** Streams the XML parts of a zipped workbook, and follows the relationships between them. */
public record XlsxParts(ZipFile zip) {

    /** Is called at each start tag, and may read the element's text. */
    public interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** By its local name, as Strict OOXML has other namespaces. Empty if the element has no such attribute. */
    public static String attribute(XMLStreamReader element, String name) {
        return requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** A missing part has no elements. */
    public void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        readWhile(part, () -> true, visitor);
    }

    void readWhile(String part, BooleanSupplier wanted, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // From Java 24 on, every "&amp;" counts towards these limits. Without a DTD there are no other entities.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        try (InputStream content = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(content);
            while (wanted.getAsBoolean() && xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    /** Visits the elements inside the current one, and ends at its end tag. The visitor must read each to its end. */
    static void readChildren(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                visitor.visit(xml);
            }
        }
    }

    /** Goes to the end tag of the current element. */
    static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
    }

    /** The column of a reference such as "AB12", from 0; -1 if it has no letters. */
    public static int column(String reference) {
        return reference
                        .chars()
                        .filter(Character::isLetter)
                        .limit(3)
                        .reduce(0, (sum, letter) -> sum * 26 + (letter & 0x1F))
                - 1;
    }

    /** The values of one attribute of all elements of one name, in order. */
    public List<String> attributes(String part, String element, String name) throws IOException, XMLStreamException {
        List<String> values = new ArrayList<>();
        read(part, xml -> {
            if (xml.getLocalName().equals(element)) {
                values.add(attribute(xml, name));
            }
        });
        return values;
    }

    /** The parts that a part refers to, by relationship id. Links to anything outside the workbook are left out. */
    public Map<String, String> related(String part) throws IOException, XMLStreamException {
        String folder = FilenameUtils.getPath(part);
        Map<String, String> targets = new HashMap<>();
        read(relationshipsOf(part), xml -> {
            String target = attribute(xml, "Target").replace("\0", "");
            String name = FilenameUtils.normalize(target.startsWith("/") ? target.substring(1) : folder + target, true);
            if (name != null && zip.getEntry(name) != null) {
                targets.put(attribute(xml, "Id"), name);
            }
        });
        return targets;
    }

    static String relationshipsOf(String part) {
        return FilenameUtils.getPath(part) + "_rels/" + FilenameUtils.getName(part) + ".rels";
    }
}
