package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.macro.ErlangMacro;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;

/** What came to light during one evaluation of one formula, beside its value. */
final class Attempt implements Caller {
    /** Of a long list, only the first numbers are traced to their cells. */
    private static final int MOST_NUMBERS = 1000;

    private final FormulaCell cell;
    private final boolean keepsNumbers;
    private final Supplier<CellValue> serviceAddress;

    /** Why the formula cannot be evaluated; empty if it can. */
    String obstacle = "";

    /** The marks of the cells that it read. */
    final Set<CellMark> seen = EnumSet.noneOf(CellMark.class);

    boolean calledUs;
    boolean calledOthers;

    /** Why a call of ours gave an error value. */
    @Nullable
    QueuebookException failure;

    /** The first failure in a reply that the formula asked for or read. */
    @Nullable
    QueuebookException inReply;

    /** Whether the formula asked for a reply, and that failed as a whole. */
    boolean refused;

    /** The first error value that it read. */
    @Nullable
    CellValue errorRead;

    /** The first cell that it read in which text has replaced a number; empty if there was none. */
    String retyped = "";

    /** The calls of Erlang macros, if someone wants to know them. */
    @Nullable
    List<MacroCall> macroCalls;

    /** The numbers that our functions took as shares. */
    final List<ShareWatch.Given> shares = new ArrayList<>();

    /** The numbers that it read, if one may have been a share. */
    final List<ShareWatch.Read> numbers = new ArrayList<>();

    record MacroCall(ErlangMacro macro, double[] arguments, double result) {}

    Attempt(FormulaCell cell, Supplier<CellValue> serviceAddress) {
        this.cell = cell;
        this.serviceAddress = serviceAddress;
        keepsNumbers = ShareWatch.watches(cell);
    }

    /** Notes a cell's value that was read. */
    void read(SheetCells sheet, int row, int column, CellValue value) {
        if (keepsNumbers && value.kind() == CellKind.NUMBER && numbers.size() < MOST_NUMBERS) {
            numbers.add(new ShareWatch.Read(sheet, row, column, value.number()));
        }
    }

    /** Notes what the marks of some cells tell. */
    void read(SheetCells sheet, CellRange range) {
        for (CellMark mark : CellMark.TELLING) {
            CellAddress found = seen.contains(mark) ? null : sheet.find(mark, range);
            if (found != null) {
                seen.add(mark);
                retyped = mark == CellMark.RETYPED ? found.on(sheet.name()) : retyped;
            }
        }
    }

    @Override
    public void called() {
        calledUs = true;
    }

    @Override
    public void failed(QueuebookException reason) {
        Check.notInterrupted();
        if (failure == null) {
            failure = reason;
        }
    }

    @Override
    public void replied(QueuebookException reason, boolean whole) {
        Check.notInterrupted();
        inReply = reason;
        refused |= whole;
    }

    @Override
    public void gaveShare(String parameter, double number) {
        if (shares.size() < MOST_NUMBERS) {
            shares.add(new ShareWatch.Given(parameter, number));
        }
    }

    @Override
    public boolean fillsARow() {
        return cell.range.rows() == 1 && cell.range.columns() > 1;
    }

    @Override
    public CellValue serviceAddress() {
        return serviceAddress.get();
    }

    @Override
    public Operand foreignService() {
        calledOthers = true;
        throw new Uncomputable("it calls another service, and Queuebook makes no network request");
    }
}
