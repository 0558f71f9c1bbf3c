package org.queuebook.benchmark;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.queuebook.model.contact.Goals;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Staffing;
import org.queuebook.model.contact.Workload;

/**
 * The programs that {@code staff} is timed beside. Each reads one file and writes another. Those that staff a {@link
 * LongForecast} use our own model, so only the handling of the file differs.
 */
final class StaffRivals {
    /** The first column after those of the forecast. */
    static final int AGENTS_COLUMN = 4;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final List<String> HEADERS = List.of(
            "Required agents",
            "Staff to schedule",
            "Expected service level",
            "Expected ASA (s)",
            "Expected occupancy",
            "Note");
    private static final List<String> FORMATS = List.of("0", "0", "0.0%", "0.0", "0.0%");

    private StaffRivals() {}

    private static double[] results(double calls, double aht) {
        Workload workload = Workload.of(calls, Seconds.of(900), Seconds.of(aht));
        Staffing staffing = Staffing.of(workload, Goals.of(0.8, Seconds.of(20)));
        return new double[] {
            staffing.agents(),
            staffing.agents(),
            staffing.service().serviceLevel(),
            staffing.service().asa().value(),
            staffing.service().occupancy()
        };
    }

    private static OutputStream create(String file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(Path.of(file)), BUFFER_BYTES);
    }

    /** Unzips a file and zips it again at the fastest level. */
    static final class Rezip {
        private Rezip() {}

        public static void main(String[] files) throws IOException {
            try (ZipFile in = new ZipFile(files[0]);
                    ZipOutputStream out = new ZipOutputStream(create(files[1]))) {
                out.setLevel(Deflater.BEST_SPEED);
                for (ZipEntry entry : Collections.list(in.entries())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.getInputStream(entry).transferTo(out);
                }
            }
        }
    }

    /** Loads a forecast as an {@link XSSFWorkbook}, adds the columns of {@code staff} and saves it. */
    static final class LoadAndSave {
        private LoadAndSave() {}

        public static void main(String[] files) throws IOException {
            IOUtils.setByteArrayMaxOverride(Integer.MAX_VALUE);
            try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(Path.of(files[0])));
                    OutputStream out = create(files[1])) {
                XSSFSheet sheet = book.getSheetAt(0);
                for (int i = 0; i < HEADERS.size(); i++) {
                    sheet.getRow(0).createCell(AGENTS_COLUMN + i).setCellValue(HEADERS.get(i));
                }
                List<CellStyle> styles =
                        FORMATS.stream().map(format -> style(book, format)).toList();
                for (int row = 1; row <= sheet.getLastRowNum(); row++) {
                    staff(sheet.getRow(row), styles);
                }
                book.write(out);
            }
        }

        private static void staff(XSSFRow row, List<CellStyle> styles) {
            double[] results =
                    results(row.getCell(2).getNumericCellValue(), row.getCell(3).getNumericCellValue());
            for (int i = 0; i < results.length; i++) {
                XSSFCell cell = row.createCell(AGENTS_COLUMN + i);
                cell.setCellValue(results[i]);
                cell.setCellStyle(styles.get(i));
            }
        }

        private static CellStyle style(XSSFWorkbook book, String format) {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            return style;
        }
    }

    /**
     * Streams a forecast's rows through fastexcel into a new workbook, with the columns of {@code staff}. It has every
     * advantage: it knows where the columns are, writes no formats, and packs at the fastest level.
     */
    static final class StreamRows {
        private static final int ROWS_BETWEEN_FLUSHES = 1000;

        private StreamRows() {}

        public static void main(String[] files) throws IOException {
            try (ReadableWorkbook in = new ReadableWorkbook(new File(files[0]));
                    Stream<Row> stream = in.getFirstSheet().openStream();
                    OutputStream out = create(files[1]);
                    Workbook book = new Workbook(out, "Benchmark", "1.0")) {
                book.setCompressionLevel(Deflater.BEST_SPEED);
                Worksheet sheet = book.newWorksheet(in.getFirstSheet().getName());
                Iterator<Row> rows = stream.iterator();
                rows.next().forEach(cell -> sheet.value(0, cell.getColumnIndex(), cell.getText()));
                for (int i = 0; i < HEADERS.size(); i++) {
                    sheet.value(0, AGENTS_COLUMN + i, HEADERS.get(i));
                }
                for (int index = 1; rows.hasNext(); index++) {
                    staff(rows.next(), sheet, index);
                    if (index % ROWS_BETWEEN_FLUSHES == 0) {
                        sheet.flush();
                    }
                }
            }
        }

        private static void staff(Row row, Worksheet sheet, int index) {
            for (int column = 0; column < AGENTS_COLUMN; column++) {
                sheet.value(index, column, row.getCell(column).asNumber());
            }
            double[] results = results(
                    row.getCell(2).asNumber().doubleValue(),
                    row.getCell(3).asNumber().doubleValue());
            for (int i = 0; i < results.length; i++) {
                sheet.value(index, AGENTS_COLUMN + i, results[i]);
            }
        }
    }
}
