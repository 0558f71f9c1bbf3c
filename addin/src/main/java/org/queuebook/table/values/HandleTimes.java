package org.queuebook.table.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.table.headers.ColumnChoice;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.headers.TimeBasis;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.values.ColumnNumbers.Form;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;

/** Reads a handle time, which may stand in parts, and as totals over the calls. */
final class HandleTimes {
    /** Spread over all calls a hold is seldom above this share of the talk time, and for a held call it usually is. */
    private static final double LONG_HOLD = 0.3;

    private final TableRequest wanted;
    private final ColumnChoice choice;
    private final CallCounts counts;
    private final ReadingNotes notes;
    private final List<TimePart> parts = new ArrayList<>();

    HandleTimes(TableRequest wanted, ColumnChoice choice, CallCounts counts) {
        this.wanted = wanted;
        this.choice = choice;
        this.counts = counts;
        this.notes = counts.notes();
    }

    /** The whole handle time or the talk time, once it has been read. */
    @Nullable
    ColumnNumbers first() {
        return parts.isEmpty() ? null : parts.get(0).numbers();
    }

    /** Reads talk, hold and wrap, and adds them up. */
    ColumnValues sumOfParts(WantedColumn aht) {
        List<String> places = new ArrayList<>();
        IntPredicate idle = counts.idle();
        for (Role role : Role.PARTS_OF_AHT) {
            for (Heading heading : choice.of(role.key())) {
                ChosenCells.Parsed parsed = counts.cells().parse(heading, TimeBasis.of(heading) == TimeBasis.TOTAL);
                places.add(heading.describe() + parsed.reading() + settle(aht, role, heading, parsed.numbers()));
                new CellChecks(aht, role.key(), counts.problems())
                        .check(parsed.numbers(), role == Role.TALK ? idle : item -> true, idle);
            }
        }
        parts.stream().filter(part -> part.role() == Role.WRAP).forEach(this::warnOfBlanks);
        notes.source(
                aht.name(),
                choice.valuesOf(aht).stream().map(Heading::column).toList(),
                (parts.size() > 1 ? "the sum of columns " : "column ") + String.join(" + ", places),
                "");
        if (choice.of(Role.WRAP).isEmpty()
                && !parts.get(0).heading().phrase().has(Word.WRAP)
                && !choice.isNamed(Role.WRAP)) {
            notes.warn(
                    "The handle time is the talk time with no wrap-up, as no column gives one; ",
                    Remedies.column("wrap"),
                    " adds it.");
        }
        if (choice.isNamed(Role.AHT)
                && Objects.requireNonNull(wanted.overrides().columns().get(aht.name()))
                                .indexOf('+')
                        < 0
                && parts.size() > 1) {
            notes.warn(
                    "Column " + parts.get(0).heading().describe()
                            + " is only a part of the handle time, so the others were added; ",
                    Remedy.of("column", parts.get(1).role().key(), Overrides.NO_COLUMN),
                    " leaves one out.");
        }
        return perCall();
    }

    /** Converts a whole handle time or a part to seconds, and says how in phrases that follow the column's name. */
    String settle(WantedColumn aht, Role role, Heading heading, ColumnNumbers numbers) {
        TimePart talk = parts.isEmpty() ? null : parts.get(0);
        Map<String, String> units = wanted.overrides().units();
        boolean isOwn = units.containsKey(role.key());
        TypedUnit own = TypedUnit.of(units.get(isOwn ? role.key() : aht.name()));
        // What is said of the whole holds for those of its parts whose headers do not say otherwise.
        TypedUnit typed = !isOwn && talk != null && TimeBasis.of(heading) != TimeBasis.UNSTATED
                ? new TypedUnit(Optional.empty(), own.unit())
                : own;
        String name = isOwn || talk != null ? role.key() : aht.name();
        Optional<StatedUnit> stated =
                StatedUnit.of(isOwn ? name : aht.name(), heading, typed.unit(), StatedUnit.OF_TIME);
        Optional<StatedUnit> unit = stated.or(() -> unitOfTalk(talk, numbers));
        boolean isTotal = wanted.seeks(Role.CALLS)
                && new TotalOrAverage(name, heading, numbers, counts, talk, notes).isTotal(typed, unit);
        if (isTotal) {
            numbers.spreadOver(counts.roughlyHandled());
        }
        Durations.Subject subject = talk == null ? Durations.Subject.of(aht) : Durations.Subject.OTHER;
        String basis = isTotal ? "total-" : typed.total().isPresent() ? "average-" : "";
        String reading = new Durations(name, heading, subject, unit, basis, Double.NaN, notes).settle(numbers);
        if (talk != null && talk.numbers().hasClocksShortened() && numbers.areWholeMinutes()) {
            numbers.scale(Form.WITH_UNIT, 1 / 60.0);
        }
        TimePart part = new TimePart(
                role,
                heading,
                numbers,
                isTotal,
                typed.total().isEmpty() && TimeBasis.of(heading) != TimeBasis.UNSTATED);
        parts.add(part);
        if (talk == null && stated.isEmpty() && counts.areMeasured() && part.seemsStoredAsHours()) {
            throw QueuebookException.invalid(
                    name,
                    Message.of(
                            name + " in column " + heading.describe()
                                    + " holds hours and whole minutes for a call, as when a spreadsheet has opened a report that says 3:05;"
                                    + " say which it is with ",
                            Remedies.units(name, basis + "mm:ss", basis + "hh:mm")));
        }
        if (talk != null
                && stated.isEmpty()
                && numbers.bareUnit() > 1
                && numbers.median(Form.BARE, 0) > talk.typical()) {
            notes.warn(
                    "Column " + heading.describe() + " names no unit, and was read in "
                            + StatedUnit.inWords(numbers.bareUnit())
                            + " like the talk time, which makes it the longer of the two; if it is in seconds, give ",
                    Remedy.of("unit", role.key(), basis + "s"),
                    ".");
        }
        return (isTotal ? ", the total of each interval" : "") + reading;
    }

