package org.queuebook.testing;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds references whose sheet has no quotes, in every formula, defined name, chart, link and rule of a workbook. */
public final class BareSheetNames {
    private static final Set<String> HOLD_FORMULAS =
            Set.of("f", "definedName", "formula", "formula1", "formula2", "calculatedColumnFormula");
    private static final Pattern NO_SHEET = Pattern.compile("\"[^\"]*\"|'[^']*'|#[A-Z/0]+!");
    private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_.]!");

    private BareSheetNames() {}

    /** Each such formula, after its part. */
    public static List<String> in(Path file) {
        List<String> found = new ArrayList<>();
        ZipParts.read(file).forEach((part, content) -> {
            if (part.endsWith(".xml")) {
                formulas(content).stream()
                        .filter(text -> BARE.matcher(NO_SHEET.matcher(text).replaceAll(" "))
                                .find())
                        .forEach(text -> found.add(part + ": " + text));
            }
        });
        return found;
    }

    private static List<String> formulas(byte[] part) {
        List<String> formulas = new ArrayList<>();
        try {
            XMLStreamReader xml =
                    XMLInputFactory.newDefaultFactory().createXMLStreamReader(new ByteArrayInputStream(part));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    Optional.ofNullable(xml.getAttributeValue(null, "location")).ifPresent(formulas::add);
                    if (HOLD_FORMULAS.contains(xml.getLocalName())) {
                        formulas.add(xml.getElementText());
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw new AssertionError(e);
        }
        return formulas;
    }
}
