package org.plumbline.kinematic.internal.course;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.trajectory.Term;

/** The directions of some series that may share their noise, sorted by whose noise they tell. */
record Regressions(Map<Pool.Part, List<Likelihood.Regression>> parts, List<Likelihood.Regression> slanting) {
    /** Beside some terms of each series. */
    static Regressions of(List<Pool.Member> members, Function<Pool.Member, List<Term>> terms) {
        Regressions all = new Regressions(new EnumMap<>(Pool.Part.class), new ArrayList<>());
        for (Pool.Member member : members) {
            for (Projection projection : Projection.of(member.series())) {
                List<Likelihood.Regression> like = projection.slanting()
                        ? all.slanting
                        : all.parts.computeIfAbsent(Pool.Part.of(projection, member.axes()), part -> new ArrayList<>());
                like.add(projection.on(terms.apply(member)));
            }
        }
        return all;
    }

    /** Those of plan and height. */
    Map<Pool.Part, Likelihood> likelihoods() {
        Map<Pool.Part, Likelihood> likelihoods = new EnumMap<>(Pool.Part.class);
        parts.forEach((part, own) -> likelihoods.put(part, new Likelihood(own)));
        return likelihoods;
    }
}
