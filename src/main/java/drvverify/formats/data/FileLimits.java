package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import org.apiguardian.api.API;

/** Sizes beyond which a file is refused before anything is set aside for it. */
@API(status = INTERNAL)
public final class FileLimits {
    /** Enough for the corners of 256 cells each way. */
    public static final int ROWS = 17_000_000;

    /** Along one line, where every cell is kept with its exact value. */
    public static final int LINE_ROWS = 4_000_000;

    public static final long FILE_BYTES = 2000L << 20;

    /** The most bytes that one array may hold once it is decompressed. */
    static final int ARRAY_BYTES = 768 << 20;

    /** The most columns that a table or an array without names may have. */
    public static final int UNNAMED_COLUMNS = 32;

    /** Deflate shrinks nothing by more. */
    private static final int BEST_COMPRESSION = 1040;

    private FileLimits() {}

    public static int rows(long count) {
        if (count > ROWS) {
            throw tooManyRows(count, ROWS);
        }
        if (count < 0) {
            throw new BadInputException("the file declares " + count + " rows");
        }
        return (int) count;
    }

    public static BadInputException tooManyRows(long count, int limit) {
        return new BadInputException(
                "the file has more rows than the limit of " + limit + (count > limit + 1L ? ", namely " + count : "")
                        + "; write one time only, average blocks of neighbouring cells into one, or write one line through the flow");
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

    public static int arrayBytes(long declared) {
        if (declared < 0 || declared > ARRAY_BYTES) {
            throw new BadInputException("an array is declared to have " + (declared >>> 20) + " MB; the limit is "
                    + (ARRAY_BYTES >> 20) + " MB, so write single precision, or an array for each variable");
        }
        return (int) declared;
    }

    /** The size that {@code stored} compressed bytes are declared to have once inflated. */
    public static int inflated(long declared, long stored) {
        int size = arrayBytes(declared);
        if (declared > BEST_COMPRESSION * (stored + 1)) {
            throw cutShort("a compressed array");
        }
        return size;
    }

    public static BadInputException cutShort(String what) {
        return new BadInputException("the file is cut short, or declares more than it holds, in " + what);
    }
}
