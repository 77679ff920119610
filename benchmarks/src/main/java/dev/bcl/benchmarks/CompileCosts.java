package dev.bcl.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.bcl.Bcl;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures a warm compiler, from source text to loaded classes, on a program and on one ten times as long. */
final class CompileCosts {
    private static final int LINES = 10_000;

    /** A program is a start, some pieces of ten lines and an end. In a piece, N is its number and V that of a variable. */
    private record Shape(String dialect, String start, String piece, String end) {
        String source(int lines) {
            IntFunction<String> numbered =
                    n -> piece.replace("#N", Integer.toString(n)).replace("#V", Integer.toString(n % 10));
            return start
                    + IntStream.rangeClosed(1, lines / 10).mapToObj(numbered).collect(Collectors.joining())
                    + end;
        }
    }

    private static final List<Shape> SHAPES = List.of(
            new Shape("bcl", "DIM t(9)\n", """
                    GOSUB #N1
                    GOTO #N2
                    #N1 FOR i=0 TO 9
                      t(i)=t(i)+v#V*#N
                    NEXT i
                    IF t(#V)>#N THEN
                      s$="over "+STR$(v#V)
                    ENDIF
                    RETURN
                    #N2 v#V=v#V+1
                    """, ""),
            new Shape("ewon", "DIM t(10)\n", """
                    v#V%=@f#N(v#V%)
                    FUNCTION f#N($n%)
                      FOR i%=1 TO 10
                        t(i%)=t(i%)+$n%*#N
                      NEXT i%
                      IF t(1)>#N THEN
                        s$="over "+STR$($n%)
                      ENDIF
                      $f#N=$n%+1
                    ENDFN
                    """, ""),
            new Shape(
                    "basicx",
                    "Dim T(0 To 9) As Long\nDim S As String\nSub Main()\nDim I As Integer\n",
                    """
                    Call P#N(T(#V))
                    End Sub
                    Sub P#N(ByVal V As Long)
                      Dim I As Integer
                      For I = 0 To 9
                        T(I) = T(I) + V * #N
                      Next
                      If T(#V) > #N Then
                        S = "over " & CStr(V)
                      End If
                    """,
                    "End Sub\n"),
            new Shape("bepi", "Variables\nu32 T[10]\nu8 I\nEnd\nStart\n", """
                    I=0
                    for 10
                      T[I]=T[I]+Inputs*#N
                      I=I+1
                    endfor
                    if T[#V]>#N
                      Output1=1
                    else
                      Output1=0
                    endif
                    """, "End\n"));

    private record Cost(double millis, double megabytes) {
        static final Cost WORST = new Cost(Double.MAX_VALUE, 0);

        Cost better(Cost other) {
            return other.millis < millis ? other : this;
        }
    }

    private CompileCosts() {}

    static void print(boolean quick) {
        System.out.println(
                "| Dialect | 10,000 lines ms | MB allocated | 100,000 lines: times the time | times the memory |\n|---|--:|--:|--:|--:|");
        for (Shape shape : SHAPES) {
            // A sample is 100,000 lines in either size, and they take turns. The best of single short runs would be one
            // that the collector and the host had spared, which no long run can be.
            Cost small = Cost.WORST;
            Cost large = Cost.WORST;
            for (int round = 0; round < (quick ? 2 : 4); round++) {
                small = small.better(mean(shape, LINES, 10));
                large = large.better(mean(shape, 10 * LINES, 1));
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.0f | %.1f | %.1f |%n",
                    shape.dialect,
                    small.millis,
                    small.megabytes,
                    large.millis / small.millis,
                    large.megabytes / small.megabytes);
        }
        System.out.println();
    }

    private static Cost mean(Shape shape, int lines, int runs) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        String source = shape.source(lines);
        long bytes = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        for (int run = 0; run < runs; run++) {
            Bcl.compiler().dialect(shape.dialect).compile("long.bas", source);
        }
        return new Cost(
                (System.nanoTime() - start) / 1e6 / runs,
                (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e6 / runs);
    }
}
