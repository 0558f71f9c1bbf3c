package org.queuebook.table.search;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.table.cells.CopiedCells;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.cells.SheetSource;
import org.queuebook.table.headers.ColumnChoice;
import org.queuebook.table.headers.HeaderRow;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;

/** Finds the sheet and the row whose headers best fit what is wanted. */
public record TableSearch(WorkbookFile file, TableRequest wanted, OwnColumns own) {
    /** How many rows that hold something are tried as the header. */
    private static final int HEADER_ROWS = 200;

    /** On a very wide sheet fewer are, so that the search stays quick. */
    private static final int HEADER_CELLS = 40_000;

    private static final int LEAST_HEADER_ROWS = 10;

    private static final int SAMPLE_ROWS = HEADER_ROWS + 62;
    /** This many rows of data straight under a header, or known headers in it, leave no doubt. */
    private static final int ENOUGH = 3;

    private static final Comparator<HeaderCandidate> BY_CONTENT =
            Comparator.comparingInt(HeaderCandidate::supplied).thenComparing(HeaderCandidate::timed);
    private static final Comparator<HeaderCandidate> BY_FIT =
            BY_CONTENT.thenComparingInt(HeaderCandidate::rows).thenComparingInt(HeaderCandidate::known);

    /** More sheets would swamp a refusal. */
    private static final int MOST_SHEETS_NAMED = 6;

    /** Enough headers for a user to tell which row was taken for them. */
    private static final int MOST_HEADERS_NAMED = 12;

    /**
     * A possible header.
     *
     * @param supplied how many required parameters have a column with data under it
     * @param rows how many rows of data follow it at once, up to enough
     * @param known how many of its cells are headers that we know, up to enough
     */
    private record HeaderCandidate(ColumnChoice choice, int supplied, boolean timed, int rows, int known) {
        Sheet sheet() {
            return choice.header().sample().source().sheet();
        }
    }

    /** The best table, which is refused if it is in doubt or lacks a column. */
    public ColumnChoice find() {
        return accept(ranked());
    }

    /** The same; but empty if no header has data for the first wanted column, and the caller knows of another table. */
    public Optional<ColumnChoice> findUnless(BooleanSupplier hasAnother) {
        List<HeaderCandidate> found = ranked();
        boolean isSupplied =
                !found.isEmpty() && found.get(0).supplied() == wanted.required().size();
        return !isSupplied
                        && found.stream()
                                .noneMatch(each -> each.timed() && each.rows() > 0 && hasFirstColumn(each.choice()))
                        && hasAnother.getAsBoolean()
                ? Optional.empty()
                : Optional.of(accept(found));
    }

    /** The question among several sheets that each hold a table. */
    public static QueuebookException whichSheet(List<String> names) {
        return QueuebookException.invalid(
                "sheet",
                Message.of(
                        "sheets "
                                + names.stream()
                                        .limit(MOST_SHEETS_NAMED)
                                        .map(Spelling::quote)
                                        .collect(joining(" and ")) + " each hold such a table; choose one, as with ",
                        Remedy.of("sheet", "\"" + names.get(0) + "\"").choosing(names.toArray(String[]::new))));
    }

    private boolean hasFirstColumn(ColumnChoice choice) {
        return choice.valuesOf(wanted.columns().get(0)).stream()
                .anyMatch(heading -> choice.header().figures(heading) > 0);
    }

