package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;

/** The reader of one file format. A new one is registered in {@code drvverify.formats.Formats}. */
@API(status = INTERNAL)
public interface Format {
    /** Whether the file is of this format, by its content. */
    boolean recognises(Source source) throws IOException;

    /** The file's blocks, zones or times, with the columns that have a role. */
    List<Piece> read(Source source, Hints stated) throws IOException;
}
