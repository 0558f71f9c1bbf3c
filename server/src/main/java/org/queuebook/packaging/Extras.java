package org.queuebook.packaging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.queuebook.formula.Call;
import org.queuebook.formula.Formulas;
import org.queuebook.libreoffice.Extension;
import org.queuebook.server.cli.Commands;
import org.queuebook.templates.Template;
import org.queuebook.templates.TemplateOptions;
import org.queuebook.templates.Templates;
import org.queuebook.templates.kit.StarterBook;
import picocli.AutoComplete;

/** Writes what the build puts into the zip beside the jar: the templates, the add-ins, and completion for bash and zsh. */
public final class Extras {
    private Extras() {}

    /** Takes the folder to write into, and the version, which loose classes do not know. */
    public static void main(String[] args) throws IOException {
        Path completion = Files.createDirectories(Path.of(args[0], "completion"));
        Files.writeString(completion.resolve("queuebook.bash"), AutoComplete.bash("queuebook", Commands.commandLine()));
        Path addins = Files.createDirectories(Path.of(args[0], "addins"));
        Files.write(addins.resolve(Extension.FILE_NAME), Extension.bytes(args[1]));
        Files.write(addins.resolve(StarterBook.FILE_NAME), StarterBook.bytes());
        Path folder = Files.createDirectories(Path.of(args[0], "templates"));
        TemplateOptions options = new TemplateOptions(Call.DEFAULT_URL, Formulas.SERVICE, Map.of());
        for (Template template : Templates.all()) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(template.name() + ".xlsx"))) {
                template.write(options, out);
            }
        }
    }
}
