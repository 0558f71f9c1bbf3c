package org.queuebook.fill;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.formula.recalc.Reach;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.testing.SavedSheet;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.open.Workbooks;

/** A formula that would run for hours ends when its thread is interrupted, which is how the service stops a job. */
class CancellingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "LET(f,LAMBDA(g,n,IF(n=0,1,g(g,n-1)+g(g,n-1))),f(f,60+A1))",
                "SUM(MAP(SEQUENCE(1000000),LAMBDA(x,SUM(SEQUENCE(1000000)*A1))))",
                "SUMPRODUCT(NETWORKDAYS(A1,2950000,SEQUENCE(100000))*SEARCH(REPT(\"*a\",A1*9)&\"b\"&SEQUENCE(100000),REPT(\"a\",32000)))",
                "XMATCH(\"^(.*a){25}$\",REPT(\"a\",60+A1)&{\"!\"},3)"
            })
    void stops(String formula, @TempDir Path folder) throws Exception {
        Path input = new SavedSheet().down("A1", 1).formula("B1", formula, 1).saveIn(folder);
        CountDownLatch ready = new CountDownLatch(1);
        FutureTask<Outcome> task = new FutureTask<>(() -> {
            try (WorkbookFile file = Workbooks.open(input)) {
                Recalculation recalculation = new Recalculation(file, new Changes(), Reach.EVERYTHING);
                ready.countDown();
                return recalculation.run(new Changes(), done -> {});
            }
        });
        Thread worker = new Thread(task);
        worker.setDaemon(true);
        worker.start();
        ready.await();
        worker.join(200);
        worker.interrupt();
        assertThatThrownBy(() -> task.get(1, TimeUnit.MINUTES)).hasMessageContaining("stopped before it ended");
    }
}
