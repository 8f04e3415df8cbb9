package lpm.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Brings each task's rows to the driver as it ends. Spark's Java API only waits for all. */
final class Arrivals {
  private Arrivals() {}

  static <T> void stream(JavaRDD<T> rows, Consumer<T> consumer) throws IOException {
    try {
      rows.context()
          .runJob(
              rows.rdd(),
              new Gather<T>(),
              (task, gathered) -> {
                gathered.forEach(consumer);
                return BoxedUnit.UNIT;
              },
              ClassTag.<List<T>>apply(List.class));
    } catch (Exception failure) { // Scala throws SparkException without declaring it.
      String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
      throw new IOException("the Spark job failed: " + reason, failure);
    }
  }

  private static final class Gather<T> implements Function1<Iterator<T>, List<T>>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public List<T> apply(Iterator<T> rows) {
      List<T> gathered = new ArrayList<>();
      while (rows.hasNext()) {
        gathered.add(rows.next());
      }
      return gathered;
    }
  }
}
