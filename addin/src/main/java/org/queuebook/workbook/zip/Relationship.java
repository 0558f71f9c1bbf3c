package org.queuebook.workbook.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.queuebook.workbook.xml.XmlElement;

/**
 * A link from one part to another.
 *
 * @param target the other part's name from the root of the package
 */
public record Relationship(String id, String type, String target) {
    /** The links from a part to others in the package; the package's own for an empty name. */
    public static List<Relationship> from(Parts parts, String source) {
        if (!parts.has(partFor(source))) {
            return List.of();
        }
        List<Relationship> links = new ArrayList<>();
        for (XmlElement link : parts.tree(partFor(source)).children("Relationship")) {
            if (!link.get("TargetMode").equals("External")) {
                links.add(
                        new Relationship(link.get("Id"), link.get("Type"), resolve(parts, source, link.get("Target"))));
            }
        }
        return links;
    }

    /** The targets of one kind that the package really holds. */
    public static List<String> targets(Parts parts, List<Relationship> links, String kind) {
        return links.stream()
                .filter(link -> link.is(kind) && parts.has(link.target))
                .map(Relationship::target)
                .toList();
    }

    /** The part that lists another part's links. */
    public static String partFor(String source) {
        String folder = folderOf(source);
        return folder + "_rels/" + source.substring(folder.length()) + ".rels";
    }

    /** A part's folder with its slash, or nothing. */
    public static String folderOf(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    /** Tests the last word of the type, which Strict and Transitional files share. */
    public boolean is(String kind) {
        return type.endsWith("/" + kind);
    }

    private static String resolve(Parts parts, String source, String target) {
        String slashed = target.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (slashed.startsWith("/") ? slashed : folderOf(source) + slashed).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String name = String.join("/", steps);
        try {
            return parts.has(name) ? name : URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return name;
        }
    }
}