    private ColumnChoice accept(List<HeaderCandidate> found) {
        if (found.isEmpty()) {
            throw QueuebookException.invalid(
                    wanted.overrides().headerRow().isPresent()
                            ? Message.of(
                                    "the row that ",
                                    Remedy.of("header_row"),
                                    " names is empty; give the row of the headers")
                            : Message.of(
                                    "no table with a row of headers was found; put a header such as '"
                                            + wanted.columns().get(0).name()
                                            + "' above each column, or name the columns with ",
                                    Remedies.column(wanted.columns().get(0).name()),
                                    " and the like"));
        }
        HeaderCandidate best = found.get(0);
        List<HeaderCandidate> equals = found.stream()
                .filter(other -> BY_CONTENT.compare(other, best) == 0
                        && other.sheet().hidden() == best.sheet().hidden())
                .filter(other -> other.supplied() == wanted.required().size()
                        && !other.choice().values().isEmpty())
                .toList();
        if (equals.size() > 1) {
            throw whichSheet(equals.stream().map(each -> each.sheet().name()).toList());
        }
        if (wanted.isForecast()) {
            CallLogs.refuse(best.choice());
        }
        if (!best.choice().doubts().isEmpty()) {
            throw best.choice().doubts().get(0);
        }
        for (WantedColumn column : wanted.required()) {
            if (best.choice().valuesOf(column).isEmpty()) {
                throw missing(column, best.choice().header());
            }
        }
        if (best.choice().values().isEmpty() && !wanted.hasTimeline()) {
            throw missing(
                    wanted.open().isEmpty()
                            ? wanted.columns().get(0)
                            : wanted.open().get(0),
                    best.choice().header());
        }
        return best.choice();
    }

    /** The best table, whatever it lacks. */
    public Optional<ColumnChoice> likeliest() {
        return ranked().stream().findFirst().map(HeaderCandidate::choice);
    }

    public List<String> sheetNames() {
        return file.usersWorksheets().stream().map(Sheet::name).toList();
    }

    /** The best candidate of each sheet, the best first. */
    private List<HeaderCandidate> ranked() {

        List<HeaderCandidate> found = new ArrayList<>();
        sheets().forEach(sheet -> bestOn(sheet).ifPresent(found::add));
        found.sort(BY_CONTENT
                .thenComparing(each -> !each.sheet().hidden())
                .thenComparing(BY_FIT)
                .reversed());
        return found;
    }

    /** The sheets to search: the one that the user names, or all of theirs. */
    public List<Sheet> sheets() {
        return wanted.overrides()
                .sheet()
                .filter(name -> file.format() != FileFormat.CSV)
                .map(name -> List.of(file.sheet(name)
                        .filter(sheet -> sheet.kind() == Sheet.Kind.WORKSHEET)
                        .orElseThrow(() -> Spelling.unknown(
                                "sheet", name, Message.of(" for ", Remedy.of("sheet")), sheetNames()))))
                .orElseGet(file::usersWorksheets);
    }

    /** Whether a sheet has data under a header for the first wanted column. */
    public boolean seemsToBeOn(Sheet sheet) {
        return bestOn(sheet)
                .map(HeaderCandidate::choice)
                .filter(this::hasFirstColumn)
                .isPresent();
    }

