package org.plumbline.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.table.EarthSettings;
import org.plumbline.model.Location;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Nuisance;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Geoid;

/** A set-up's options about the Earth, as they were read once for a run. */
final class EarthChoices {
    private final List<Consumer<NetworkBuilder>> steps = new ArrayList<>();
    private final List<Result.Source> sources = new ArrayList<>();

    private @Nullable Crs crs;

    EarthChoices(Setup setup, Geodesy geodesy, UnaryOperator<Input> decoding) {

        setup.earth().forEach((option, value) -> {
            try {
                take(option, value, geodesy, decoding);
            } catch (IllegalArgumentException malformed) {
                throw GeodesyMessages.WRONG_OPTION.refusal(option.key(), Names.quoted(value), malformed.getMessage());
            }
        });
    }

    private void take(EarthOption option, String value, Geodesy geodesy, UnaryOperator<Input> decoding) {
        switch (option) {
            case CRS -> {
                Crs found =
                        geodesy.crs(value, Location.NOWHERE, warning -> steps.add(network -> network.report(warning)));
                crs = found;
                steps.add(network -> network.crs(found));
            }
            case GEOID -> {
                Input input = decoding.apply(Input.of(Path.of(value)));
                Geoid geoid = geodesy.geoid(input);
                sources.add(new Result.Source(input.name(), input.sha256(), Double.NaN));
                steps.add(network -> network.geoid(geoid));
            }
            case PLATE -> {
                // A builder of its own checks the name now.
                Network.builder().plate(value);
                steps.add(network -> network.plate(value));
            }
            case PROJECTION_HEIGHT -> {
                double metres = EarthSettings.height(value);
                steps.add(network -> network.projectionHeight(metres));
            }
            default -> {
                Set<String> groups = new HashSet<>();
                for (String item : value.split(";", -1)) {
                    int mark = item.lastIndexOf('=');
                    Nuisance nuisance = Nuisance.parse(option.effect().orElseThrow(), item.substring(mark + 1))
                            .ofGroup(Names.tidy(item.substring(0, Math.max(0, mark))));
                    if (!groups.add(nuisance.group())) {
                        throw new IllegalArgumentException("it gives the same observations two values; keep one");
                    }
                    steps.add(network -> network.nuisance(nuisance));
                }
            }
        }
    }

    Optional<Crs> crs() {
        return Optional.ofNullable(crs);
    }

    List<Result.Source> sources() {
        return sources;
    }

    /** Comes after the files, so that it overrules them. */
    void applyTo(NetworkBuilder network) {
        steps.forEach(step -> step.accept(network));
    }
}
