package org.plumbline.instruments.internal.diary;

import org.plumbline.formats.internal.Names;

/** Ends the reading of one record. Its message says what is wrong, as a phrase. */
public final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Damage(String fault) {
        super(fault, null, false, false);
    }

    public static Damage of(String field, String text, String wanted) {
        return new Damage(
                text.isBlank()
                        ? field + " is missing"
                        : field + " is " + Names.quoted(text.strip()) + " and not " + wanted);
    }
}
