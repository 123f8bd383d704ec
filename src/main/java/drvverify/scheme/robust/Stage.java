package drvverify.scheme.robust;

import drvverify.scheme.stepping.Rows;

/** A stage of the robust step: the cells at the start of the step, a flux, and the cells once it has acted. */
final class Stage {
    final Rows flux;
    Rows before;
    Rows primitiveBefore;
    Rows after;
    Rows primitiveAfter;
    double dtOverDx;

    /** Both pairs of rows start alike, since the skipped cells are never written. */
    Stage(Rows conserved, Rows primitive) {
        flux = new Rows(conserved.first.length);
        before = conserved;
        primitiveBefore = primitive;
        after = conserved.copy();
        primitiveAfter = primitive.copy();
    }

    /** Makes this stage's result the start of the next step. */
    void accept() {
        Rows spare = before;
        before = after;
        after = spare;
        spare = primitiveBefore;
        primitiveBefore = primitiveAfter;
        primitiveAfter = spare;
    }
}
