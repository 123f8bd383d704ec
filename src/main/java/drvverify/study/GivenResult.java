package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** One number of a grid study that was made elsewhere. */
@API(status = INTERNAL)
public record GivenResult(double result) implements Subject {

    public static Series series(List<String> results, List<String> cells) {
        if (results.size() != cells.size()) {
            throw new BadInputException("there are " + results.size() + " results, but " + cells.size() + " grids");
        }
        return new Series(
                Series.CELLS,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> new Series.Member(cells.get(i), new GivenResult(Numbers.parse(results.get(i)))))
                        .toList());
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }
}
