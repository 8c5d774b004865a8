package org.plumbline.formats.internal;

import java.text.Normalizer;

/** Point names. */
public final class Names {

    /** Enough to recognise a text, while the message stays within a few lines. */
    private static final int LONGEST_QUOTED = 60;

    private Names() {}

    /** Trimmed, with each inner run of white space as one blank, and with accents composed as on every system. */
    public static String tidy(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) <= ' ' || name.charAt(i) > '~') {
                return Normalizer.normalize(
                        name.replaceAll("[\\u200B\\uFEFF]", "")
                                .replaceAll("[\\s\\p{Z}]+", " ")
                                .strip(),
                        Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** A user's text, cut to a length that suits a message. */
    public static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "'";
    }
}
