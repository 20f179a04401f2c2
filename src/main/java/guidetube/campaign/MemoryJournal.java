package guidetube.campaign;

import guidetube.journal.Journal;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** A journal in memory that outlives its host, and can be full or hang. */
final class MemoryJournal implements Journal {
    private final List<Line> stored = new ArrayList<>();
    private final Consumer<Line> onStored;
    private boolean full;
    private boolean hanging;
    private Runnable finishWrite = () -> {};

    MemoryJournal(Consumer<Line> onStored) {
        this.onStored = onStored;
    }

    @Override
    public Future<?> append(List<Line> lines) {
        if (full) {
            return CompletableFuture.failedFuture(new IOException("the disk is full"));
        }
        var written = new CompletableFuture<Boolean>();
        finishWrite = () -> {
            stored.addAll(lines);
            lines.forEach(onStored);
            written.complete(true);
        };
        setHanging(hanging);
        return written;
    }

    void setFull(boolean now) {
        full = now;
    }

    void setHanging(boolean now) {
        hanging = now;
        if (!hanging) {
            finishWrite.run();
            loseWriteUnderWay();
        }
    }

    void loseWriteUnderWay() {
        finishWrite = () -> {};
    }

    /** What a host that starts now would find. */
    Ledger ledger() {
        var ledger = new Ledger();
        stored.forEach(ledger::add);
        return ledger;
    }
}
