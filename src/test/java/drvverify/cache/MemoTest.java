package drvverify.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drvverify.gas.BadInputException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void threadsShareOneComputationOfEachKey() {
        Memo<Integer, Integer> memo = new Memo<>();

        assertThat(IntStream.range(0, 1000)
                        .parallel()
                        .map(i -> memo.get(i % 4, this::square))
                        .sum())
                .isEqualTo(250 * 14);
        assertThat(calls).hasValue(4);
    }

    @Test
    void theKeyThatWasUsedLeastRecentlyIsForgotten() {
        Memo<Integer, Integer> memo = new Memo<>(2);

        List.of(1, 2, 1, 3, 1).forEach(key -> memo.get(key, this::square));
        assertThat(calls).hasValue(3);
        memo.get(2, this::square);
        assertThat(calls).hasValue(4);
    }

    @Test
    void aFailureIsKept() {
        Memo<Integer, Integer> memo = new Memo<>();

        assertThatThrownBy(() -> memo.get(1, key -> {
                    throw new BadInputException("first");
                }))
                .hasMessage("first");
        assertThatThrownBy(() -> memo.get(1, this::square)).hasMessage("first");
    }

    private int square(int key) {
        calls.incrementAndGet();
        return key * key;
    }
}
