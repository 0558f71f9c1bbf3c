package org.queuebook.workbook.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.queuebook.failure.QueuebookException;

/** Holds the scanner to Woodstox on any bytes. {@code FuzzIT} runs it. */
public final class XmlFuzzTarget {
    private static final XMLInputFactory WOODSTOX = woodstox();
    private static final int WINDOW = 1 << 15;

    /** Faults that the scanner lets pass, in Woodstox's words. None leaves doubt about what an element holds. */
    private static final Pattern HARMLESS = Pattern.compile(String.join(
            "|",
            "in prolog|in epilog", // Anything outside the root
            "Illegal character|null character|Invalid character reference", // Characters that XML forbids
            "Unexpected character.*(name|'='|start element|space|'>')", // Odd letters in names, and missing spaces
            "Illegal processing instruction|Missing processing instruction|'--' not allowed|']]>' not allowed"));

    /** Woodstox takes any control character in a declaration for a space. */
    private static final Pattern ODD_DECLARATION = Pattern.compile("<\\?xml[^>]*[\\x00-\\x1F&&[^\\t\\r\\n]]");

    private static final Pattern REPLACEMENT = Pattern.compile("(?i)\\xEF\\xBF\\xBD|65533;|FFFD;");

    /** An element as both parsers must see it. Only one without children has text. */
    private record Node(String name, Map<String, String> attributes, String text, List<Node> children) {
        boolean hasLocalNames() {
            return !name.endsWith(":") && children.stream().allMatch(Node::hasLocalNames);
        }
    }

    private XmlFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] document) {
        Node ours = ours(document);
        try {
            Node theirs = theirs(document);
            if (theirs != null && theirs.hasLocalNames()) {
                assertThat(ours).isEqualTo(theirs);
                checkCopyAndRewriting(document, theirs);
            }
        } catch (XMLStreamException fault) {
            if (ours != null && fault.getMessage().matches("(?s)Invalid (UTF-8|ascii).*|.*multi-byte char.*")) {
                // The damage must lie in what is passed over, such as a comment.
                assertThat(!ours.toString().contains("\uFFFD")
                                || REPLACEMENT.matcher(latin(document)).find())
                        .as("a damaged letter was replaced")
                        .isTrue();
            } else if (ours != null) {
                assertThat(fault.getMessage())
                        .as("read, though Woodstox refuses")
                        .containsPattern(HARMLESS);
            }
        }
        if (ours != null) {
            checkNumbers(document);
        }
        if (document.length > 2 && document[0] == '<' && document[1] >= 'A') {
            // Spaces before the root put the edge of the first window inside the document.
            int spaces = WINDOW - Math.floorMod(Arrays.hashCode(document), document.length);
            byte[] shifted = (" ".repeat(spaces) + latin(document)).getBytes(ISO_8859_1);
            assertThat(ours(shifted)).as("across windows").isEqualTo(ours);
        }
    }

    /** The root, or null if it is refused. */
    private static Node ours(byte[] document) {
        try {
            return node(XmlElement.readDocument(scan(document)));
        } catch (QueuebookException refusal) {
            return null;
        }
    }

    private static void checkCopyAndRewriting(byte[] document, Node expected) throws XMLStreamException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        XmlBuffer out = new XmlBuffer(copy, 64);
        XmlScanner xml = scan(document);
        xml.copyTo(out);
        XmlElement root = XmlElement.readDocument(xml);
        out.flush();
        if (open(document).getEncoding().equals("UTF-8")) {
            assertThat(copy.toByteArray()).as("copied").isEqualTo(document);
        }
        assertThat(theirs(copy.toByteArray())).as("copied").isEqualTo(expected);
        assertThat(theirs(root.toString().getBytes(UTF_8))).as("rewritten").isEqualTo(expected);
    }

    private static XMLStreamReader open(byte[] document) throws XMLStreamException {
        return WOODSTOX.createXMLStreamReader(new ByteArrayInputStream(document));
    }

    /** The short way to a number must agree with reading the element's text. */
    private static void checkNumbers(byte[] document) {
        XmlScanner quick = scan(document);
        XmlScanner slow = scan(document);
        while (quick.nextElement() && slow.nextElement()) {
            double number = quick.numberContent();
            if (!Double.isNaN(number)) {
                assertThat(number).isEqualTo(Double.parseDouble(slow.content()));
            }
        }
    }

    private static String latin(byte[] document) {
        return new String(document, ISO_8859_1);
    }

    private static XmlScanner scan(byte[] document) {
        return new XmlScanner(new ByteArrayInputStream(document), "a part");
    }

    private static Node node(XmlElement element) {
        return new Node(
                element.prefix() + element.localName(),
                element.attributes(),
                element.text(),
                element.children().stream().map(XmlFuzzTarget::node).toList());
    }

    /** The root, or null for what no workbook holds: a garbled declaration, version 1.1, UTF-32, EBCDIC or a document type. */
    private static Node theirs(byte[] document) throws XMLStreamException {
        XMLStreamReader xml;
        try {
            xml = open(document);
        } catch (XMLStreamException inTheDeclaration) {
            return null;
        }
        Node root = null;
        if ("1.1".equals(xml.getVersion())
                || ODD_DECLARATION.matcher(latin(document)).find()
                || xml.getEncoding().matches("(?i).*(32|EBCDIC|IBM|CP).*")) {
            return null;
        }
        Charset encoding = Charset.forName(xml.getEncoding());
        if (!encoding.equals(UTF_8) && new String(document, encoding).contains("\uFFFD")) {
            // Woodstox replaces a damaged letter in these encodings, where the scanner refuses.
            return null;
        }
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                return null;
            }
            root = event == XMLStreamConstants.START_ELEMENT ? element(xml) : root;
        }
        return root;
    }

    private static Node element(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<Node> children = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(element(xml));
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new Node(name, attributes, children.isEmpty() ? text.toString() : "", children);
    }

    private static XMLInputFactory woodstox() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        assertThat(factory.getClass().getName()).startsWith("com.ctc.wstx");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty("com.ctc.wstx.maxElementDepth", XmlTokens.DEEPEST);
        return factory;
    }
}
