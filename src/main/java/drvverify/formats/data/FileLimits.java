package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import org.apiguardian.api.API;

/** Sizes beyond which a file is refused before anything is set aside for it. */
@API(status = INTERNAL)
public final class FileLimits {
    public static final int ROWS = 4_000_000;
    static final long FILE_BYTES = 1L << 30;

    /** The most bytes that one array may hold once it is decompressed. */
    static final int ARRAY_BYTES = 1 << 29;

    /** The most columns that a table or an array without names may have. */
    public static final int UNNAMED_COLUMNS = 32;

    /** Deflate shrinks nothing by more. */
    private static final int BEST_COMPRESSION = 1040;

    private FileLimits() {}

    public static int rows(long count) {
        if (count > ROWS) {
            throw new BadInputException("the file has more rows than the limit of " + ROWS);
        }
        if (count < 0) {
            throw new BadInputException("the file declares " + count + " rows");
        }
        return (int) count;
    }

    /** The product of sizes that a file declares, which cannot overflow. */
    public static long product(long... sizes) {
        double product = 1;
        for (long size : sizes) {
            if (size < 0) {
                throw new BadInputException("the file declares a size of " + size);
            }
            product *= (double) size;
        }
        return (long) product;
    }

    /** The size that {@code stored} compressed bytes are declared to have once inflated. */
    public static int inflated(long declared, long stored) {
        if (declared < 0 || declared > ARRAY_BYTES) {
            throw new BadInputException("an array is declared to have " + (declared >>> 20) + " MB; the limit is "
                    + (ARRAY_BYTES >> 20) + " MB");
        }
        if (declared > BEST_COMPRESSION * (stored + 1)) {
            throw cutShort("a compressed array");
        }
        return (int) declared;
    }

    public static BadInputException cutShort(String what) {
        return new BadInputException("the file is cut short, or declares more than it holds, in " + what);
    }
}