    /** The handle time of one call, from all that has been settled. */
    ColumnValues perCall() {
        Optional<TimePart> hold = parts.stream().filter(this::mayBeOfHeldCalls).findFirst();
        ColumnValues held = hold.flatMap(this::heldCalls).orElse(null);
        Optional<TimePart> spread =
                parts.stream().filter(TimePart::isTotal).findFirst().or(() -> held == null ? Optional.empty() : hold);
        ColumnValues handled =
                spread.map(part -> counts.handled(part.heading())).orElse(null);
        List<ColumnValues> terms = new ArrayList<>();
        WorkedExample shown = new WorkedExample();
        for (TimePart part : parts) {
            ColumnValues time =
                    new ColumnValues(part.numbers().values, part.numbers().references());
            ColumnValues weight = hold.filter(part::equals).isPresent() ? held : null;
            boolean isSpread = handled != null && (part.isTotal() || weight != null);
            ColumnValues total = weight == null ? time : time.times(weight);
            terms.add(handled != null && isSpread ? total.over(handled) : time);
            shown.add(time, weight, isSpread);
        }
        ColumnValues sum = ColumnValues.sum(terms);
        if (handled != null) {
            failUnhandled(sum, handled);
        }
        if (handled != null || parts.size() > 1) {
            shown.report(sum, handled, parts.get(0).numbers().cells, notes);
        }
        return sum;
    }

    /** An interval often has no hold, but one with talk and no wrap-up may have lost it. */
    private void warnOfBlanks(TimePart wrap) {
        int[] blanks = IntStream.range(0, wrap.numbers().values.length)
                .filter(item ->
                        wrap.numbers().form(item) == Form.BLANK && parts.get(0).numbers().values[item] > 0)
                .toArray();
        if (blanks.length > 0) {
            notes.warn("Cell " + wrap.numbers().cells.place(blanks[0])
                    + " has no wrap-up beside its talk time, and was read as 0"
                    + (blanks.length > 1 ? "; so were " + (blanks.length - 1) + " more." : "."));
        }
    }

    private boolean mayBeOfHeldCalls(TimePart part) {
        return part.role() == Role.HOLD
                && !part.isTotal()
                && !TimeBasis.isOfEveryCall(part.heading())
                && TypedUnit.of(wanted.overrides().units().get(Role.HOLD.key()))
                        .total()
                        .isEmpty();
    }

    /** The calls that an average hold is of, if those are not all. */
    private Optional<ColumnValues> heldCalls(TimePart hold) {
        boolean isKnown = hold.heading().phrase().has(Word.HELD)
                || Vocabulary.isListed(
                        "per_held_call", Vocabulary.key(hold.heading().name()));
        Optional<ColumnValues> held = counts.read(Role.HELD);
        Remedy ofAll = Remedy.of("column", Role.HELD.key(), Overrides.NO_COLUMN);
        if (choice.isNamed(Role.HELD)) {
            return held;
        }
        if (held.isPresent() && !isKnown) {
            notes.warn(
                    "Column " + hold.heading().describe()
                            + " was taken for the average of the held calls only, as phone systems"
                            + " give it; if it is that of all calls, give ",
                    ofAll,
                    ".");
        }
        boolean isLong = counts.areMeasured()
                && TimeBasis.of(hold.heading()) == TimeBasis.AVERAGE
                && hold.typical() > LONG_HOLD * parts.get(0).typical();
        if (held.isEmpty() && hold.typical() > 0 && (isKnown || isLong)) {
            throw QueuebookException.invalid(
                    Role.HOLD.key(),
                    Message.of(
                            "hold in column " + hold.heading().describe()
                                    + " seems to be the average of only those calls that were held, and no"
                                    + " column counts them; export their number or the whole handle time too, or name the count with ",
                            Remedies.column(Role.HELD.key()),
                            ". Only if it is the average of all calls, give ",
                            ofAll));
        }
        return held;
    }

    private void failUnhandled(ColumnValues sum, ColumnValues handled) {
        IntPredicate idle = counts.idle();
        for (int item = 0; item < sum.values().length; item++) {
            if (Double.isNaN(sum.values()[item])
                    && handled.values()[item] <= 0
                    && !idle.test(item)
                    && counts.problems().of(item) == null) {
                counts.problems()
                        .add(
                                item,
                                parts.get(0).numbers().cells.place(item)
                                        + ": no call was handled, so the total gives no handle time");
            }
        }
    }

    /** Hold and wrap times are short in any unit, so they are read as the talk time beside them is. */
    private static Optional<StatedUnit> unitOfTalk(@Nullable TimePart talk, ColumnNumbers part) {
        return Optional.ofNullable(talk)
                .flatMap(first -> first.numbers().unitLike(part))
                .map(word -> new StatedUnit(word, true));
    }
}
