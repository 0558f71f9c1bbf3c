package org.queuebook.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a workbook says that Queuebook wrote. Marks are hidden defined names, so a spreadsheet program moves them with
 * their cells when rows or columns are inserted, and keeps them when it saves. They have no points, which
 * LibreOffice replaces when it reads an xls file.
 *
 * @param version the format version, or 0 in a file that Queuebook has not written
 */
public record Marks(int version, List<Column> columns, List<OwnSheet> sheets) {
    /** The format version that this release writes. */
    public static final int VERSION = 2;

    /** The hidden workbook-wide name that holds the format version. */
    public static final String VERSION_NAME = "_Queuebook_format";

    private static final String COLUMN_PREFIX = "_Queuebook_column_";
    private static final String SHEET_PREFIX = "_Queuebook_sheet_";
    private static final Pattern COLUMN_NAME = Pattern.compile(Pattern.quote(COLUMN_PREFIX) + "([a-z]+)_(\\w*)_[0-9]+");
    private static final Pattern ESCAPE = Pattern.compile("_([0-9A-F]{4})");
    /** Leaves room for the rest of a name, which may have 255 characters. */
    private static final int LONGEST_HEADER = 200;

    /**
     * A result column. If the header cell no longer reads {@code header}, the user has taken the column over.
     *
     * @param job the {@link ResultColumns#job()} that wrote it
     * @param header the header as it was written
     * @param headerCell where that cell is now
     */
    public record Column(String job, String header, int sheet, CellAddress headerCell) {}

    /** A sheet that a job added. */
    public record OwnSheet(String job, int sheet) {}

    /** The marks among a workbook's names. One whose cell has been deleted is left out. */
    static Marks of(List<DefinedName> names, List<Sheet> sheets) {
        int version = 0;
        List<Column> columns = new ArrayList<>();
        List<OwnSheet> own = new ArrayList<>();
        for (DefinedName name : names) {
            if (name.name().equalsIgnoreCase(VERSION_NAME) && name.formula().matches("[0-9]{1,9}")) {
                version = Integer.parseInt(name.formula());
            } else if (name.name().startsWith(SHEET_PREFIX) && name.scope() != DefinedName.WORKBOOK) {
                own.add(new OwnSheet(name.name().substring(SHEET_PREFIX.length()), name.scope()));
            } else {
                columnOf(name, sheets).ifPresent(columns::add);
            }
        }
        columns.sort(Comparator.comparingInt(Column::sheet).thenComparing(Column::headerCell));
        return new Marks(version, List.copyOf(columns), List.copyOf(own));
    }

    /** What to say of a workbook whose marks this release may misread; empty for any other. */
    public Optional<String> laterFormat() {
        return version <= VERSION
                ? Optional.empty()
                : Optional.of("the workbook has Queuebook's format " + version + ", and this release knows only formats"
                        + " up to " + VERSION + "; use a newer release");
    }

    /** The columns that a job wrote on a sheet, from left to right. */
    public List<Column> columns(String job, int sheet) {
        return columns.stream()
                .filter(column -> column.sheet == sheet && column.job.equals(job))
                .toList();
    }

    public static Optional<Column> columnOf(DefinedName name, List<Sheet> sheets) {
        Matcher match = COLUMN_NAME.matcher(name.name());
        if (!match.matches() || name.scope() < 0 || name.scope() >= sheets.size()) {
            return Optional.empty();
        }
        String header = ESCAPE.matcher(match.group(2))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return name.reference()
                .filter(to ->
                        to.sheet().equalsIgnoreCase(sheets.get(name.scope()).name()))
                .map(to -> new Column(
                        match.group(1), header, name.scope(), to.range().first()));
    }

    public static boolean isColumnName(DefinedName name) {
        return name.name().startsWith(COLUMN_PREFIX);
    }

    /** The number tells apart columns whose headers are the same but for case, which names ignore. */
    public static DefinedName nameOf(Column column, String sheetName, int number) {
        StringBuilder header = new StringBuilder();
        for (int i = 0; i < column.header.length() && header.length() < LONGEST_HEADER; i++) {
            char letter = column.header.charAt(i);
            if (letter < 128 && Character.isLetterOrDigit(letter)) {
                header.append(letter);
            } else {
                header.append('_').append(HexFormat.of().withUpperCase().toHexDigits(letter));
            }
        }
        String cell = SheetNames.quoted(sheetName) + "!" + column.headerCell.absolute();
        return new DefinedName(COLUMN_PREFIX + column.job + "_" + header + "_" + number, cell, column.sheet, true);
    }

    /** The hidden name that holds this release's format version. */
    public static DefinedName versionName() {
        return new DefinedName(VERSION_NAME, Integer.toString(VERSION), DefinedName.WORKBOOK, true);
    }

    /** The hidden name that marks a sheet. */
    public static DefinedName nameOf(OwnSheet sheet) {
        return new DefinedName(SHEET_PREFIX + sheet.job, Integer.toString(VERSION), sheet.sheet, true);
    }
}
