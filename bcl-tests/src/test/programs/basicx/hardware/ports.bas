' run: --set pin.13=1 --set adc.20=1023 --show pin.14 --show pin.25 --show reg.DDRA --show reg.OCR1AL --show dac.6
Sub Main()
    Dim Level As Single, Counter As Byte
    Call PutPin(14, bxInputPullup)
    Debug.Print Register.PINA; " "; Register.PORTA; " "; Register.DDRA ' out: 192 64 0
    Register.DDRA = bx1100_0000
    Debug.Print GetPin(13); GetPin(14) ' out: 01
    Call PutPin(13, bxInputTristate)
    Call PutBit(Register.PORTA, 6, 0)
    Debug.Print GetPin(13); GetPin(14) ' out: 10
    Call PutPin(25, 1)
    Call GetADC(20, Level)
    Register.ADMUX = 0
    Register.ADCSR = &HC0
    Debug.Print Level; " "; Register.ADCL; " "; Register.ADCH; " "; Register.ADCSR ' out: 1.0 255 3 144
    Register.OCR1AL = 9 ' says: Register.OCR1AL keeps its value
    Register.TCCR1B = 5
    Call Sleep(1.0)
    Counter = Register.TCNT1L
    Debug.Print Register.TCNT1H ' out: 28
    Call PutDAC(6, 0.5, Counter)
    Register.UDR = 65
    Debug.Print ' out: A
End Sub
' out: pin.14=0
' out: pin.25=1
' out: reg.DDRA=64
' out: reg.OCR1AL=9
' out: dac.6=128
