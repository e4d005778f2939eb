package app.vitrine.blog.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes an XML document that stays well-formed whatever its texts hold. */
public final class XmlOutput {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

    private final Writer text;
    private final XMLStreamWriter xml;

    public XmlOutput(OutputStream out, String root, String namespace) {
        text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement(root);
            xml.writeDefaultNamespace(namespace);
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }

    /** Declares a namespace on the element that was just opened. */
    public XmlOutput prefix(String prefix, String namespace) {
        return write(() -> xml.writeNamespace(prefix, namespace));
    }

    /** The attributes are names and values in turn. */
    public XmlOutput open(String name, String... attributes) {
        return write(() -> {
            xml.writeStartElement(name);
            for (int at = 0; at < attributes.length; at += 2) {
                xml.writeAttribute(
                        attributes[at], NOT_XML.matcher(attributes[at + 1]).replaceAll(""));
            }
        });
    }

    public XmlOutput element(String name, String content, String... attributes) {
        return open(name, attributes)
                .write(() -> xml.writeCharacters(NOT_XML.matcher(content).replaceAll("")))
                .close();
    }

    public XmlOutput close() {
        return write(xml::writeEndElement);
    }

    public void finish() throws IOException {
        write(xml::writeEndDocument).write(xml::flush);
        text.flush();
    }

    private XmlOutput write(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }

    private interface Step {
        void run() throws XMLStreamException;
    }
}
