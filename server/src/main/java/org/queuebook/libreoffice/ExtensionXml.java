package org.queuebook.libreoffice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import org.queuebook.formula.Call;
import org.queuebook.formula.FunctionHelp;
import org.queuebook.libreoffice.calc.UnoNames;
import org.queuebook.workbook.xml.XmlText;

/** The XML files that tell LibreOffice what the extension holds. */
final class ExtensionXml {
    private ExtensionXml() {}

    static byte[] manifest() {
        return document("""
                <m:manifest xmlns:m="http://openoffice.org/2001/manifest">
                  <m:file-entry m:full-path="%s" m:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
                  <m:file-entry m:full-path="%s" m:media-type="application/vnd.sun.star.uno-components"/>
                  <m:file-entry m:full-path="%s" m:media-type="application/vnd.sun.star.configuration-data"/>
                </m:manifest>
                """.formatted(Extension.TYPES, Extension.COMPONENTS, Extension.HELP));
    }

    /** The identifier never changes, so that a later version replaces an earlier one. */
    static byte[] description(String version) {
        return document("""
                <description xmlns="http://openoffice.org/extensions/description/2006"
                    xmlns:xlink="http://www.w3.org/1999/xlink">
                  <identifier value="org.queuebook.calc"/>
                  <version value=%s/>
                  <display-name><name lang="en">Queuebook</name></display-name>
                  <extension-description><src lang="en" xlink:href="%s"/></extension-description>
                </description>
                """.formatted(XmlText.quoted(version), Extension.SUMMARY));
    }

    /** Registered like this, the add-in installs without Java, and Java starts only when a formula needs it. */
    static byte[] components() {
        return document("""
                <components xmlns="http://openoffice.org/2010/uno-components">
                  <component loader="com.sun.star.loader.Java2" uri="%s">
                    <implementation name="%s"><service name="%s"/></implementation>
                  </component>
                </components>
                """.formatted(Extension.CODE, UnoNames.SERVICE, UnoNames.SERVICE));
    }

    /** What the Function Wizard shows. */
    static byte[] help(List<FunctionHelp> functions) {
        String nodes = functions.stream().map(ExtensionXml::function).collect(Collectors.joining("\n"));
        return document("""
                <oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
                    oor:name="CalcAddIns" oor:package="org.openoffice.Office">
                <node oor:name="AddInInfo">%s</node>
                </oor:component-data>
                """.formatted(item(UnoNames.SERVICE, group("AddInFunctions", nodes))));
    }

    private static String function(FunctionHelp function) {
        String name = Call.PREFIX + function.name();
        String operands = function.operands().stream()
                .map(operand ->
                        item(operand.name(), text("DisplayName", operand.name()) + text("Description", operand.help())))
                .collect(Collectors.joining());
        return item(
                function.name(),
                text("DisplayName", name)
                        + text("Description", function.purpose())
                        + "<prop oor:name=\"Category\"><value>Add-In</value></prop>"
                        + text("CompatibilityName", name)
                        + group("Parameters", operands));
    }

    private static String group(String name, String content) {
        return "<node oor:name=\"" + name + "\">" + content + "</node>";
    }

    private static String item(String name, String content) {
        return "<node oor:name=\"" + name + "\" oor:op=\"replace\">" + content + "</node>";
    }

    /** Every language falls back on this one. */
    private static String text(String name, String value) {
        return "<prop oor:name=\"" + name + "\"><value xml:lang=\"en-US\">" + XmlText.content(value)
                + "</value></prop>";
    }

    private static byte[] document(String root) {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + root).getBytes(UTF_8);
    }
}
