package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** The values of gamma that people run with. */
@API(status = INTERNAL)
public final class UsualGammas {
    /** The commonest first. */
    public static final List<Double> ALL = List.of(1.4, 5.0 / 3, 4.0 / 3, 1.1, 1.2, 1.3, 2.0, 3.0);

    /** Air and a monatomic gas, which lie far enough apart for a rough fit to tell them from each other. */
    public static final List<Double> COMMONEST = ALL.subList(0, 2);

    private UsualGammas() {}
}
