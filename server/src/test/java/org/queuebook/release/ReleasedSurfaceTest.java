package org.queuebook.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.catalog.simulation.Experiment;
import org.queuebook.catalog.simulation.Simulation;
import org.queuebook.catalog.simulation.Simulations;
import org.queuebook.formula.FunctionHelp;
import org.queuebook.formula.builtin.BuiltInFamily;
import org.queuebook.formula.lambda.Lambdas;
import org.queuebook.formula.macro.ErlangMacro;
import org.queuebook.libreoffice.calc.UnoNames;
import org.queuebook.server.cli.Commands;
import org.queuebook.server.http.HttpService;
import org.queuebook.templates.Templates;
import picocli.CommandLine;

/**
 * Holds all that users' programs and workbooks may rely on. {@code mvn test -Dupdate} records additions; nothing takes
 * a line out of the record, so removing or changing a released name fails.
 */
class ReleasedSurfaceTest {
    private static final Path RECORD = Path.of("src/test/resources/released-surface.txt");

    @Test
    void nothingReleasedHasChangedAndNothingNewIsUnrecorded(@TempDir Path folder)
            throws IOException, InterruptedException {
        Set<String> today = surface(folder);
        Set<String> released = new TreeSet<>(Files.readAllLines(RECORD));
        if (System.getProperty("update") != null) {
            released.addAll(today);
            Files.writeString(RECORD, String.join("\n", released) + "\n");
        }

        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("removed or changed")
                .isEmpty();
        assertThat(today.stream().filter(line -> !released.contains(line)))
                .as("new: if it is meant to last for ever, record it with mvn test -Dupdate")
                .isEmpty();
    }

    @Test
    void apiShowsNoInternalType() {
        List<String> internal = JavaSurface.internalTypes().toList();

        assertThat(JavaSurface.lines()
                        .filter(line ->
                                List.of(line.split("[ ,()<>\\[\\]]")).stream().anyMatch(internal::contains)))
                .isEmpty();
    }

    private static Set<String> surface(Path folder) throws IOException, InterruptedException {
        Set<String> lines = new TreeSet<>();
        JavaSurface.lines()
                .forEach(line ->
                        lines.add("java " + line.replace("org.queuebook.", "").replace("java.lang.", "")));
        for (Declaration function : Catalog.all()) {
            String name = "function " + function.name();
            addParameters(name, function.parameters(), lines);
            function.measures()
                    .forEach(measure -> lines.add(name + " measure " + measure.signature() + " " + measure.unit()));
        }
        for (Simulation simulation : Simulations.all()) {
            String name = "simulation " + simulation.name();
            addParameters(name, simulation.parameters(), lines);
            Experiment<?> example = simulation.request(simulation.example()).experiment();
            example.columns().forEach(column -> lines.add(name + " column " + column));
            example.estimateNames().forEach(estimate -> lines.add(name + " estimate " + estimate));
        }
        Templates.all().forEach(template -> {
            template.kinds().forEach(kind -> lines.add("template " + template.name() + " formulas " + kind));
            template.inputs().forEach(input -> lines.add("template " + template.name() + " input " + input.name()));
        });
        addFlags("command", Commands.commandLine(), lines);
        addAddIns(lines);
        addComputed(lines);
        try (HttpService service = HttpService.start();
                InputStream description =
                        URI.create(service.url() + "/openapi.json").toURL().openStream()) {
            lines.addAll(new RouteSurface(new ObjectMapper().readTree(description)).lines());
            lines.addAll(JsonSurface.lines(service.url(), folder));
        }
        return lines;
    }

    private static void addFlags(String name, CommandLine command, Set<String> lines) {
        command.getCommandSpec()
                .optionsMap()
                .forEach((flag, option) ->
                        lines.add(name + " " + flag + (option.arity().max() > 0 ? " VALUE" : "")));
        command.getSubcommands().forEach((word, inner) -> addFlags(name + " " + word, inner, lines));
    }

    /** The names that a workbook holds when Excel's LAMBDAs or LibreOffice's extension compute it. */
    private static void addAddIns(Set<String> lines) {
        for (Declaration function : Lambdas.functions()) {
            function.parameters().stream()
                    .filter(parameter -> Lambdas.covers(function, parameter.name()))
                    .forEach(parameter -> lines.add("lambda " + function.name() + " takes " + parameter.name()));
        }
        Lambdas.all().stream().filter(name -> !name.hidden()).forEach(name -> lines.add("lambda name " + name.name()));
        for (FunctionHelp function : FunctionHelp.all()) {
            for (int i = 0; i < function.operands().size(); i++) {
                lines.add("extension " + UnoNames.SERVICE + "." + function.name() + " operand " + (i + 1) + " "
                        + function.operands().get(i).name());
            }
        }
    }

    /** The functions of Excel and of the Erlang macros that {@code fill} computes in a user's formulas. */
    private static void addComputed(Set<String> lines) {
        for (BuiltInFamily family : BuiltInFamily.values()) {
            family.functions().forEach(function -> lines.add("built-in " + function.name()));
        }
        ErlangMacro.ALL.forEach(macro -> lines.add(
                "macro " + macro.name() + " takes " + macro.parameters().size()));
    }

    private static void addParameters(String owner, List<Parameter> parameters, Set<String> lines) {
        for (Parameter each : parameters) {
            String presence =
                    each.isRequired() ? "required" : each.defaultText().orElse("optional");
            lines.add(owner + " parameter " + (parameters.indexOf(each) + 1) + " " + each.name() + " " + each.shape()
                    + " " + each.unit() + " " + presence);
            each.choices().forEach(choice -> lines.add(owner + " choice " + each.name() + "=" + choice));
        }
    }
}
