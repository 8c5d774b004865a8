package org.plumbline.model.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What an adjustment or an estimator has found: a verdict in plain words, single figures and tables. */
public final class Findings {
    private final List<Statement> statements;
    private final int leading;
    private final Set<String> conditions;
    private final Set<String> skipped;
    private final Table figures;
    private final List<Table> tables;
    private final List<Object> details;

    private Findings(Builder builder) {
        statements = List.copyOf(builder.statements);
        leading = builder.leading;
        conditions = Collections.unmodifiableSet(new TreeSet<>(builder.conditions));
        skipped = Collections.unmodifiableSet(new TreeSet<>(builder.skipped));
        figures = new Table("summary", "Summary", Table.Subject.OTHER, 1, builder.figures);
        tables = List.copyOf(builder.tables);
        details = List.copyOf(builder.details);
    }

    /**
     * One sentence of the verdict.
     *
     * @param alarming whether it calls for the reader's action
     * @param text the sentence
     */
    public record Statement(boolean alarming, String text) {}

    /** Starts empty findings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts findings that hold all of these, to add more. */
    public Builder toBuilder() {
        Builder copy = new Builder();
        copy.statements.addAll(statements);
        copy.leading = leading;
        copy.conditions.addAll(conditions);
        copy.skipped.addAll(skipped);
        copy.figures.addAll(figures.columns());
        copy.tables.addAll(tables);
        copy.details.addAll(details);
        return copy;
    }

    /** The verdict. */
    public List<Statement> statements() {
        return statements;
    }

    /** The first sentences of the verdict, if they are to come before those of all other findings. */
    public List<Statement> leadingStatements() {
        return statements.subList(0, leading);
    }

    /** The conditions that hold, such as "misfit" or "moving", in alphabetical order. */
    public Set<String> conditions() {
        return conditions;
    }

    /** The conditions that the estimator has declared but could not test on these data, in alphabetical order. */
    public Set<String> skippedConditions() {
        return skipped;
    }

    /** The single figures, as a table of one row. */
    public Table figures() {
        return figures;
    }

    /** The figure of this name, which must exist; NaN if it is undefined. */
    public double figure(String name) {
        return figures.column(name).number(0);
    }

    /** All tables. */
    public List<Table> tables() {
        return tables;
    }

    /** The table of this name. */
    public Optional<Table> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** The typed result of this class, for Java callers. */
    public <T> Optional<T> detail(Class<T> type) {
        return details.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Collects findings. Figures and tables share one set of names. */
    public static final class Builder {
        private final List<Statement> statements = new ArrayList<>();
        private final List<Column> figures = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Object> details = new ArrayList<>();

        private final Set<String> conditions = new TreeSet<>();
        private final Set<String> skipped = new TreeSet<>();
        private int leading;

        private Builder() {}

        /** Adds a sentence to the verdict. */
        public Builder state(boolean alarming, String text) {
            statements.add(new Statement(alarming, text));
            return this;
        }

        /** Adds a sentence that comes before the others, and before the verdicts of the adjustment and of other estimators. */
        public Builder lead(boolean alarming, String text) {
            statements.add(leading++, new Statement(alarming, text));
            return this;
        }

        /** Puts a sentence of the verdict in the place of another. */
        public Builder restate(Statement old, Statement replacement) {
            statements.replaceAll(one -> one.equals(old) ? replacement : one);
            return this;
        }

        /** Says that a condition holds, which the estimator has declared. Any estimator may raise "misfit". */
        public Builder raise(String condition) {
            conditions.add(condition);
            return this;
        }

        /** Says that a declared condition could not be tested at all, so that nobody takes its absence for safety. */
        public Builder skip(String condition) {
            skipped.add(condition);
            return this;
        }

        /** Adds a figure; NaN means undefined. */
        public Builder figure(String name, String title, Quantity quantity, double value) {
            figures.add(Column.of(name, title, quantity, row -> value));
            return this;
        }

        /** Adds a figure that has a role, as a column of one row. */
        public Builder figure(Column figure) {
            figures.add(figure);
            return this;
        }

        /** Adds a figure that is a word. */
        public Builder figure(String name, String title, String text) {
            figures.add(Column.text(name, title, row -> text));
            return this;
        }

        /** Adds a table. */
        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        /** Puts a table in the place of the one with its name. */
        public Builder replace(Table table) {
            tables.replaceAll(old -> old.name().equals(table.name()) ? table : old);
            return this;
        }

        /** Adds a typed result. */
        public Builder detail(Object detail) {
            details.add(detail);
            return this;
        }

        /** Makes the findings. */
        public Findings build() {
            return new Findings(this);
        }
    }
}
