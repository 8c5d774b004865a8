package org.plumbline.model;

/**
 * A place in the input.
 *
 * @param file the file's name as the user gave it; empty if there is none
 * @param line counted from 1; zero for the file as a whole
 */
public record Location(String file, int line) {
    /** No particular place. */
    public static final Location NOWHERE = new Location("", 0);

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
