package org.plumbline.ui.tests;

import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;

/** A third party's reader with a fault. */
final class BrokenReader implements InputReader {
    @Override
    public String title() {
        return "Broken";
    }

    @Override
    public boolean accepts(Input input) {
        return true;
    }

    @Override
    public void read(Input input, Loading loading) {
        throw new IllegalStateException("oops");
    }
}
