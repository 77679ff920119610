package dev.bcl.stress.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Bcl;
import dev.bcl.Device;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The limits on memory count only what a program can still reach. */
class MemoryTest {
    private static List<String> output(String target, String source) {
        try (Device device = Bcl.compiler()
                .target(target)
                .compile("memory.bas", source)
                .device()
                .virtualClock()
                .build()) {
            device.runFor(Duration.ofSeconds(1));
            return device.output();
        }
    }

    @Test
    void anEwonArrayIsGivenBackByDimByClearAndByItsFunction() {
        assertThat(output("flexy", """
                SETSYS PRG,"RESUMENEXT",9
                FOR i% = 1 TO 3
                  DIM a(5000000)
                  @scratch()
                NEXT i%
                PRINT GETSYS PRG,"LSTERR"
                a(7) = 7
                DIM b(5000000)
                PRINT GETSYS PRG,"LSTERR"
                DIM a(8388608,2)
                PRINT a(7)
                CLEAR
                SETSYS PRG,"LSTERR",-1
                DIM b(5000000)
                PRINT GETSYS PRG,"LSTERR"
                FUNCTION scratch()
                  DIM $c$(8000,1000)
                ENDFN
                """)).containsExactly("-1", "14", "7.00", "-1");
    }

    @Test
    void anEwonArrayIsGivenBackWhenAnErrorEndsItsFunction() {
        assertThat(output("flexy", """
                ONERROR "GOTO again"
                again: n% = n% + 1
                IF n% < 4 THEN @fail()
                END
                FUNCTION fail()
                  DIM $a(5000000)
                  PRINT n%
                  $a(0) = 1
                ENDFN
                """)).containsExactly("1", "2");
    }

    @Test
    void anEwonStringCountsWithItsPresentLength() {
        assertThat(output("flexy", """
                s$(6000000) = "x"
                a$ = s$ + "a" : a$ = a$ + "a" : a$ = ""
                b$ = s$ + "b" : b$ = b$ + "b" : b$ = "b" : b$ = b$ + "b"
                FOR i% = 1 TO 8 : n% = n% + @size%(s$ + "c") : NEXT i%
                c$ = s$ : d$ = s$ : e$ = s$ : f$ = s$
                PRINT n%;b$
                g$ = s$
                PRINT "not reached"
                FUNCTION size%($text$)
                  $size% = LEN $text$
                ENDFN
                """)).containsExactly("48000008bb");
    }

    @Test
    void aCopyThatPassesTheLimitCanBeResumed() {
        assertThat(output("flexy", """
                SETSYS PRG,"RESUMENEXT",9
                s$(15000000) = "x"
                a$ = s$
                b$ = s$
                PRINT GETSYS PRG,"LSTERR"
                """)).containsExactly("14");
    }

    @Test
    void aBasicXProcedureGivesItsArraysBack() {
        assertThat(output("bx24", """
                Sub Descend(ByVal Levels As Byte)
                    Dim Cells(1 To 500, 1 To 500) As Long
                    If Levels > 1 Then
                        Call Descend(Levels - 1)
                    End If
                End Sub
                Sub Main()
                    Call Descend(8)
                    Call Descend(8)
                    Debug.Print "twice"
                End Sub
                """)).containsExactly("twice");
    }

    @Test
    void aBasicXVariableHasItsBytesAtAnyAddress() {
        assertThat(output("bx24", """
                Dim Filler(1 To 500, 1 To 500) As Byte
                Dim Far(1 To 12) As Byte
                Sub Main()
                    Dim Near(1 To 12) As Byte, Value As Integer
                    Call OpenQueue(Far, 12)
                    Call OpenQueue(Near, 12)
                    Value = 1234
                    Call PutQueue(Far, Value, 2)
                    Value = 5
                    Call PutQueue(Near, Value, 2)
                    Call GetQueue(Far, Value, 2)
                    Debug.Print CStr(Value)
                    Call GetQueue(Near, Value, 2)
                    Debug.Print CStr(Value)
                End Sub
                """)).containsExactly("1234", "5");
    }
}