    private Optional<HeaderCandidate> bestOn(Sheet sheet) {
        OptionalInt given = wanted.overrides().headerRow();
        CopiedCells sample = CopiedCells.sample(new SheetSource(file, sheet), given.orElse(0) - 2, SAMPLE_ROWS);
        HeaderCandidate best = null;
        int rows = Math.min(
                HEADER_ROWS,
                Math.max(
                        LEAST_HEADER_ROWS,
                        HEADER_CELLS / Math.max(1, sample.columns().size())));
        for (int slot = 0; slot < Math.min(sample.size(), rows); slot++) {
            Check.notInterrupted();
            if (given.isPresent() ? sample.row(slot) != given.getAsInt() : !mayBeHeader(sample, slot)) {
                continue;
            }
            ColumnChoice choice = new ColumnChoice(HeaderRow.at(sample, slot, own, wanted), wanted);
            if (given.isEmpty()
                    && choice.grid().isEmpty()
                    && choice.all().stream().anyMatch(choice.header()::isData)) {
                continue;
            }
            HeaderCandidate next = judge(choice);
            best = best == null || BY_FIT.compare(next, best) > 0 ? next : best;
            if (best.supplied() == wanted.required().size()
                    && best.rows() == ENOUGH
                    && (best.timed() || !wanted.hasTimeline())) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A header has words, or the days or times of a grid, and does not go on as the row above it does. */
    private static boolean mayBeHeader(CopiedCells sample, int slot) {
        int words = 0;
        int moments = 0;
        boolean likeAbove = slot > 0 && !sample.followsGap(slot);
        boolean anyFigure = false;
        for (int column : sample.columns()) {
            RawColumn cells = sample.column(column);
            words += cells.isText(slot) && !cells.isFigure(slot) ? 1 : 0;
            moments += cells.isFigure(slot)
                            && (cells.isText(slot) || cells.format(slot).isTemporal())
                    ? 1
                    : 0;
            anyFigure |= cells.isFigure(slot);
            likeAbove &= slot > 0 && cells.isFigure(slot) == cells.isFigure(slot - 1);
        }
        return (words > 0 || moments > 1) && !(likeAbove && anyFigure);
    }

    private HeaderCandidate judge(ColumnChoice choice) {
        HeaderRow header = choice.header();
        int supplied = (int) wanted.required().stream()
                .filter(each -> choice.valuesOf(each).stream()
                        .anyMatch(heading ->
                                header.filled(heading) > 0 && (header.figures(heading) > 0 || !each.isNumeric())))
                .count();
        boolean timed = choice.of(Role.TIME).isPresent()
                || choice.of(Role.INTERVAL).isPresent()
                || choice.grid().filter(axis -> !axis.ofDays()).isPresent();
        List<Heading> values = choice.values();
        int rows = 0;
        while (rows < Math.min(ENOUGH, header.bodySlots().length) && isData(choice, values, header.bodySlots()[rows])) {
            rows++;
        }
        long known = choice.all().stream()
                .filter(heading ->
                        !heading.name().isEmpty() && (heading.phrase().unknown().isEmpty() || !wanted.hasRules()))
                .count();
        // A row in which nothing is known is still the one to name in a refusal, if it is the widest.
        int width = Math.min(2, HeaderRow.texts(header.sample(), header.slot()).size());
        return new HeaderCandidate(choice, supplied, timed, rows, ENOUGH * (int) Math.min(ENOUGH, known) + width);
    }

    private static boolean isData(ColumnChoice choice, List<Heading> values, int slot) {
        CopiedCells sample = choice.header().sample();
        return values.stream()
                        .anyMatch(heading -> sample.column(heading.column()).isFigure(slot))
                && choice.of(Role.TIME).stream()
                        .allMatch(time -> sample.column(time.column()).isFigure(slot));
    }

    private QueuebookException missing(WantedColumn column, HeaderRow header) {
        String name = column.name();
        String seen = header.headings().values().stream()
                .filter(heading -> !heading.text().isEmpty())
                .limit(MOST_HEADERS_NAMED)
                .map(Heading::describe)
                .collect(joining(", "));
        String place = "row " + (header.row() + 1)
                + (file.format() == FileFormat.CSV
                        ? ""
                        : " of sheet "
                                + Spelling.quote(
                                        header.sample().source().sheet().name()));
        Message constant = column.plays(Role.CALLS)
                ? Message.of(
                        ", and if the headers are elsewhere give ", Remedy.of("sheet"), " or ", Remedy.of("header_row"))
                : Message.of(", or give one value for all rows, as with ", wanted.give(name, column.example()));
        return QueuebookException.invalid(
                name,
                Message.of(
                        "no column for " + name + " was found among the headers in " + place + " ("
                                + (seen.isEmpty() ? "it has none" : seen) + "); name it with ",
                        Remedies.column(name),
                        constant,
                        (file.format() == FileFormat.CSV && !Vocabulary.isAscii(seen)
                                ? Message.of("; if they are garbled, give ", Remedy.of("encoding"))
                                : "")));
    }
}
