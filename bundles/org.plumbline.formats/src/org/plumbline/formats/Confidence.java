package org.plumbline.formats;

/** How sure a reader is that an input is in its format. The surest reader gets the input. */
public enum Confidence {
    /** Nothing speaks against it, as with any text for a table. The reader then serves to say what is wrong. */
    POSSIBLE,
    /** The input has the format's structure, which another format could share. */
    LIKELY,
    /** The input bears the format's own mark, such as its signature or its root element. */
    CERTAIN
}
