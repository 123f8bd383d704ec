package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A stage or a marker of the paper's method, which an experiment can take away to see what depends on it. */
@API(status = INTERNAL)
public enum MethodPart {
    /** Without it the shock is put at the right end. */
    SHOCK_MARKER("shock marker"),
    /** Without it the contact is absent, as Section 4.7 provides for a weak one. */
    CONTACT_MARKER("contact marker"),
    /** The extrema of Table 1. Without them the support detector finds the fan. */
    FAN_MARKER("fan marker"),
    /** Section 4.7's fallback for the fan, which looks at the velocity gradient and at no DRV. */
    SUPPORT_DETECTOR("support detector"),
    /** Step 3. */
    FILTER("filter"),
    /** Steps 2-4. Without them the outer waves are put at the ends of the domain, and the contact in its middle. */
    DRV_STAGE("DRV stage"),
    /** Step 5. Without it the far states are the two end cells, and the mean of their pressures seeds the closure. */
    PLATEAU_SAMPLING("plateau sampling"),
    /** Without it the one-step closure keeps the sampled star pressure. */
    NEWTON_CORRECTION("Newton correction"),
    /** Without it the adaptive closure keeps whatever Newton's method has reached. */
    GUARD("guard");

    private final String label;

    MethodPart(String label) {
        this.label = label;
    }

    /** Whether a reconstruction with these settings has this part. */
    public boolean isIn(DrvSettings settings) {
        return switch (this) {
            case SHOCK_MARKER, CONTACT_MARKER, FAN_MARKER, SUPPORT_DETECTOR ->
                settings.detector() == Detector.ONE_SIDED;
            case FILTER, DRV_STAGE -> true;
            case PLATEAU_SAMPLING -> settings.closure() != Closure.CHECKED;
            case NEWTON_CORRECTION -> settings.closure() == Closure.ONE_STEP;
            case GUARD -> settings.closure() == Closure.ADAPTIVE;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
