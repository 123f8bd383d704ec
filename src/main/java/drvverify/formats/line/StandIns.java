package drvverify.formats.line;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.measure.Held;
import java.util.List;

/** Gives a piece that holds only some variables a constant for each of the others, so that it can be read like any other. */
final class StandIns {
    private StandIns() {}

    /** A column whose name is unknown may be the variable that seems to be missing, so it must be named or skipped first. */
    static Held held(Piece piece, Hints stated) {
        boolean isSettled = ColumnNames.areInOrder(stated)
                || ColumnNames.pairs(stated).stream()
                        .anyMatch(pair -> pair.role().equals("_"))
                || piece.names().stream().allMatch(name -> Spellings.role(name).isPresent());
        boolean density = piece.has(Role.DENSITY) || (piece.has(Role.PRESSURE) && piece.has(Role.TEMPERATURE));
        boolean velocity = piece.first(Role.VELOCITY).isPresent() || (density && piece.has(Role.Kind.MOTION));
        boolean pressure = piece.has(Role.PRESSURE)
                || (density
                        && piece.has(Role.Kind.HEAT)
                        && (velocity
                                || piece.first(Role.HEAT)
                                        .filter(Variables::isTotal)
                                        .isEmpty()));
        return stated.welcome().someVariables() && isSettled && (density || velocity || pressure)
                ? new Held(density, velocity, pressure)
                : Held.ALL;
    }

    static Piece added(Piece piece, Held held) {
        Piece whole = held.density() ? piece : piece.with(Role.DENSITY, Column.constant("", piece.rows(), 1));
        for (Role role : held.velocity() ? List.<Role>of() : Role.VELOCITY) {
            whole = whole.with(role, Column.constant("", piece.rows(), 0));
        }
        return held.pressure() ? whole : whole.with(Role.PRESSURE, Column.constant("", piece.rows(), 1));
    }
}
