package drvverify.formats;

import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Source;
import drvverify.formats.table.ClawpackReader;
import drvverify.gas.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Knows the common formats that cannot be read, and says how to convert each. */
final class Unreadable implements Format {
    private static final String AS_TEXT = "; write x, rho, u and p as CSV";
    /** What to say of a file, by the bytes that it begins with. */
    private static final Map<String, String> BY_FIRST_BYTES = Map.ofEntries(
            Map.entry("BZh9", "compressed with bzip2; unpack it"),
            Map.entry("(\u00b5/\u00fd", "compressed with Zstandard; unpack it"),
            Map.entry("# Created by Octave", "in Octave's own format; write it with save -v7"),
            Map.entry("Octave-1-", "in Octave's own format; write it with save -v7"),
            Map.entry("<<PDB:", "Silo; export it from VisIt as VTK"),
            Map.entry("\u0089PNG", "a picture" + AS_TEXT),
            Map.entry("SIMPLE  =", "FITS; save the arrays with astropy and numpy.savez"),
            Map.entry("\u00fd7zXZ", "compressed with xz; unpack it"),
            Map.entry("#!TDV", "binary Tecplot; write it as ASCII data"),
            Map.entry("#!SZPLT", "binary Tecplot; write it as ASCII data"),
            Map.entry("CDF\u0001", "classic NetCDF; convert it with nccopy -k nc4"),
            Map.entry("CDF\u0002", "classic NetCDF; convert it with nccopy -k nc4"),
            Map.entry("CDF\u0005", "classic NetCDF; convert it with nccopy -k nc4"),
            Map.entry("\u000e\u0003\u0013\u0001", "HDF4; convert it with h4toh5"),
            Map.entry("PAR1", "Parquet" + AS_TEXT),
            Map.entry("\u00d0\u00cf\u0011\u00e0", "a spreadsheet; save it as CSV"),
            Map.entry("\u0080\u0004", "a Python pickle; save the arrays with numpy.savez"),
            Map.entry("\u0080\u0005", "a Python pickle; save the arrays with numpy.savez"),
            Map.entry("Athena binary output", "AthenaK's binary output; set file_type to tab or vtk"),
            Map.entry("HyperCLaw-V", "part of an AMReX plotfile; take a line from it with fextract"),
            Map.entry(
                    "\u0000\u0001\u0000\u0000",
                    "a Gadget file of particles; average them onto cells, and" + AS_TEXT.substring(1)));

    @Override
    public boolean recognises(Source source) {
        return refusal(source).isPresent();
    }

    @Override
    public List<Piece> read(Source source, Hints stated) {
        throw refusal(source).orElseThrow();
    }

    private static Optional<BadInputException> refusal(Source source) {
        for (Map.Entry<String, String> kind : BY_FIRST_BYTES.entrySet()) {
            if (source.head().startsWith(kind.getKey())) {
                return Optional.of(new BadInputException("the file is " + kind.getValue()));
            }
        }
        if (source.head().contains("\nFoamFile") || source.head().startsWith("FoamFile")) {
            return Optional.of(
                    new BadInputException(
                            "the file is an OpenFOAM field, which has no positions; sample a line with postProcess, or run foamToVTK"));
        }
        if (Source.unpackedName(source.path).matches(".*\\.\\d{4}\\.(dbl|flt)")) {
            return Optional.of(new BadInputException(
                    "the file is PLUTO's raw binary output; turn on its vtk, tab or dbl.h5 output in pluto.ini"));
        }
        return Source.unpackedName(source.path).matches("fort\\.b\\d+")
                ? Optional.of(ClawpackReader.binary())
                : Optional.empty();
    }
}
