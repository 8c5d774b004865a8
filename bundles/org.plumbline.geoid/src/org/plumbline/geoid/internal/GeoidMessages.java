package org.plumbline.geoid.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of the files of geoid grids. */
@Component
public final class GeoidMessages implements MessageCatalogue {
    public static final Message DAMAGED = Message.error(
            "geoid-unreadable",
            "the geoid cannot be read, since {reason}; fetch it again, or convert it with 'gdalwarp -t_srs EPSG:4326 -of GTX'",
            "The file is cut off or damaged, is laid out in a map projection, or uses a part of TIFF that cannot be read, such as BigTIFF or ZSTD compression.",
            "Fetch the file again. GDAL converts any grid that it can read to GTX.");

    public static final Message NO_GEOID = Message.error(
            "not-a-geoid",
            "this file holds {content}, and no geoid; name a grid of the geoid's heights above the ellipsoid",
            "The same formats also serve for shifts between datums, whose figures would pass for heights.",
            "Name the geoid model that goes with your height system.");

    @Override
    public String title() {
        return "Geoids";
    }
}
