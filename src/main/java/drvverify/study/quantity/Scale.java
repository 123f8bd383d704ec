package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a quantity is measured in. */
@API(status = INTERNAL)
public enum Scale {
    /** The units of x, so that a number of cells can be its tolerance. */
    LENGTH,
    /** Cell widths. */
    CELLS,
    /** No unit: a count, a ratio, or a share of something. */
    PURE,
    /** Wall-clock seconds. */
    SECONDS,
    /** Any other unit of the flow, such as that of a pressure. */
    FLOW
}
