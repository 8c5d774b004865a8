package org.plumbline.ui.tests;

import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;

/** A third party's reader that cannot even name itself, so no message can blame it. */
final class BrokenReader implements InputReader {
    @Override
    public String title() {
        throw new IllegalStateException("oops");
    }

    @Override
    public boolean accepts(Input input) {
        return true;
    }

    @Override
    public void read(Input input, Loading loading) {
        loading.countRows(input.name(), 0);
    }
}
