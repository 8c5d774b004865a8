package org.plumbline.projection.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of grids and their definitions. */
@Component
public final class ProjectionMessages implements MessageCatalogue {
    public static final Message UNUSABLE = Message.error(
            "unknown-crs",
            "the CRS {code} cannot be used: {objection}; correct it, or name another",
            "The definition is incomplete, has a parameter that its method does not take, has an unknown method, or counts longitudes from another meridian than Greenwich.",
            "Check the PROJ string against the one that 'projinfo' prints. For latitudes and longitudes, name the same datum's system that counts from Greenwich.");

    public static final Message UNTESTED = Message.warning(
            "crs-untested",
            "the projection of {crs} is not among those that agree with PROJ to 0.2 mm; check one point's latitude and longitude in the result against an independent source",
            "Plumbline's grids are compared with PROJ's over their areas. This one was not compared, or differs. Fixed points still come out as they went in, but their latitude and longitude, and the grid's scale and convergence, may be off.",
            "Compare the latitude and longitude of a control point with its published ones.");

    public static final Message SOUTH_AND_WEST = Message.warning(
            "crs-axes",
            "{crs} counts south and west, but north and east mean what they say, and so are negative in the results; to give its own figures, call the southing x and the westing y, and state 'axes: sw'",
            "The grid's own coordinates grow to the south and to the west. Plumbline's north and east are their negatives.",
            "Nothing needs doing if the file states 'axes: sw', or gives negative north and east. Check the sign of the latitudes in the result.");

    @Override
    public String title() {
        return "Grids";
    }
}
