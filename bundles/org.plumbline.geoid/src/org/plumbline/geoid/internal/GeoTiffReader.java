package org.plumbline.geoid.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.Input;
import org.plumbline.model.Location;
import org.plumbline.network.earth.Geoid;

/** GeoTIFF, as PROJ's collection and GDAL write geoids. The library that decodes it is loaded only for such a file. */
@Component
public final class GeoTiffReader implements GeoidReader {
    @Override
    public String title() {
        return "GeoTIFF";
    }

    @Override
    public boolean accepts(Input input) {
        return List.of("II*\0", "MM\0*", "II+\0", "MM\0+")
                .contains(new String(input.head(4), StandardCharsets.ISO_8859_1));
    }

    @Override
    public Geoid read(Input input) {
        return new GridGeoid(input.name(), TiffLayer.in(input.head(Input.LARGEST), new Location(input.name(), 0)));
    }
}
