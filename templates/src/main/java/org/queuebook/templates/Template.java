package org.queuebook.templates;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Formulas;
import org.queuebook.templates.kit.Book;
import org.queuebook.templates.kit.BookFile;
import org.queuebook.templates.kit.Input;
import org.queuebook.templates.kit.Labelling;
import org.queuebook.templates.kit.Values;

/** A workbook for one question. A subclass lists its inputs and describes its formulas, tables and charts. */
public abstract class Template {
    /** The inputs that some kinds cannot honour. Such a workbook leaves them out. */
    private static final Map<Formulas, List<String>> BEYOND = Map.of(
            Formulas.NATIVE, List.of("patience", "max_abandon", "concurrency", "forecast_cv", "redial"),
            Formulas.LAMBDA, List.of("forecast_cv", "redial"));

    private final String name;
    private final String title;
    private final String answers;

    Template(String name, String title, String answers) {
        this.name = name;
        this.title = title;
        this.answers = answers;
    }

    /** The name on the command line and in a URL. */
    public final String name() {
        return name;
    }

    /** The heading of the workbook. */
    public final String title() {
        return title;
    }

    /** What it answers, as a phrase with a capital and no full stop. */
    public final String answers() {
        return answers;
    }

    /** The kinds of formula that it can be written in. */
    public final List<Formulas> kinds() {
        List<Formulas> kinds = new ArrayList<>(List.of(Formulas.SERVICE, Formulas.NAMED, Formulas.VALUES));
        kinds.addAll(selfContainedKinds());
        return List.copyOf(kinds);
    }

    /** What can be set. */
    public abstract List<Input> inputs();

    /** Makes the workbook. An input that is out of range is refused; one that has no answer is among its problems. */
    public final BookFile make(TemplateOptions options) {
        return make(options, values -> {});
    }

    /** Makes the workbook with the user's forecast in place of the example. */
    public final BookFile make(TemplateOptions options, ForecastFile forecast) {
        return make(options, values -> take(forecast, values));
    }

    /** Writes the workbook. A refusal comes before the first byte. */
    public final void write(TemplateOptions options, OutputStream out) throws IOException {
        out.write(make(options).bytes());
    }

    abstract void describe(Book book);

    /** The kinds that need nothing beside the workbook, and so cover only some functions. */
    List<Formulas> selfContainedKinds() {
        return List.of();
    }

    /** Puts a forecast's rows among the values. */
    void take(ForecastFile forecast, Values values) {
        throw QueuebookException.invalid(Message.of(
                "the template " + name + " takes no forecast; ",
                Remedy.of("from"),
                " is for staffing, day-plan, capacity-plan, beds and census"));
    }

    private Values read(TemplateOptions options, Map<String, String> typed) {
        if (!kinds().contains(options.formulas())) {
            throw QueuebookException.invalid(
                    "formulas",
                    Message.of(
                            "the template " + name + " has no "
                                    + options.formulas().word() + " formulas, which do not cover its functions; write ",
                            choice(kinds().stream())));
        }
        return new Values(name, inputs(), typed);
    }

    private BookFile make(TemplateOptions options, Consumer<Values> fromFile) {
        Map<String, String> typed = new LinkedHashMap<>(options.inputs());
        Labelling labelling = Labelling.takenFrom(typed, title);
        Values values = read(options, typed);
        fromFile.accept(values);
        for (String input : beyond(options.formulas())) {
            if (values.isGiven(input)) {
                throw QueuebookException.invalid(
                        input,
                        Message.of(
                                options.formulas().word() + " formulas "
                                        + (options.formulas() == Formulas.NATIVE
                                                ? "cover Erlang B and C only, and "
                                                : "")
                                        + "cannot honour " + input + "; leave it out, or write ",
                                choice(kinds().stream()
                                        .filter(kind -> !beyond(kind).contains(input)))));
            }
            values.drop(input);
        }
        Book book = new Book(labelling, answers, options.formulas(), values);
        describe(book);
        return BookFile.of(book, options.url());
    }

    private static List<String> beyond(Formulas kind) {
        return BEYOND.getOrDefault(kind, List.of());
    }

    private static Remedy choice(Stream<Formulas> kinds) {
        return Remedy.of("formulas").choosing(kinds.map(Formulas::word).toArray(String[]::new));
    }
}
