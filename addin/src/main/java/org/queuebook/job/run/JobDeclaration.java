package org.queuebook.job.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuebook.failure.Spelling;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.output.NewNames;
import org.queuebook.job.output.Source;

/**
 * A job, declared once.
 *
 * @param options in the order of the help
 * @param work reads the values given, and refuses those that would fail for every file
 */
public record JobDeclaration(
        String name, JobHelp help, FileHandling files, List<Option<?>> options, Function<OptionValues, Work> work) {
    /** A job's own options and the common ones that it takes, and then those for reading a table. */
    public static List<Option<?>> options(List<Option<?>> own, List<Option<?>> common) {
        return Stream.of(own, common, TableOptions.ALL).flatMap(List::stream).toList();
    }

    /** One of its options that concerns neither files nor the reading of a table, by name. */
    public Option<?> own(String optionName) {
        List<Option<?>> own = options.stream()
                .filter(each -> !each.local() && !TableOptions.ALL.contains(each))
                .toList();
        return own.stream()
                .filter(each -> each.name().equals(OptionValues.key(optionName)))
                .findFirst()
                .orElseThrow(() -> Spelling.unknown(
                        "option",
                        optionName,
                        " of " + name,
                        own.stream().map(Option::name).toList()));
    }

    /** Works on one file, or on several as one if the job joins its inputs. A refusal is thrown. */
    public Report run(List<Path> inputs, JobOptions options) {
        Path target = files.target(options.output(), inputs.get(0));
        Work step = work.apply(options.given());
        step.begin(inputs, options).forEach(output -> Source.refuseAsTarget(output, output));
        Report report;
        try (NewNames names = new NewNames()) {
            report = new FileRun(files, step, options, inputs, target).run(names);
        }
        return step.conclude(List.of(report), options).map(report::and).orElse(report);
    }

    /** Works on files and folders. A file's refusal stands in its report. */
    public BatchReport runAll(List<Path> inputs, JobOptions options) {
        return new Batch(files, work.apply(options.given()), options).run(inputs);
    }
}
