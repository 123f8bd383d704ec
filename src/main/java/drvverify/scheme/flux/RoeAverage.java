package drvverify.scheme.flux;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;

/** Roe's average of the two states at one face. It is filled anew for each face, so that a step allocates nothing. */
final class RoeAverage {
    private final double gamma;

    double density;
    double velocity;

    /** The total enthalpy per mass. */
    double enthalpy;

    double sound;
    double leftSound;
    double rightSound;

    RoeAverage(IdealGas gas) {
        gamma = gas.gamma();
    }

    void takeAt(Rows east, Rows west, int i) {
        double rootL = Math.sqrt(east.first[i]);
        double rootR = Math.sqrt(west.first[i + 1]);
        double shareL = rootL / (rootL + rootR);
        double shareR = rootR / (rootL + rootR);
        double squareL = east.third[i] * gamma / east.first[i];
        double squareR = west.third[i + 1] * gamma / west.first[i + 1];
        double jump = west.second[i + 1] - east.second[i];
        // Taken from the enthalpy, the sound speed of fast, cold gas would be lost to roundoff.
        double square = (shareL * squareL + shareR * squareR) + 0.5 * (gamma - 1) * (shareL * shareR) * (jump * jump);
        density = rootL * rootR;
        velocity = shareL * east.second[i] + shareR * west.second[i + 1];
        enthalpy = square / (gamma - 1) + 0.5 * velocity * velocity;
        sound = Math.sqrt(square);
        leftSound = Math.sqrt(squareL);
        rightSound = Math.sqrt(squareR);
    }
}
