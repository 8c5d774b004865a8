package org.plumbline.model.internal.screen;

import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/** What the screening needs of the iteration. */
public interface Convergence {
    /** Iterates from a model until the coordinates have settled. */
    Solution converge(Model model);

    /** The model linearised at a solution, or at part of the way there if the whole step makes things much worse. */
    Model advance(Solution solution);
}
