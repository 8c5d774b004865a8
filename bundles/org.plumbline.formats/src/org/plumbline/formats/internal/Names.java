package org.plumbline.formats.internal;

import java.text.Normalizer;

/** Point names. */
public final class Names {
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
        return "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
    }
}
