package org.queuebook.server.cli;

import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Value;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.Formulas;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.output.Source;
import org.queuebook.templates.ForecastFile;
import org.queuebook.templates.Template;
import org.queuebook.templates.TemplateOptions;
import org.queuebook.templates.Templates;
import org.queuebook.templates.kit.BookFile;
import org.queuebook.templates.kit.Labelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a template, or lists them. */
@Command(
        name = "template",
        description = "Writes a workbook for a common question. With no name, lists them.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  queuebook template staffing --set target=90%% --set patience=3m",
            "  queuebook template staffing --from forecast.xlsx --formulas native -o week.xlsx"
        })
final class TemplateCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 50;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The template.")
    private @Nullable String name;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set an input, in place of its example value.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the workbook.")
    private @Nullable String title;

    @Option(names = "--currency", paramLabel = "SIGN", description = "The sign or code before amounts, such as EUR.")
    private @Nullable String currency;

    @Option(names = "--inputs", description = "List the template's inputs, and write nothing.")
    private boolean listInputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "The file or folder to write to. The default is NAME.xlsx in the current folder. If a"
                    + " different file has that name, it is kept as a backup.")
    private @Nullable Path output;

    @Option(
            names = "--formulas",
            paramLabel = "KIND",
            description = "What to write in the result cells: service (the default; calls queuebook serve), values,"
                    + " named (QUEUE.* for LibreOffice with the extension), or for some templates lambda (QUEUE.*"
                    + " for Excel 365 and 2024) and native (built-in functions alone).")
    private String formulas = "service";

    @Option(names = "--url", paramLabel = "URL", description = "The address that service formulas call.")
    private String url = Call.DEFAULT_URL;

    @Option(
            names = "--from",
            paramLabel = "FORECAST",
            description = "Fill the template from your own table: intervals for staffing or day-plan, months"
                    + " or weeks for capacity-plan, wards for beds, hourly arrivals for census.")
    private @Nullable Path from;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (name == null) {
            if (!spec.commandLine().getParseResult().matchedOptions().isEmpty()) {
                throw QueuebookException.invalid("name the template to write; 'queuebook template' lists them");
            }
            Templates.all().forEach(each -> out.printf("%-16s%s%n", each.name(), each.answers()));
            return 0;
        }
        Template template = Templates.named(name);
        if (listInputs) {
            template.inputs().forEach(input -> out.printf("%-16s%s%n", input.name(), input.describe()));
            return 0;
        }
        return write(template, spec.commandLine().getErr());
    }

    private int write(Template template, PrintWriter err) {
        Map<String, String> inputs = new LinkedHashMap<>();
        Arguments.pairs(settings).forEach((input, value) -> inputs.put(input, ((Value.Text) value).text()));
        Optional.ofNullable(title).ifPresent(text -> inputs.put(Labelling.TITLE, text));
        Optional.ofNullable(currency).ifPresent(sign -> inputs.put(Labelling.CURRENCY, sign));
        TemplateOptions options =
                new TemplateOptions(url, CommonOptions.FORMULAS.reader().apply(formulas), inputs);
        GeneratedFile target = GeneratedFile.at(output, template.name() + ".xlsx", "a template is an xlsx workbook");
        BookFile book = from == null ? template.make(options) : make(template, options, from, target.path(), err);
        book.warnings().forEach(warning -> err.println("Warning: " + warning));
        target.save(book.bytes(), err);
        if (options.formulas() == Formulas.SERVICE) {
            int port = URI.create(options.url()).getPort();
            boolean usual = port < 0 || port == URI.create(Call.DEFAULT_URL).getPort();
            err.println("To recalculate it, start the service at " + options.url() + " with: queuebook serve"
                    + (usual ? "" : " --port " + port));
            err.println(Call.ASKING_AGAIN);
        } else if (options.formulas() == Formulas.NAMED) {
            err.println(Call.NAMED_WARNING);
        } else if (options.formulas() == Formulas.LAMBDA) {
            err.println(Call.LAMBDA_NOTICE);
        }
        list("Not computed: ", book.problems(), err);
        return book.problems().isEmpty() ? 0 : 1;
    }

    private BookFile make(Template template, TemplateOptions options, Path file, Path target, PrintWriter err) {
        Source.refuseAsTarget(file, target);
        Passwords passwords = new Passwords(new ProgressBar(false));
        OptionValues reading = Flags.read(spec, TableOptions.ALL);
        reading.warnings().forEach(warning -> err.println("Warning: " + ReportText.printable(warning.toString())));
        ForecastFile forecast = new ForecastFile(file, TableOptions.overrides(reading), () -> passwords.apply(file));
        BookFile book = template.make(options, forecast);
        forecast.sources()
                .forEach(line -> err.printf(
                        "  %-14s%s%n",
                        line.label(), ReportText.printable(line.text().toString())));
        list("Warning: ", forecast.warnings(), err);
        return book;
    }

    private static void list(String start, List<String> lines, PrintWriter err) {
        lines.stream().limit(MOST_LISTED).forEach(line -> err.println(start + ReportText.printable(line)));
        if (lines.size() > MOST_LISTED) {
            err.println(start + "and " + (lines.size() - MOST_LISTED) + " more");
        }
    }
}
