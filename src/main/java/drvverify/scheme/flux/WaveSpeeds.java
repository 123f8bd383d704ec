package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** Estimates the speeds of the two outer waves at each face. Faces are numbered as for an {@link InterfaceFlux}. */
@API(status = INTERNAL)
public interface WaveSpeeds {
    void estimate(Rows east, Rows west, int faces, double[] slowest, double[] fastest);
}
