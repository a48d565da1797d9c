package io.github.timefoldda.internal.routing.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class WorkersTest {

    @Test
    void aFailureOnAnyThreadReachesTheCallerAndLeavesNoThread() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Thread caller = Thread.currentThread();
        CountDownLatch started = new CountDownLatch(3);
        Workers workers = new Workers(3, () -> false);

        assertThatThrownBy(() -> workers.forEach(3, true, task -> {
                    threads.add(Thread.currentThread());
                    started.countDown();
                    while (started.getCount() > 0) {
                        Thread.onSpinWait();
                    }
                    if (Thread.currentThread() != caller) {
                        throw new IllegalArgumentException("no road");
                    }
                }))
                .hasMessage("no road");
        assertThat(threads).hasSize(3).filteredOn(Thread::isAlive).containsExactly(caller);
    }

    @Test
    void onlyTheCallerAsksWhetherToStop() {
        Set<Thread> askers = ConcurrentHashMap.newKeySet();
        Workers workers = new Workers(3, () -> askers.add(Thread.currentThread()));
        workers.forEach(3, true, task -> {
            while (!workers.shouldStop()) {
                Thread.onSpinWait();
            }
        });
        assertThat(askers).containsExactly(Thread.currentThread());
    }
}
