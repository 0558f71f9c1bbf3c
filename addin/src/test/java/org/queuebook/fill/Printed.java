package org.queuebook.fill;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;

/** Reads the tables that jobs print. */
public final class Printed {
    private Printed() {}

    static List<String> table(Job job, Path input) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        job.run(input, JobOptions.defaults().withOutput(Output.table(bytes)));
        return bytes.toString(UTF_8).lines().toList();
    }

    public static List<String> column(List<String> lines, String header) {
        return CsvReader.builder().ofNamedCsvRecord(String.join("\n", lines)).stream()
                .map(line -> line.getField(header))
                .toList();
    }

    /** A column's numbers, with NaN for a blank. */
    public static double[] numbers(List<String> lines, String header) {
        return column(lines, header).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }
}
