package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.util.List;
import org.apiguardian.api.API;

/** Okabe and Ito's colours and a brown, which stay distinct for colour-blind readers. */
@API(status = INTERNAL)
public final class Palette {
    static final Color BLUE = new Color(0x0072B2);
    static final Color PALE_BLUE = new Color(0xA9D3F0);
    static final Color RED = new Color(0xD55E00);
    static final Color GREEN = new Color(0x009E73);
    static final Color PURPLE = new Color(0xCC79A7);
    private static final List<Color> OTHERS =
            List.of(Color.BLACK, GREEN, PURPLE, new Color(0xE69F00), BLUE, Color.GRAY, new Color(0x8C510A));

    private Palette() {}

    /** Black first, for the profile that the others are compared with. */
    public static Color colour(int index) {
        return OTHERS.get(index % OTHERS.size());
    }
}
