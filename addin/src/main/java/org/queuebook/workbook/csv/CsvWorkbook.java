package org.queuebook.workbook.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.JavaMemory;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.Marks;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.WorkbookFile;

/** A delimited text file, which is held in memory as its bytes unless it is large and only to be read. */
public final class CsvWorkbook implements WorkbookFile {
    private static final long MEGABYTE = 1 << 20;
    private static final long LARGEST = 1024 * MEGABYTE;
    private static final int SNIFFED = 4096;

    /** A file that is only read is held if it takes no more than one part in so many of the heap. */
    private static final int SHARE_HELD = 32;

    private static final List<String> MARKUP =
            List.of("<?xml", "<!doctype", "<html", "<table", "<head", "<meta", "<body", "<style", "<div", "<workbook");

    private final EncodedText text;
    private final Dialect dialect;
    private final List<Section> sections;

    /** Starts a pass over a file of which {@code text} is only the head. */
    private final @Nullable Supplier<Rows> stream;

    private CsvWorkbook(EncodedText text, Dialect dialect, @Nullable Supplier<Rows> stream) {
        this.stream = stream;
        this.text = text;
        this.dialect = dialect;
        this.sections = Section.of(text, dialect.start(), "Sheet1");
    }

    /** Opens a file, detecting its dialect. */
    public static CsvWorkbook open(Path file) {
        return open(file, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Opens a file, detecting what is not given. */
    public static CsvWorkbook open(
            Path file, Optional<Charset> encoding, Optional<Character> separator, Optional<Character> decimalSign) {
        EncodedText text = EncodedText.of(bytesOf(file), encoding);
        refuseOtherContent(text);
        return new CsvWorkbook(text, Dialect.of(text, separator, decimalSign), null);
    }

    /** Opens a file that will not be written back, and so may have any size: a large one is read from the disk. */
    public static CsvWorkbook openToRead(
            Path file, Optional<Charset> encoding, Optional<Character> separator, Optional<Character> decimalSign) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= Math.min(LARGEST, Runtime.getRuntime().maxMemory() / SHARE_HELD)) {
                return open(file, encoding, separator, decimalSign);
            }
            return streamed(
                    file,
                    EncodedText.headOf(in.readNBytes(TextBlocks.BLOCK), encoding),
                    encoding,
                    separator,
                    decimalSign);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    static CsvWorkbook streamed(
            Path file,
            EncodedText head,
            Optional<Charset> encoding,
            Optional<Character> separator,
            Optional<Character> decimalSign) {
        if (head.isWrapped()) {
            return open(file, encoding, separator, decimalSign);
        }
        refuseOtherContent(head);
        Dialect dialect = Dialect.of(head, separator, decimalSign);
        return new CsvWorkbook(head, dialect, () -> {
            try {
                return new CsvRows(new TextBlocks(file, head, dialect, encoding.isPresent()));
            } catch (IOException failure) {
                throw unreadable(failure);
            }
        });
    }

    public char separator() {
        return dialect.separator();
    }

    /** The decimal sign that the file's numbers show, or else the one that goes with its separator. */
    public char decimalSign() {
        return dialect.decimalSign();
    }

    /** The dialect in words, for a report. */
    public String describe() {
        return text.original().name() + " text separated by " + dialect.separatorName() + ", with a decimal "
                + (dialect.decimalSign() == ',' ? "comma" : "point");
    }

    @Override
    public FileFormat format() {
        return FileFormat.CSV;
    }

    @Override
    public List<Sheet> sheets() {
        return IntStream.range(0, sections.size())
                .mapToObj(i -> new Sheet(i, sections.get(i).name(), Sheet.Kind.WORKSHEET, false))
                .toList();
    }

    @Override
    public Marks marks() {
        List<Marks.OwnSheet> own = IntStream.range(1, sections.size())
                .mapToObj(i -> new Marks.OwnSheet(sections.get(i).job(), i))
                .toList();
        return new Marks(0, List.of(), own);
    }

    @Override
    public Rows rows(int sheet) {
        if (stream != null) {
            return stream.get();
        }
        Section section = sections.get(sheet);
        return new CsvRows(text.bytes(), records(section.from(), section.to()));
    }

    @Override
    public List<String> write(Changes changes, OutputStream out) throws IOException {
        if (stream != null) {
            throw new IllegalStateException("the file was opened only to be read");
        }
        FieldWriter writer = new FieldWriter(text, dialect, out);
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            SheetChanges edits = changes.sheet(i);
            writer.copy(section.headingStart(), section.from());
            new SectionPatch(edits, writer)
                    .write(records(section.from(), edits.isCleared() ? section.from() : section.to()));
        }
        for (Changes.NewSheet sheet : changes.newSheets()) {
            writer.finishLine();
            writer.line("");
            writer.line(Section.heading(sheet.job(), sheet.name()));
            new SectionPatch(sheet.content(), writer).write(records(0, 0));
        }
        writer.flush();
        return List.of();
    }

    @Override
    public void close() {}

    private Records records(int from, int to) {
        return new Records(text, from, to, dialect.separator());
    }

    private static byte[] bytesOf(Path file) {
        try {
            long limit = Math.min(LARGEST, Runtime.getRuntime().maxMemory() / 4);
            long size = Files.size(file);
            if (size > limit) {
                throw QueuebookException.tooLarge(
                        "a text file is limited to 1024 MB and a quarter of Java's memory, here "
                                + limit / MEGABYTE + " MB, and this has " + size / MEGABYTE
                                + " MB; split it, or " + JavaMemory.allowMore());
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    static QueuebookException unreadable(IOException failure) {
        return QueuebookException.invalid("the file cannot be read; check that it exists and is not locked")
                .causedBy(failure);
    }

    private static void refuseOtherContent(EncodedText text) {
        String head = text.decode(text.start(), Math.min(text.bytes().length, SNIFFED));
        String opening = head.strip().toLowerCase(Locale.ROOT);
        if (opening.isEmpty() && text.bytes().length <= SNIFFED) {
            throw QueuebookException.invalid("the file is empty; export or save it again");
        }
        if (MARKUP.stream().anyMatch(opening::startsWith) || opening.startsWith("mime-version:")) {
            throw QueuebookException.invalid("this is a web page or XML, whatever its name says, and not a workbook; "
                    + "open it in a spreadsheet program and save it as xlsx");
        }
        long controls = head.chars()
                .filter(letter -> letter < ' ' && !Character.isWhitespace(letter))
                .count();
        if (opening.startsWith("%pdf") || (controls > 4 && 20 * controls > head.length())) {
            throw QueuebookException.invalid(
                    "this is not a workbook or a text table; give an xlsx, xlsm, xls or CSV file");
        }
    }
}
