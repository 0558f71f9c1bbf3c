package org.queuebook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.formula.recalc.Reach;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.open.Workbooks;

/** Computes a workbook's LAMBDAs in our own evaluator. That takes {@code QUEUE.*} to the Java, so they are renamed. */
public final class LambdaBodies {
    private LambdaBodies() {}

    /** Every value after a recalculation, in the form of {@link StoredValues#of}. */
    public static Map<String, Object> values(Path file) {
        try {
            Map<String, byte[]> parts = new LinkedHashMap<>(ZipParts.read(Files.readAllBytes(file)));
            parts.replaceAll((name, xml) -> new String(xml, UTF_8)
                    .replaceAll("QUEUE\\.(?=\\w)", "TRIAL.")
                    .replaceAll("(</f>)<v>[^<]*</v>", "$1")
                    .getBytes(UTF_8));
            Path renamed = Files.write(file.resolveSibling("renamed.xlsx"), ZipParts.pack(parts));
            ByteArrayOutputStream computed = new ByteArrayOutputStream();
            try (WorkbookFile workbook = Workbooks.open(renamed)) {
                Changes results = new Changes();
                Outcome outcome = new Recalculation(workbook, new Changes(), Reach.EVERYTHING).run(results, done -> {});
                assertThat(outcome.failures()).isEmpty();
                workbook.write(results, computed);
            }
            return StoredValues.of(computed.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
