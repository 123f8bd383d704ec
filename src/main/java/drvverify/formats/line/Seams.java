package drvverify.formats.line;

import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Puts blocks in order along the tube, takes off the ghost zones by which they overlap, and finds gaps. */
final class Seams {
    static final int MOST_GHOSTS = 8;

    /** Across a refinement boundary the spacing is 1.5 fine cells; anything well beyond the coarser spacing is a hole. */
    private static final double WIDEST_SEAM = 1.6;

    private static final double ROUNDED = 0.1;

    private record Block(Piece piece, Stations stations) {
        double start(int ghosts) {
            return stations.at(ghosts);
        }

        double end(int ghosts) {
            return stations.at(stations.count() - 1 - ghosts);
        }

        double firstStep() {
            return stations.count() < 2 ? 0 : start(1) - start(0);
        }

        double lastStep() {
            return stations.count() < 2 ? 0 : end(0) - end(1);
        }

        /** Whether it stands beside the other, across the tube. */
        boolean isAbreastOf(Block other) {
            return Math.abs(start(0) - other.start(0)) + Math.abs(end(0) - other.end(0)) <= ROUNDED * firstStep();
        }
    }

    private Seams() {}

    static List<Piece> closed(List<Piece> pieces, Axis axis, Hints stated) {
        if (pieces.size() == 1) {
            return pieces;
        }
        List<Block> blocks = pieces.stream()
                .map(piece -> new Block(piece, Stations.of(axis.positions(piece))))
                .sorted(Comparator.comparingDouble(block -> block.start(0)))
                .toList();
        requireNoGap(blocks, axis);
        OptionalInt ghosts = IntStream.rangeClosed(0, MOST_GHOSTS)
                .filter(count -> overlap(blocks, count, axis).isEmpty())
                .findFirst();
        if (ghosts.isEmpty() && axis.isLine()) {
            int next = overlap(blocks, 0, axis).orElseThrow();
            throw new BadInputException(both(blocks.get(next - 1), blocks.get(next)) + " overlap at x = "
                    + Digits.exact(blocks.get(next).start(0)));
        }
        int count = ghosts.orElse(0);
        return count == 0 ? blocks.stream().map(Block::piece).toList() : trimmed(blocks, count, axis, stated);
    }

    /** The first block that overlaps the one before it, once so many cells are off the ends of both. */
    private static OptionalInt overlap(List<Block> blocks, int ghosts, Axis axis) {
        return IntStream.range(1, blocks.size())
                .filter(i -> {
                    Block last = blocks.get(i - 1);
                    Block next = blocks.get(i);
                    return Math.min(last.stations.count(), next.stations.count()) <= 2 * ghosts
                            || ((axis.isLine() || !next.isAbreastOf(last))
                                    && next.start(ghosts) - last.end(ghosts) < -ROUNDED * next.firstStep());
                })
                .findFirst();
    }

    private static List<Piece> trimmed(List<Block> blocks, int ghosts, Axis axis, Hints stated) {
        Block first = blocks.get(0);
        Block last = blocks.get(blocks.size() - 1);
        // Some codes write ghost zones only between blocks. A stated domain settles the ends.
        boolean ends = stated.domain().isEmpty()
                && first.stations.count() + ghosts != blocks.get(1).stations.count();
        return blocks.stream()
                .map(block -> {
                    double slack = ROUNDED * Math.min(block.firstStep(), block.lastStep());
                    double from = block.start(ends || !block.isAbreastOf(first) ? ghosts : 0) - slack;
                    double to = block.end(ends || !block.isAbreastOf(last) ? ghosts : 0) + slack;
                    Column x = block.piece.get(axis.position());
                    return block.piece
                            .where(row -> x.at(row) >= from && x.at(row) <= to)
                            .noting("the blocks overlap, so " + ghosts
                                    + " ghost cells are dropped at each end of each");
                })
                .toList();
    }

    private static void requireNoGap(List<Block> blocks, Axis axis) {
        Block furthest = blocks.get(0);
        for (Block next : blocks) {
            double step = Math.max(furthest.lastStep(), next.firstStep());
            // Cells that have widths show their own gaps.
            if (next.start(0) - furthest.end(0) > WIDEST_SEAM * step && (step > 0 || !next.piece.has(axis.width()))) {
                throw gap(both(furthest, next) + " leave", furthest.end(0), next.start(0));
            }
            furthest = next.end(0) > furthest.end(0) ? next : furthest;
        }
    }

    static BadInputException gap(String subject, double from, double to) {
        return new BadInputException(subject + " a gap from x = " + Digits.exact(from) + " to " + Digits.exact(to)
                + "; is a block missing?");
    }

    private static String both(Block one, Block other) {
        String file = one.piece.file();
        return file.equals(other.piece.file()) ? "two blocks of " + file : file + " and " + other.piece.file();
    }

    /** Drops the cells that lie beyond a stated domain, if the file holds all of that. */
    static List<Piece> withinDomain(List<Piece> pieces, Axis axis, Interval domain) {
        Stations all = Stations.of(pieces.stream()
                .flatMapToDouble(piece -> Arrays.stream(axis.positions(piece)))
                .toArray());
        int last = all.count() - 1;
        if (last < 2) {
            return pieces;
        }
        double from = domain.start() - ROUNDED * (all.at(1) - all.at(0));
        double to = domain.end() + ROUNDED * (all.at(last) - all.at(last - 1));
        long before =
                IntStream.rangeClosed(0, last).filter(i -> all.at(i) < from).count();
        long after = IntStream.rangeClosed(0, last).filter(i -> all.at(i) > to).count();
        if (before + after == 0) {
            return pieces;
        }
        boolean holdsDomain =
                domain.start() > 2 * all.at(0) - all.at(1) && domain.end() < 2 * all.at(last) - all.at(last - 1);
        if (!holdsDomain || before + after > last) {
            return pieces.stream()
                    .map(piece -> piece.noting("the stated domain is not used, since the rows run from "
                            + Digits.of(all.at(0), 6) + " to " + Digits.of(all.at(last), 6)))
                    .toList();
        }
        String kind = Math.max(before, after) > MOST_GHOSTS ? " cells" : " ghost cells";
        return pieces.stream()
                .map(piece -> {
                    Column x = piece.get(axis.position());
                    return piece.where(row -> x.at(row) >= from && x.at(row) <= to)
                            .noting((before + after) + kind + " beyond the stated domain are dropped");
                })
                .filter(piece -> piece.rows() > 0)
                .toList();
    }
}
